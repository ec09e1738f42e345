import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { section } from './support/cohort.ts';
import { expectSource } from './support/editor.ts';
import { dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

const result = (nlpql_feature: string, subject: string, fields: object = {}) => ({
  job_id: 7,
  nlpql_feature,
  subject,
  report_id: `note-${subject}`,
  ...fields,
});
const cough = (subject: string, temporality: string) =>
  result('hasCough', subject, { sentence: 'Cough.', term: 'cough', temporality });
const size = (subject: string, x: number) =>
  result('Lesion', subject, {
    dimension_X: x,
    dimension_Y: x - 2,
    dimension_Z: x - 4,
    units: 'MILLIMETERS',
  });

const RESULTS = [
  ...['a', 'b', 'c'].map((subject) => cough(subject, 'Recent')),
  cough('d', 'Historical'),
  result('hasShock', 'c', { temporality: 'Historical' }),
  result('hasRash', 'a'),
  size('a', 35),
  size('b', 12),
  result('Temp', 'a', {
    sentence: 'Temp 101-102 F.',
    value: 101,
    value2: 102,
    condition: 'RANGE',
    unit: 'F',
  }),
  result('Hemoglobin', 'a', {
    resourceType: 'Observation',
    date_time: '2019-03-02T10:00:00',
    value_name: 'Hemoglobin in blood',
    value: 9.1,
    unit: 'g/dL',
    result_display: { sentence: '', result_content: '9.1 g/dL' },
  }),
  result('Stage', 'a', { text: 'pT2N0M0', t_prefix: 'p', t_code: '2', n_code: '0', m_code: '0' }),
];
const file = join(mkdtempSync(join(tmpdir(), 'nlpql-caveats-')), 'job.json');
writeFileSync(file, JSON.stringify(RESULTS));
process.once('exit', () => rmSync(dirname(file), { recursive: true, force: true }));
test.use({ serveArguments: ['--data', file] });

test('caveats stand beside the count, with their lists and edits', async ({ page, workbench }) => {
  const caveats = page.getByTestId('caveats');
  await workbench.open('?job=7');
  await setSource(page, 'define r: where hasCough NOT hasShock;');
  await expect(headline(page)).toContainText('3 of 4 patients');
  await expect(caveats).toContainText('2 patients: historical');
  await caveats.click();
  const panel = page.getByRole('dialog', { name: 'Caveats on r' });
  await expect(panel).toContainText('1 patient is in only because of historical mentions.');
  await expect(panel).toContainText('1 patient is out only because of historical mentions.');
  await expectAccessible(page);
  await panel.getByRole('button', { name: '1 patient' }).first().click();
  await expect(page.getByTestId('list-size')).toHaveText('1 patient');

  await caveats.click();
  await panel.getByRole('button', { name: 'Leave out historical mentions' }).click();
  await expectSource(
    page,
    'define r: where hasCough.temporality != "Historical" NOT hasShock.temporality != "Historical";',
  );
  await expect(caveats).toBeHidden();

  await setSource(
    page,
    'define HIV: Clarity.CQLExecutionTask({});\ndefine r: where hasRash NOT HIV NOT (hasShock AND hasCough);',
  );
  await expect(caveats).toContainText('HIV not applied');
  await openTab(page, 'Cohort');
  await expect(section(page, 'Attrition')).toContainText('not applied: HIV (no results)');
  await expect(section(page, 'Attrition')).toContainText('not both hasShock and hasCough');
  await expectAccessible(page);
  await section(page, 'Clauses').getByRole('button', { name: '1 patient in r' }).click();
  const clauses = page.getByRole('group', { name: 'Clauses' });
  await expect(clauses.getByRole('button', { name: /HIV/ })).toContainText('not applied');
  await expect(clauses.getByRole('button', { name: /hasShock/ })).toHaveAttribute(
    'data-outcome',
    'passes',
  );
  // Having only one of the two excludes nobody.
  await expect(clauses.getByRole('button', { name: /hasCough/ })).toHaveAttribute(
    'data-outcome',
    'neutral',
  );
  await expect(page.getByRole('article')).toContainText('the job has no results at all for HIV');
  await expectAccessible(page);
});

test('an edit to a termset says that it cannot show on stored results', async ({
  page,
  workbench,
}) => {
  const source = (terms: string) =>
    `termset Words: [${terms}];\ndefine hasCough: Clarity.TermFinder({termset: [Words]});\ndefine r: where hasCough;`;
  await workbench.open('?job=7');
  await expect(headline(page)).toBeVisible();
  await dropFiles(page, { 'cough.nlpql': source('"cough"') });
  await expectSource(page, source('"cough"'));
  await setSource(page, source('"cough", "hack"'));
  await expect(page.getByTestId('caveats')).toContainText('edit not in this count');
  await openTab(page, 'Compare');
  await expect(page.getByText('This job cannot show the edit')).toBeVisible();
  await expect(page.getByText('gained')).toBeHidden();
});

test('units, ranges and results with no sentence read rightly', async ({ page, workbench }) => {
  await workbench.open('?job=7');
  await setSource(page, 'define r: where Lesion.dimension_X >= 3 cm;');
  await openTab(page, 'Problems');
  await expect(
    page.getByText('Lesion.dimension_X is in mm, and 3 cm is 30 mm.').first(),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Change to 30 (3 cm, in mm)' }).last().click();
  await expect(headline(page)).toContainText('1 of 4 patients');
  await expect(page.getByText('a Lesion dimension_X of at least 30 mm')).toBeVisible();

  await setSource(page, 'define r: where Lesion.dimension_X > 10 AND Lesion.dimension_Y > 9;');
  await openTab(page, 'Cohort');
  const card = (field: string) =>
    section(page, 'Thresholds').getByRole('group', { name: `Lesion.${field}`, exact: true });
  await expect(card('dimension_X')).toContainText('Lesion.dimension_X > 10 mm');
  await expect(card('dimension_Y')).not.toContainText('dimension_X');
  await expect(card('dimension_Y').getByRole('slider')).toHaveText('> 9 mm');

  await setSource(page, 'define r: where Temp AND Hemoglobin AND Stage;');
  await openTab(page, 'Evidence');
  const results = (name: string) => page.getByRole('table', { name: `${name} results` });
  await expect(results('Temp')).toContainText('101 to 102 °F');
  await expect(results('Hemoglobin')).toContainText(
    /2 Mar 2019.*Hemoglobin in blood: 9.1 g\/dL.*Observation/,
  );
  await expect(results('Stage')).toContainText('pT2 N0 M0');
  await expectAccessible(page);
});
