import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { download, dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const CSV = `job_id,nlpql_feature,subject,report_id,value,sentence
77,Pulse,007,1,120,Pulse 120 at rest.
77,Pulse,007,2,131,Pulse 131 on standing.
77,hasCough,007,1,,Dry cough.
77,Pulse,8,3,70,Pulse 70.
77,hasCough,8,3,,Cough at night.
77,hasCough,,4,,Cough in a note with no patient.
77,,9,5,,A result of no feature.
`;

const PHENOTYPE = `// Fièvre\r
define hasCough: Clarity.TermFinder({});\r
define isFast: where Pulse.value > 100;\r
define final isIll: where isFast AND hasCough;\r
`;

const press = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
const jobMenu = (page: Page) => page.getByRole('button', { name: /^Job: / });

async function importFile(page: Page, name: string, content: string) {
  await dropFiles(page, { [name]: content });
  await press(page, 'Done');
}

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store, serveArguments: ['--allow-write'] });

    test('drop a CSV and a file, run, download, and write the results', async ({
      page,
      workbench,
    }) => {
      await workbench.open();
      await setSource(page, 'define unsavedWork: where hasShock;');
      await dropFiles(page, {
        'ward.csv': CSV,
        'ill.nlpql': Buffer.from(`\ufeff${PHENOTYPE}`, 'utf16le'),
      });
      const summary = page.getByRole('dialog', { name: 'Imported ward.csv' });
      await expect(summary.getByRole('listitem')).toHaveText([
        '6 results',
        '2 patients',
        '4 documents',
        '2 features',
      ]);
      await expect(summary).toContainText('1 result left out: no nlpql_feature (line 8).');
      await expectAccessible(page);
      await press(page, 'Done');

      await page.getByRole('button', { name: 'Run', exact: true }).click();
      await expect(headline(page)).toHaveText('isIll: 1 of 2 patients, 2 rows');
      await expect(page.getByText('1 result left out: no patient id')).toBeVisible();
      await expect(page.locator('.view-lines')).toContainText('Fièvre');
      expect(await (await page.request.get(`${workbench.url}/api/drafts`)).text()).toContain(
        'unsavedWork',
      );

      const main = (await download(page, 'Main CSV')).trim().split(/\r?\n/);
      expect(main[0]).toContain('nlpql_features_2');
      expect(main.slice(1)).toEqual([
        expect.stringMatching(/Pulse 120 at rest.*Dry cough/),
        expect.stringMatching(/Pulse 131 on standing.*Dry cough/),
      ]);
      const intermediate = await download(page, 'Intermediate CSV');
      expect(intermediate.match(/,isFast,/g)).toHaveLength(2);
      expect(intermediate).toContain('Cough at night.');
      expect(intermediate).not.toContain('isIll');
      expect((await download(page, 'Cohort ids')).trim()).toBe('007');
      expect(JSON.parse(await download(page, 'JSON')).defines.at(-1)).toMatchObject({
        name: 'isIll',
        groups: [{ id: '007' }],
      });

      await page.getByRole('button', { name: 'Download', exact: true }).click();
      await page.getByRole('menuitem', { name: 'Write results into the job' }).click();
      await press(page, 'Write');
      await expect(page.getByRole('dialog')).toContainText('isIll 2 results written');
      await press(page, 'Done');
      await jobMenu(page).click();
      await expect(page.getByRole('menuitemradio', { checked: true })).toContainText('10 results');
    });
  });
}

test('a picked file opens on its own features, and its job can be renamed and deleted', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await expect(headline(page)).toContainText('hasSymptoms');
  await jobMenu(page).click();
  await expect(page.getByRole('menuitem', { name: 'Delete this job' })).toHaveCount(0);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Import' }).click();
  await (
    await chooser
  ).setFiles({ name: 'ward.csv', mimeType: 'text/csv', buffer: Buffer.from(CSV) });
  await press(page, 'Done');
  await expect(headline(page)).toHaveText('anyFinding: 2 of 2 patients, 5 rows');

  await page.getByRole('button', { name: 'Download', exact: true }).click();
  await expect(page.getByRole('menuitem')).toHaveText([
    /^Patient table, CSV/,
    /^Patient table, Excel/,
    /^OMOP/,
    /^Main/,
    /^Intermediate/,
    /^Cohort/,
    /^JSON/,
  ]);
  await page.keyboard.press('Escape');

  await jobMenu(page).click();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Rename this job' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ward 4');
  await page.keyboard.press('Enter');
  await expect(jobMenu(page)).toContainText('Ward 4');
  await expect(jobMenu(page)).toBeFocused();

  await jobMenu(page).click();
  await page.getByRole('menuitem', { name: 'Delete this job' }).click();
  await press(page, 'Delete the job');
  await expect(headline(page)).toContainText('of 1,200 patients');
});

