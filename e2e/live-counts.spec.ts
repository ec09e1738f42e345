import { expect, test } from './support/fixtures.ts';
import { headline, setSource } from './support/page.ts';

test.use({ store: 'mongodb' });

test('says whether a copy or MongoDB counted, and Run asks MongoDB', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, 'define final hot: where Temperature.value >= 101;');
  await expect(headline(page)).toContainText(/hot.*rows/);
  await expect(page.getByText('Counted from a copy')).toBeVisible();
  const copied = await headline(page).textContent();
  await page.getByRole('button', { name: /^Run/ }).click();
  await expect(page.getByText('Counted by MongoDB')).toBeVisible();
  await expect(headline(page)).toHaveText(copied!);
  await setSource(page, 'define final hot: where Temperature.value >= 102;');
  await expect(page.getByText('Counted from a copy')).toBeVisible();
});
