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

test('a large job is not sampled while it is opened, but later even if no count comes', async ({
  page,
  workbench,
}) => {
  const asked: string[] = [];
  await page.route(/\/api\/jobs\/12345\/(overlaps|catalog)$/, async (route) => {
    const name = route.request().url().split('/').at(-1)!;
    asked.push(name);
    if (name === 'catalog') await route.continue();
  });
  let askedBeforeOverview: string[] | undefined;
  await page.route('**/api/jobs/12345', async (route) => {
    const overview = await (await route.fetch()).json();
    askedBeforeOverview = [...asked];
    await route.fulfill({ json: { ...overview, results: 1_000_000 } });
  });
  const sampled = page.waitForResponse('**/catalog');
  await workbench.open();
  expect((await sampled).ok()).toBe(true);
  expect(askedBeforeOverview).toEqual([]);
  await expect.poll(() => asked).toContain('overlaps');
});
