import type { Page } from '@playwright/test';
import { EXAMPLES } from '../apps/web/src/authoring/examples/examples.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

/** The rows of patient 19054 as the NLPQL reference lists them, by the ends of their ids. */
const REFERENCE_ROWS = [
  'hasFever 097b, hasDyspnea 30e1',
  'hasFever 0d45, hasDyspnea 30e2',
  'hasFever 0d46, hasDyspnea 30e3',
  'hasFever 097b tiled, hasDyspnea 30e4',
  'hasFever 0d45 tiled, hasDyspnea 3efa',
  'hasFever 0d46 tiled, hasTachycardia 868c',
  'hasFever 097b tiled, hasTachycardia 868d',
  'hasFever 0d45 tiled, hasTachycardia 8f19',
  'hasFever 0d46 tiled, hasTachycardia 92f6',
  'hasFever 097b tiled, hasTachycardia 998c',
  'hasFever 0d45 tiled, hasTachycardia 998d',
];

async function rowsOf(page: Page, patient: string) {
  const rows = await page
    .getByRole('group', { name: new RegExp(`^Row \\d+ of ${patient}$`) })
    .all();
  const brief = (text: string) =>
    [text.split(' ')[0], /[\da-f]{20}(\w{4})/.exec(text)?.[1], /tiled/.exec(text)?.[0]]
      .filter(Boolean)
      .join(' ');
  return Promise.all(
    rows.map(async (row) =>
      (await row.getByRole('button').allTextContents()).map(brief).join(', '),
    ),
  );
}

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store });

    test('type an expression, watch it compile, read its evidence and its rows', async ({
      page,
      workbench,
    }) => {
      await workbench.open();
      await expect(headline(page)).toHaveText(
        /^hasSymptoms: [\d,]+ of 1,200 patients, [\d,]+ rows$/,
      );
      const figures = (await headline(page).textContent())!.replace('hasSymptoms', 'mine');

      await setSource(page, 'define final mine: where ');
      await page.keyboard.type('hasFever AND ');
      const tokens = page.getByRole('toolbar', { name: 'Tokens' });
      await expect(tokens).toHaveText('hasFever AND');
      await page.keyboard.type('(hasDyspnea OR hasTachycardia);');
      await expect(tokens).toHaveText('hasFever AND ( hasDyspnea OR hasTachycardia )');
      await expect(page.getByRole('group', { name: 'Type' })).toContainText('logic It asks only');
      await expect(page.getByRole('toolbar', { name: 'mine in postfix' })).toHaveText(
        'hasFever hasDyspnea hasTachycardia OR AND',
      );
      await expect(page.getByRole('group', { name: 'Cohort query pipeline' })).toContainText(
        'feature_set',
      );
      await expect(
        page.getByText(
          store === 'embedded' ? 'What MongoDB would be sent' : 'Exactly what is sent',
        ),
      ).toBeAttached();

      // The stored hasFever and the defined one give the same cohort.
      await page.keyboard.press('ControlOrMeta+Enter');
      await expect(headline(page)).toHaveText(figures);
      await expect(page.getByRole('article', { name: 'Patient 19054' })).toContainText(
        'Spiked a temperature of 101.8',
      );

      await openTab(page, 'Results');
      await expect(page.getByRole('heading', { name: 'Patient 19054' })).toContainText(
        '11 rows; all combinations would be 3 x (5 + 6) = 33',
      );
      await expect.poll(() => rowsOf(page, '19054')).toEqual(REFERENCE_ROWS);

      await page.getByRole('button', { name: /998d/ }).click();
      await expect(page.getByText('is easing as the infection responds')).toBeInViewport();
      await openTab(page, 'Results');
      await page.getByRole('radio', { name: 'Patient 19054' }).click();
      await expect(page.getByRole('group', { name: /^Row \d+ of/ })).toHaveCount(11);

      await page.getByRole('radio', { name: 'Document' }).click();
      await expect(headline(page)).toHaveText(/^mine: [\d,]+ of [\d,]+ documents, [\d,]+ rows$/);
      await expect(page.locator('.view-lines')).toContainText(/context\sDocument;/);
      await page.reload();
      await expect(headline(page)).toHaveText(/^mine: .* documents/);
    });
  });
}

