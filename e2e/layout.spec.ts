import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab } from './support/page.ts';

test('panes resize by keyboard, and keep their sizes through Present and a reload', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await expect(headline(page)).toContainText('rows');
  const pane = page.getByRole('region', { name: 'About the source' });
  const size = async () => {
    const { width = 0, height = 0 } = (await pane.boundingBox()) ?? {};
    return { width: Math.round(width), height: Math.round(height) };
  };
  const first = await size();
  await page.getByRole('separator', { name: "Resize the editor's width" }).press('ArrowRight');
  await page.getByRole('button', { name: 'Enlarge this pane' }).click();
  await expect(page.getByRole('button', { name: 'Shrink this pane' })).toBeVisible();
  const resized = await size();
  expect(resized.width).toBeGreaterThan(first.width);
  expect(resized.height).toBeGreaterThan(first.height);

  await page.getByRole('button', { name: 'Present' }).click();
  await expect(pane).toBeHidden();
  await page.goBack();
  await expect.poll(size).toEqual(resized);
  await page.reload();
  await expect.poll(size).toEqual(resized);
});

test('a link holds the define and the tab, and Back retraces the steps', async ({
  page,
  workbench,
}) => {
  await workbench.open('?define=hasFever&tab=results');
  await expect(headline(page)).toHaveText(/^hasFever: .* rows$/);
  await page.getByRole('button', { name: 'Patient 19054' }).click();
  await expect(page).toHaveURL(/\?job=12345&define=hasFever&tab=evidence#patient=19054$/);
  await openTab(page, 'Cohort');
  await page.goBack();
  await expect(page.getByRole('article', { name: 'Patient 19054' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('tab', { name: 'Results' })).toHaveAttribute('aria-selected', 'true');
  await expect(headline(page)).toContainText('hasFever');

  await page.getByRole('button', { name: 'Examples' }).press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await expectAccessible(page);
});
