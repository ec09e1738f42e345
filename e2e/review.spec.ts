import { readFile } from 'node:fs/promises';
import { article, feverSource, options } from './evidence-page.ts';
import { draw, judge, ppv } from './review-page.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, openTab, setSource } from './support/page.ts';

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store });

    test('reviews a sample, and holds edits to the verdicts', async ({ page, workbench }) => {
      await workbench.open('?tab=review');
      await page.getByLabel('Reviewer').fill('Reviewer A');
      await expectAccessible(page);
      await draw(page, 5, 1);
      await expect(article(page)).toContainText('In hasSymptoms');
      await page.keyboard.press('t');
      await page.keyboard.type('clinical course, unclear');
      await page.keyboard.press('Enter');
      const ids = await judge(page, 'cccnun');
      await expect(article(page)).toContainText('Not in hasSymptoms');
      await expect(page.getByRole('group', { name: 'Cases outside' })).toContainText('n = 1');
      await expectAccessible(page);

      await workbench.restart();
      await page.reload();
      await expect(ppv(page)).toContainText('75% 95% CI 30% to 95%, n = 4');
      await expect(ppv(page)).toContainText('1 unsure left out (60% to 80% if counted)');
      await expect(page.getByText('6 of 6 patients reviewed')).toBeVisible();
      await expect(page.getByLabel('Note', { exact: true })).toHaveValue(
        'clinical course, unclear',
      );
      const download = page.waitForEvent('download');
      await page.getByRole('button', { name: 'CSV' }).click();
      const csv = await readFile(await (await download).path(), 'utf8');
      expect(csv).toContain(`${ids[0]},inside,case,"clinical course, unclear",Reviewer A,`);
      expect(csv).toContain(`${ids[5]},outside,non-case,,Reviewer A,`);

      const notice = page.getByText('The definition has changed since the draw');
      const regression = page.getByRole('status').filter({ hasText: 'hasSymptoms now' });
      await setSource(page, feverSource({ limit: 120 }));
      await expect(notice).toContainText('It now fits 2 of 5 verdicts.');
      await expect(options(page).filter({ hasText: 'lost' })).toHaveCount(3);
      await expectAccessible(page);
      await setSource(page, `// Laid out anew\n${feverSource()}`);
      await expect(notice).toBeHidden();
      await expect(regression).toBeHidden();

      await openTab(page, 'Results');
      const anyone =
        'Temperature OR Lesion OR hasDyspnea OR hasTachycardia OR hasNausea OR hasRigors';
      await setSource(page, `define hasSymptoms: where ${anyone};`);
      await expect(regression).toContainText(`now admits 1 rejected patient (${ids[5]}).`);
      await setSource(page, feverSource({ limit: 120 }));
      await expect(regression).toContainText(
        `loses 3 confirmed cases (${ids.slice(0, 3).join(', ')})`,
      );
      await regression.getByRole('button', { name: ids[1] }).click();
      await expect(article(page)).toHaveAccessibleName(`Patient ${ids[1]}`);
      await expect(article(page)).toContainText('Out: no Temperature value reached 120');
    });
  });
}

test('a verdict that cannot be saved is shown, and saved later', async ({ page, workbench }) => {
  await workbench.open('?tab=review');
  await draw(page, 3, 0);
  await expect(article(page)).toBeVisible();
  await workbench.stop('SIGKILL');
  await page.keyboard.press('c');
  const failure = page.getByRole('alert').filter({ hasText: '1 verdict not saved' });
  await expect(options(page).first()).toContainText('Case, not saved');
  await openTab(page, 'Evidence');
  await expect(failure).toBeVisible();
  await workbench.restart();
  await expect(failure).toBeHidden();
  await workbench.open('?tab=review');
  await expect(ppv(page)).toContainText('1 case, 0 non-cases');
});

test('extends, redraws, saves and deletes a review of documents', async ({ page, workbench }) => {
  await workbench.open('?tab=review');
  await page.getByRole('radio', { name: 'Document' }).click();
  await expect(page.getByText('Draw documents at random')).toBeVisible();
  await draw(page, 3, 0);
  const ids = await judge(page, 'cn');
  const menu = async (name: string) => {
    await page.getByRole('button', { name: 'More review actions' }).click();
    await page.getByRole('menuitem', { name }).click();
  };
  await menu('Extend or draw again');
  await draw(page, 6, 0);
  await expect(page.getByText('2 of 6 documents reviewed')).toBeVisible();
  await expect(ppv(page)).toContainText('n = 2');

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Name').press('Enter');
  await expect(page).toHaveURL(/phenotype=/);
  await options(page).filter({ hasText: ids[1] }).click();
  await page.getByRole('button', { name: 'Withdraw the verdict' }).click();
  await expect(ppv(page)).toContainText('1 case, 0 non-cases');

  await menu('Extend or draw again');
  await draw(page, 2, 0, 8);
  await expect(options(page).last()).toHaveText(`Case: ${ids[0]} earlier`);
  await expect(ppv(page)).toContainText('0 cases, 0 non-cases');

  await menu('Delete review');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete review' }).click();
  await expect(page.getByRole('button', { name: 'Draw the sample' })).toBeVisible();
});