test('a job is replaced or added to only when the user says so', async ({ page, workbench }) => {
  const longer = `${CSV}77,Pulse,10,6,88,Pulse 88.\n`;
  await workbench.open();
  await importFile(page, 'ward.csv', CSV);
  await expect(headline(page)).toContainText('of 2 patients');

  await dropFiles(page, { 'ward.csv': longer });
  await expect(page.getByRole('dialog', { name: 'Job 77 already exists' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Import as a new job' }).check();
  await page.getByRole('textbox', { name: 'Job id' }).fill('78');
  await press(page, 'Import');
  await press(page, 'Done');
  await expect(headline(page)).toContainText('of 3 patients');
  await page.goBack();
  await expect(headline(page)).toContainText('of 2 patients');

  await dropFiles(page, { 'ward.csv': longer });
  await page.getByRole('radio', { name: 'Replace' }).check();
  await press(page, 'Replace the job');
  await press(page, 'Done');
  await expect(page).toHaveURL(/job=77/);
  await expect(headline(page)).toContainText('of 3 patients');

  const main = 'job_id,nlpql_feature,subject_1,subject_2\n77,isIll,11,11\n';
  await dropFiles(page, { 'ward.csv': longer, 'main.csv': main });
  await press(page, 'Add to the job');
  await expect(page.getByRole('dialog')).toContainText('Job 77 gained 1 result');
  await press(page, 'Done');
  await expect(headline(page)).toContainText('of 4 patients');
});

test('an ambiguous file raises a question, and a bad one a message', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await dropFiles(page, { 'empty.csv': '' });
  await expect(
    page.getByRole('dialog', { name: 'empty.csv was not imported' }).getByRole('alert'),
  ).toContainText('empty');
  await press(page, 'Cancel');
  await dropFiles(page, {
    'dates.csv':
      'nlpql_feature,subject,report_id,report_date,sentence\nhasCough,1,1,01/02/2024,Cough.\n',
  });
  await expect(page.getByRole('dialog', { name: /^How should/ })).not.toContainText('--');
  await page.getByRole('combobox', { name: 'Date order' }).selectOption('dmy');
  await expectAccessible(page);
  await press(page, 'Import');
  await press(page, 'Done');
  await expect(page.getByRole('article')).toContainText('1 Feb 2024');
});

test('a folder of text files is read as notes', async ({ page, workbench }, info) => {
  for (const name of ['17/a 2019-02-16.txt', '17/b.txt', '18/a.txt', '18/scan.pdf']) {
    await mkdir(dirname(info.outputPath('ward', name)), { recursive: true });
    await writeFile(info.outputPath('ward', name), `Fever, noted in ${name}.`);
  }
  await workbench.open();
  await jobMenu(page).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Read a folder of notes' }).click();
  await (await chooser).setFiles(info.outputPath('ward'));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row').nth(1).getByRole('cell').first()).toHaveText('17');
  await press(page, 'Import notes');
  await expect(dialog.getByRole('listitem')).toHaveText(['3 notes', '2 patients']);
  await expect(dialog).toContainText('1 file left out: not a .txt file (18/scan.pdf).');
  await expect(page).toHaveURL(/job=ward/);
});

test('an upload shows its progress, and cancelling it stores nothing', async ({
  page,
  context,
  workbench,
}) => {
  await workbench.open();
  await expect(headline(page)).toContainText('rows');
  const network = await context.newCDPSession(page);
  await network.send('Network.enable');
  await network.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 200_000,
  });
  await dropFiles(page, { 'large.csv': CSV + '77,Pulse,8,3,70,Pulse 70.\n'.repeat(80_000) });
  await expect(page.getByRole('progressbar', { name: 'uploading' })).toHaveAttribute(
    'value',
    /^0\.\d+$/,
  );
  const aborted = page.waitForEvent('requestfailed', (request) =>
    request.url().includes('/api/imports'),
  );
  await press(page, 'Cancel');
  await aborted;
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect((await (await page.request.get(`${workbench.url}/api/jobs`)).json()).jobs).toHaveLength(2);
});
