/** The fixture fails any test in which a request leaves the origin or the policy is breached. */
import type { Page } from '@playwright/test';
import { download, dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { headline, openTab, setSource } from './support/page.ts';

async function visitEveryView(page: Page) {
  for (const tab of [
    'Cohort',
    'Results',
    'Compare',
    'Review',
    'Features',
    'Problems',
    'How it compiles',
    'Evidence',
  ]) {
    await openTab(page, tab);
    await expect(page.getByText('Loading…')).toHaveCount(0);
    await expect(page.getByText('This could not be shown')).toHaveCount(0);
  }
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(headline(page)).toBeHidden();
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.goBack();
}

test('patient data stays out of addresses, caches and browser storage', async ({
  page,
  context,
  workbench,
}) => {
  const addresses: string[] = [];
  const cacheable: string[] = [];
  context.on('request', (request) => addresses.push(request.url()));
  context.on('response', (response) => {
    const kept = !response.headers()['cache-control']?.includes('no-store');
    if (kept && response.url().includes('/api/')) cacheable.push(response.url());
  });
  await workbench.open('#patient=19054');
  await expect(page.getByRole('article', { name: 'Patient 19054' })).toContainText(
    'blood cultures',
  );
  await expect(page.locator('.view-lines')).toBeVisible();
  await visitEveryView(page);
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  expect(addresses.filter((address) => address.includes('/evidence')).length).toBeGreaterThan(0);
  expect(
    addresses.filter(
      (address) => !address.startsWith(workbench.url) && !/^(data|blob):/.test(address),
    ),
  ).toEqual([]);
  expect(
    addresses.filter((address) =>
      /\b19054\b/.test(address.replace(workbench.url, '').split('#')[0]!),
    ),
  ).toEqual([]);
  expect(cacheable).toEqual([]);
  const stored = await page.evaluate<string>(`(async () => JSON.stringify({
    local: { ...localStorage }, session: { ...sessionStorage }, cookie: document.cookie,
    databases: await indexedDB.databases(), caches: await caches.keys(),
  }))()`);
  expect(JSON.parse(stored)).toMatchObject({ cookie: '', databases: [], caches: [] });
  expect(stored).not.toMatch(/\b19054\b|1264178|blood cultures|5c2e\w{20}/);
});

const MARKUP = '<script>window.ran=1</script><img src=x onerror="window.ran=1">';
const FEATURES = ['__proto__', '$where', 'constructor', MARKUP, '../a.b'];
const IDS = ['$where', '../..', MARKUP, '__proto__'];

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store });

    test('names, ids and sentences that look like code stay text', async ({ page, workbench }) => {
      const results = FEATURES.flatMap((nlpql_feature) =>
        IDS.map((id) => ({
          job_id: MARKUP,
          nlpql_feature,
          subject: id,
          report_id: id,
          report_type: MARKUP,
          sentence: `Said ${MARKUP}`,
          value: '$subject',
        })),
      );
      await workbench.open();
      await dropFiles(page, { '<b>odd.json': JSON.stringify(results) });
      await expect(page.getByRole('dialog', { name: 'Imported <b>odd.json' })).toContainText(
        MARKUP,
      );
      await page.getByRole('button', { name: 'Done' }).click();

      await setSource(
        page,
        `define final toString: where __proto__ AND $where AND constructor.value == "$subject" NOT $where.value == '${MARKUP}';`,
      );
      await expect(headline(page)).toHaveText('toString: 4 of 4 patients, 4 rows');
      for (const id of IDS) {
        await page.getByRole('option', { name: id }).click();
        await expect(page.getByRole('article', { name: `Patient ${id}` })).toContainText(
          `Said ${MARKUP}`,
        );
      }
      await openTab(page, 'Results');
      await expect(page.getByRole('heading', { name: `Patient ${MARKUP}` })).toBeVisible();
      await visitEveryView(page);
      const { defines } = JSON.parse(await download(page, 'JSON'));
      expect(defines[0].groups.map(({ id }: { id: string }) => id)).toEqual(IDS);

      await expect(page.locator('img[src=x], #root script')).toHaveCount(0);
      expect(await page.evaluate('[window.ran, Object.keys(Object.prototype)]')).toEqual([
        undefined,
        [],
      ]);
    });
  });
}

test.describe('with an access token', () => {
  const token = 'a-token-made-up-for-this-test';
  test.use({ serveEnvironment: { NLPQL_TOKEN: token } });

  test('nothing shows until it is given, and the link survives signing in', async ({
    page,
    context,
    workbench,
  }) => {
    await workbench.open('?job=12345&tab=results');
    expect((await page.request.get(`${workbench.url}/api/jobs`)).status()).toBe(401);
    await page.getByLabel('Access token').fill('a guess');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByRole('alert')).toHaveText('That is not the access token.');
    await page.getByLabel('Access token').fill(token);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByRole('heading', { name: 'Patient 19054' })).toBeVisible();
    expect(await download(page, 'Cohort ids')).toMatch(/^19054\s/);
    expect(JSON.stringify(await context.storageState())).not.toContain(token);

    const cookies = await context.cookies();
    await context.clearCookies();
    const lapsed = page.getByRole('alert').filter({ hasText: 'You are not signed in' });
    await expect(lapsed.first()).toBeVisible();
    await context.addCookies(cookies);
    await expect(lapsed).toHaveCount(0);
  });
});
