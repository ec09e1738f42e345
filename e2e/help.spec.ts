import { editorInput } from './support/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

test("Help has the manual and the keys, and opens at a problem's entry", async ({
  page,
  workbench,
}) => {
  await workbench.open('?job=12345');
  await expect(headline(page)).toContainText('rows');
  const help = page.getByRole('dialog', { name: 'Help' });
  await page.keyboard.press('?');
  await expect(help.getByRole('article', { name: 'Keys' })).toContainText('Ctrl+Space');
  await help.getByRole('link', { name: 'Chart review' }).click();
  await expect(help.getByRole('article', { name: 'Chart review' })).toBeVisible();
  await help.getByRole('searchbox').fill('make portable');
  await expect(help.getByRole('article').locator('[aria-current]')).toContainText(/make portable/i);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await setSource(page, 'define a: where hasFevr;');
  await openTab(page, 'Problems');
  await page.getByRole('button', { name: 'Help on unknown-feature' }).click();
  const entry = help.getByRole('row').and(page.locator('[aria-current]'));
  await expect(entry).toContainText('unknown-feature');
  await expect(entry).toBeInViewport();
  await page.keyboard.press('Escape');

  await editorInput(page).press('F8');
  await page.locator('.monaco-editor').getByText('unknown-feature').click();
  await expect(entry).toContainText('unknown-feature');
});

test.describe('at 200% zoom', () => {
  test.use({ viewport: { width: 640, height: 360 } });

  test('every view fits the width of the window', async ({ page, workbench }) => {
    await workbench.open('?job=12345');
    await expect(headline(page)).toContainText('rows');
    const answer = page.getByRole('region', { name: 'Answer' });
    for (const [tab, content] of [
      ['Cohort', 'Attrition'],
      ['Results', 'The fewest rows'],
      ['Compare', 'patients kept'],
      ['Review', 'Draw'],
      ['Evidence', 'Patient 19054'],
    ] as const) {
      await openTab(page, tab);
      await expect(answer).toContainText(content);
      expect(await page.evaluate('document.documentElement.scrollWidth'), tab).toBeLessThanOrEqual(
        640,
      );
    }
    for (const name of ['Editor', 'Answer']) {
      const box = await page.getByRole('region', { name, exact: true }).boundingBox();
      expect(box?.width).toBeGreaterThan(600);
      expect(box?.height).toBeGreaterThan(200);
    }
    await expectAccessible(page);
  });
});