test('the results show before Monaco has loaded', async ({ page, workbench }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/assets\/.*\.js$/, async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('monaco-scrollable-element')) await released;
    await route.fulfill({ response });
  });
  await page.goto(`${workbench.url}/?job=12345`, { waitUntil: 'commit' });
  await expect(headline(page)).toContainText('of 1,200 patients');
  await expect(page.getByRole('article', { name: 'Patient 19054' })).toContainText(
    'blood cultures sent',
  );
  await expect(page.getByRole('textbox', { name: 'NLPQL source' })).toHaveValue(
    /define final hasSymptoms/,
  );
  await expect(page.locator('.monaco-editor')).toHaveCount(0);
  release();
  await expect(page.locator('.view-lines')).toContainText('hasSymptoms');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('the rows are fetched page by page, and only those in view are drawn', async ({
  page,
  workbench,
}) => {
  await workbench.open('?tab=results');
  const rows = page.getByRole('group', { name: /^Row \d+ of/ });
  const list = page
    .getByRole('tabpanel', { name: 'Results' })
    .getByRole('group', { name: 'Minimal rows' });
  await expect(rows.first()).toBeVisible();
  await expectAccessible(page);
  const height = () => list.evaluate((element) => element.scrollHeight);
  const firstPage = await height();
  await expect
    .poll(async () => {
      await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
      return height();
    })
    .toBeGreaterThan(2.5 * firstPage);
  expect(await rows.count()).toBeLessThan(60);
});

test('a define that cannot run says why, and an old answer says that it is old', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, 'define A: where hasShock;\ndefine B: where A AND hasRigors;');
  await expect(headline(page)).toHaveText(/^B: \d+ of/);
  await setSource(page, 'define A: where hasShokc;\ndefine B: where A AND hasRigors;');
  await expect(
    page.getByText(/showing the last answer. It uses A, which has an error. Line 1/),
  ).toBeVisible();
  await expect(page.getByText('Out of date', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await headline(page).getByRole('button').click();
  await page.getByRole('menuitemradio', { name: 'A cannot run' }).click();
  const answer = page.getByRole('region', { name: 'Answer' });
  await expect(answer.getByText('A cannot run')).toBeVisible();
  await answer.getByRole('button', { name: 'Change to hasShock' }).click();
  await expect(headline(page)).toHaveText(/^A: \d+ of 1,200 patients/);
});

test("a file with no expression can be browsed by its tasks' results", async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, 'define hasShock: Clarity.ProviderAssertion({});');
  await expect(headline(page)).toHaveText(/^hasShock: [1-9]\d* of 1,200 patients, [\d,]+ results$/);
  await expect(page.getByRole('article')).toContainText('hasShock');
});

test('every example finds patients in the demo, and none costs the text that was typed', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, 'define myOwnWork: where hasShock;');
  await expect(headline(page)).toContainText('myOwnWork');

  for (const { title, source } of EXAMPLES.flatMap(({ examples }) => examples)) {
    const response = await page.request.post(`${workbench.url}/api/jobs/12345/counts`, {
      data: { source },
    });
    const { context, defines } = await response.json();
    const { name, groups } = defines.findLast((each: { name: string }) =>
      source.includes(`define final ${each.name}:`),
    );
    expect(groups, title).toBeGreaterThan(0);
    await page.getByRole('button', { name: 'Examples' }).click();
    await page
      .getByRole('menuitem')
      .filter({ has: page.getByText(title, { exact: true }) })
      .click();
    await expect(headline(page)).toHaveText(
      new RegExp(`^${name}: ${groups.toLocaleString('en-US')} of [\\d,]+ ${context}s`),
    );
  }
  expect(await (await page.request.get(`${workbench.url}/api/drafts`)).text()).toContain(
    'myOwnWork',
  );
});
