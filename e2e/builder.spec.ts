import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { countOf, section } from './support/cohort.ts';
import { editorLines, expectSource } from './support/editor.ts';
import { dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const TIMED = 'Temperature.value >= 100.4 WITHIN 2 DAYS OF (hasDyspnea OR hasTachycardia)';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
const choose = (page: Page, name: string, value: string) =>
  page.getByRole('combobox', { name, exact: true }).selectOption(value);

async function act(page: Page, clause: string | RegExp, item: string) {
  await button(page, typeof clause === 'string' ? `Edit ${clause}` : clause).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a window of time is built by clicks alone, with the editor hidden', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  const realData = process.env.NLPQL_CONFORMANCE_DIR;
  if (realData) {
    await dropFiles(page, {
      'job.json.gz': readFileSync(join(realData, 'data/job-11222.json.gz')),
    });
    await button(page, 'Done').click();
  }
  await setSource(page, '// Mine\n');
  await button(page, 'Hide the editor').click();
  await expect(editorLines(page)).toBeHidden();

  await button(page, 'New cohort…').click();
  await choose(page, 'Feature', 'Temperature');
  await button(page, 'Add a condition on a field').click();
  await page.getByRole('spinbutton', { name: /^Value/ }).fill('100.4');
  await expectAccessible(page);
  await button(page, 'Create').click();
  await act(page, /^Edit Temperature.*100\.4/, 'Add a window of time');
  await page.getByRole('spinbutton', { name: 'To (days)' }).fill('2');
  await choose(page, 'Feature', 'hasDyspnea');
  await button(page, 'Add').click();
  await act(page, 'hasDyspnea', 'Add an alternative');
  await choose(page, 'Feature', 'hasTachycardia');
  await button(page, 'Add').click();

  const [patients] = (await countOf(page, TIMED)).split(' ');
  await expect(headline(page)).toContainText(
    realData ? 'cases: 4 of 4,031 patients, 9 rows' : `cases: ${patients} of`,
  );
  await expectAccessible(page);
  await button(page, 'Show the editor').click();
  await expectSource(page, `// Mine\n\ndefine final cases:\n  where ${TIMED};\n`);
});

test('the tree is edited from the keyboard, and each step is one undo', async ({
  page,
  workbench,
}) => {
  const source = (...lines: string[]) => `define final ill:\n  where ${lines.join('\n    ')}\n`;
  const first = source('hasRigors // chills', 'AND hasNausea', 'AND hasShock;');
  await workbench.open('?tab=cohort');
  await setSource(page, first);
  const pick = async (trigger: string | RegExp, item: string) => {
    await button(page, trigger).press('Enter');
    await page.getByRole('menu').getByText(item, { exact: true }).waitFor();
    await page.keyboard.type(item.split(' ').slice(0, 2).join(' '));
    await expect(page.getByRole('menu').locator(':focus')).toHaveText(item);
    await page.keyboard.press('Enter');
  };

  await pick('Edit hasRigors', 'Move down');
  await expect(section(page, 'Clauses').getByRole('listitem').nth(2)).toContainText('hasRigors');
  await expect(button(page, 'Edit hasRigors')).toBeFocused();
  await expectSource(page, source('hasNausea', 'AND hasRigors // chills', 'AND hasShock;'));
  await pick('all of: ill', 'At least 2 of these');
  await expect(headline(page)).toContainText(
    `${(await countOf(page, 'AT LEAST 2 OF (hasRigors, hasNausea, hasShock)')).split(' ')[0]} of`,
  );
  await pick('Edit hasShock', 'Remove');
  await expect(button(page, 'Add a criterion…')).toBeFocused();
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page, first);
  await button(page, 'Redo the edit').click();
  await expectSource(page, source('hasNausea', 'AND hasRigors // chills', 'AND hasShock;'));
});

test('a table of notes is dropped, and a few words become a criterion', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await dropFiles(page, {
    'ward.csv': `Who,Seen,Dictation
1,2/16/2019,"Chest pain since the morning, with nausea."
2,2/17/2019,She denies any chest pain today.
3,2/18/2019,Known to have angina on the stairs.
3,2/19/2019,
`,
  });
  await expect(page.getByRole('dialog')).toContainText('each note counts as a patient of its own');
  await choose(page, 'Patient', 'Who');
  await expect(page.getByRole('table').getByRole('row').nth(1)).toHaveText(
    /^12\/16\/2019Chest pain/,
  );
  await expectAccessible(page);
  await button(page, 'Import notes').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    '3 notes',
    '3 patients',
  ]);
  await expect(page.getByRole('dialog')).toContainText('1 note left out: an empty text (line 5).');
  await button(page, 'Done').click();

  await setSource(page, '// Mine\n');
  await button(page, 'New cohort…').click();
  await page.getByRole('textbox', { name: 'Words' }).fill('chest pain, angina');
  await button(page, 'Create').click();
  await expect(headline(page)).toContainText('cases: 2 of 3 patients');
  await button(page, 'Add an exclusion…').click();
  await page.getByRole('radio', { name: 'Words in the notes' }).click();
  await page.getByRole('textbox', { name: 'Words' }).fill('nausea');
  await button(page, 'Add').click();
  await expect(headline(page)).toContainText('cases: 1 of 3 patients');
});
