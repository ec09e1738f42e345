import { MongoClient } from 'mongodb';
import { mongodAvailable, startTestMongod } from '../apps/server/test/mongod.ts';
import type { TestMongod } from '../apps/server/test/mongod.ts';
import { options } from './evidence-page.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const KEEPS_TRYING = 'This page keeps trying by itself.';

test('the page says that the server is away, and carries on when it is back', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await expect(headline(page)).toContainText('rows');
  await expect(page.locator('.view-lines')).toBeVisible();
  await expect(page.getByRole('article')).toBeVisible();
  await workbench.stop('SIGKILL');
  await setSource(page, 'define meanwhile: where hasShock;');
  await expect(page.getByText(KEEPS_TRYING)).toContainText('cannot be reached');
  await expect(headline(page)).toHaveText('meanwhile');
  await workbench.restart();
  await expect(headline(page)).toHaveText(/^meanwhile: \d+ of 1,200 patients, \d+ rows$/);
  await expect(page.getByText(KEEPS_TRYING)).toHaveCount(0);
});

test('a link to a job that is gone says so, and offers another', async ({ page, workbench }) => {
  await workbench.open('?job=404');
  await expect(page.getByRole('region', { name: 'Answer' }).getByRole('alert')).toContainText(
    '404',
  );
  await page.getByRole('button', { name: 'Open job 12345' }).click();
  await expect(headline(page)).toContainText('of 1,200 patients');
});

const onMongo = test.extend<{ mongod: TestMongod }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  mongod: async ({}, provide) => {
    test.skip(!(await mongodAvailable()), 'There is no mongod.');
    const mongod = await startTestMongod();
    await provide(mongod);
    await mongod.stop();
  },
  serveArguments: ({ mongod }, provide) => provide(['--mongo', mongod.uri]),
});

async function addPatients(mongod: TestMongod, job: number, from: number, count: number) {
  const client = await MongoClient.connect(mongod.uri);
  const results = Array.from({ length: count }, (_, i) => ({
    job_id: job,
    nlpql_feature: 'hasCough',
    subject: from + i,
    report_id: from + i,
  }));
  await client
    .db('nlp')
    .collection('phenotype_results')
    .insertMany(results, { writeConcern: { journal: true } });
  await client.close();
}

onMongo(
  'a job that is still being written refreshes, also after MongoDB was away',
  async ({ page, workbench, mongod }) => {
    await workbench.open();
    await expect(page.getByText('There is no job yet')).toBeVisible();
    await addPatients(mongod, 5, 0, 3);
    await expect(headline(page)).toHaveText('anyFinding: 3 of 3 patients, 3 rows');
    await addPatients(mongod, 5, 3, 2);
    await expect(headline(page)).toHaveText('anyFinding: 5 of 5 patients, 5 rows');

    await mongod.kill();
    await expect(page.getByText(KEEPS_TRYING)).toContainText('MongoDB');
    await mongod.restart();
    await addPatients(mongod, 5, 5, 1);
    await expect(headline(page)).toHaveText('anyFinding: 6 of 6 patients, 6 rows');
    await expect(page.getByText(KEEPS_TRYING)).toHaveCount(0);
  },
);

onMongo(
  'a large collection gets a hint, and its index on request',
  async ({ page, workbench, mongod }) => {
    await addPatients(mongod, 1, 0, 100_000);
    for (let job = 2; job <= 12; job++) await addPatients(mongod, job, 0, job);
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/groups', async (route) => {
      if (route.request().postDataJSON().leaves?.length > 0) await released;
      await route.continue();
    });
    await workbench.open('?job=12');
    // The patients do not wait for their counts, which take a second scan.
    await expect(options(page)).toHaveCount(12);
    await expect(options(page).first()).not.toContainText('result');
    release();
    await expect(options(page).first()).toContainText('1 result');

    const hint = page.getByRole('button', { name: 'Faster with an index' });
    await hint.click();
    await expect(page.getByRole('dialog')).toContainText('createIndex');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Create the index' }).click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(hint).toHaveCount(0);

    await page.getByRole('button', { name: /^Job: / }).click();
    await page.getByRole('menuitem', { name: 'Find among 12 jobs' }).click();
    await page.getByRole('searchbox', { name: 'Id or name' }).fill('2');
    await page.keyboard.press('Enter');
    await expect(headline(page)).toContainText('2 of 2 patients');
  },
);
