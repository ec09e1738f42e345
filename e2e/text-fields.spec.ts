import { editorLines } from './support/editor.ts';
import { dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab } from './support/page.ts';

const CSV = `job_id,nlpql_feature,subject,report_id,temporality
7,hasCough,a,1,Recent
7,hasCough,a,2,Historical
7,hasCough,b,3,Historical
7,hasCough,b,4,Historical
7,hasCough,c,5,
`;

test("a text field's values have counts, and each becomes a criterion", async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await expect(headline(page)).toContainText('patients');
  await dropFiles(page, { 'ward.csv': CSV, 'ill.nlpql': 'define final ill: where hasCough;' });
  await page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();
  await expect(headline(page)).toHaveText('ill: 3 of 3 patients, 5 rows');
  await openTab(page, 'Cohort');
  const section = page.getByRole('region', { name: 'Text fields' });
  const cells = (value: string) => section.getByRole('row', { name: value }).getByRole('cell');
  await expect(cells('Historical')).toHaveText(['3', '2', /Only/]);
  await expect(cells('Recent')).toHaveText(['1', '1', /Only/]);
  await expect(section).toContainText('No temporality, which passes neither criterion: 1 result.');
  await expectAccessible(page);

  await section.getByRole('button', { name: 'Leave out Historical' }).click();
  await expect(headline(page)).toHaveText('ill: 1 of 3 patients, 1 row');
  await expect(editorLines(page)).toContainText(/hasCough\.temporality\s*!=\s*"Historical"/);
  await section.getByRole('button', { name: /^2 patients with/ }).click();
  await expect(page.getByRole('option')).toHaveText([/^a/, /^b/]);
});
