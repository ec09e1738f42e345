import type { Page } from '@playwright/test';
import { editorInput, editorLines, typeAtEnd } from './support/editor.ts';
import { dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

const NOTES = [
  [
    'p1',
    'Nursing',
    `${'Resting quietly.\n'.repeat(60)}Temp 101.8 overnight. Reports dyspnea on walking.`,
  ],
  ['p2', 'Nursing', 'Temp 102.0 at noon. Complains of SOB when lying flat.'],
  ['p3', 'Nursing', 'Temp 101.1 this evening. Denies dyspnea.'],
  ['p4', 'Nursing', 'Temp 98.6 today. Has shortness of breath (SOB) at night.'],
  ['p5', 'Radiology', 'Temp 103.0 on arrival. Has dyspnea.'],
  ['p6', 'Nursing', 'Slept well. Walked in the hall.'],
];
const CSV = [
  'subject,report_id,report_date,report_type,report_text',
  ...NOTES.map(
    ([subject, type, text], i) => `${subject},n${i + 1},2021-03-0${i + 1},${type},"${text}"`,
  ),
].join('\n');

const PHENOTYPE = `termset Dyspnea: ["dyspnea", "orthopnea",
  "shortness of breath"];
termset Temp: ["temp"];
documentset Ward: Clarity.createReportTagList(["Nurse"]);
define hasDyspnea: Clarity.ProviderAssertion({ termset: [Dyspnea], documentset: [Ward] });
define Temperature: Clarity.ValueExtraction({ termset: [Temp] });
define final isIll: where Temperature.value >= 100.4 AND hasDyspnea;
`;

const mentions = (page: Page) =>
  page.getByRole('listbox', { name: 'Mentions' }).getByRole('option');
const tasks = (page: Page) => page.getByRole('list', { name: 'Tasks' }).getByRole('listitem');

async function dropNotes(page: Page): Promise<void> {
  await expect(headline(page)).toContainText('patients');
  await dropFiles(page, { 'ward.csv': CSV, 'ill.nlpql': PHENOTYPE });
  await page.getByRole('dialog').getByRole('button', { name: 'Import notes' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();
  await expect(headline(page)).toHaveText('isIll: 1 of 6 patients, 1 row');
}

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store });

    test('drop notes and a file, add a term, and see who is gained', async ({
      page,
      workbench,
    }) => {
      await workbench.open();
      await dropNotes(page);
      await expect(editorLines(page)).toContainText(/"orthopnea",finds\snothing/);

      await editorInput(page).focus();
      await page.keyboard.press('ControlOrMeta+Home');
      for (const _ of 'termset Dyspnea: [') await page.keyboard.press('ArrowRight');
      await page.keyboard.type('"SOB", ');
      await expect(headline(page)).toHaveText('isIll: 2 of 6 patients, 2 rows');
      await expect(editorLines(page)).toContainText(/"SOB",2\sin\s2\spatients/);

      await openTab(page, 'Compare');
      await expect(
        page.getByRole('radiogroup', { name: 'Who moved' }).getByRole('radio'),
      ).toHaveText(['1 patient gained', '0 patients lost', '1 patient kept']);
      await expect(page.getByRole('article', { name: 'Patient p2' })).toContainText(
        'SOB when lying flat',
      );

      await expect(
        page.getByRole('group', { name: 'What changed' }).getByRole('listitem'),
      ).toHaveText([/^The task was edited: hasDyspnea had 0 results, and now has 1.*SOB/]);

      await openTab(page, 'Evidence');
      await page.getByRole('button', { name: 'Reports dyspnea on walking.', exact: true }).click();
      const note = page.getByRole('dialog', { name: 'Note n1' });
      await expect(note.locator('mark')).toHaveText(['Temp 101.8', 'dyspnea']);
      await expect(note.locator('mark[aria-current]')).toHaveText('dyspnea');
      await expect(note.locator('mark[aria-current]')).toBeInViewport();
      if (store === 'embedded') await expectAccessible(page);
    });
  });
}

test('the Terms view, the Tasks panel and Review show what the tasks did', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await dropNotes(page);
  await openTab(page, 'Terms');
  await openTab(page, 'Tasks');
  await expect(mentions(page)).toHaveText([/^p1 Reports dyspnea/, /^p4 Has shortness of breath/]);
  await page.getByRole('radio', { name: 'Negated' }).click();
  await expect(mentions(page).locator('u')).toHaveText(['Denies']);
  const set = page.getByRole('region', { name: 'Document set Ward' });
  await expect(set.getByRole('group', { name: 'Takes' })).toContainText('Nursing 5 notes');
  await expect(set.getByRole('group', { name: 'Leaves' })).toContainText('Radiology 1 note');
  await expect(page.getByRole('button', { name: 'Add SOB' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('listbox', { name: 'Mentions' }).press('Enter');
  await expect(page.getByRole('dialog', { name: 'Note n3' })).toContainText('Denies dyspnea.');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Add SOB' }).click();
  await expect(headline(page)).toHaveText('isIll: 2 of 6 patients, 2 rows');

  await typeAtEnd(page, 'limit 1;');
  await expect(headline(page)).toContainText('1 of 6 patients');
  await expect(tasks(page).first()).toContainText('only the first 1 of 5 notes');
  await page.getByRole('button', { name: 'Remove the limit' }).click();
  await expect(headline(page)).toContainText('2 of 6 patients');

  await setSource(
    page,
    `cohort Trial: OHDSI.getCohort(6);\n${PHENOTYPE.replace('documentset: [Ward]', 'cohort: Trial')}`,
  );
  await expect(tasks(page).first()).toContainText(/Not run.*OHDSI/);
  await tasks(page)
    .first()
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expect(tasks(page).first()).toContainText('3 results in 3 patients, from 6 notes');
  await expect(headline(page)).toHaveText('isIll: 2 of 6 patients, 2 rows');

  await openTab(page, 'Review');
  await page.getByLabel('Reviewer').fill('Reviewer A');
  await page.getByLabel('From outside it').fill('4');
  await page.getByRole('button', { name: 'Draw the sample' }).click();
  await expect(page.getByRole('option').filter({ hasText: 'outside' })).toHaveCount(4);
  await page.getByRole('option', { name: /p6/ }).click();
  await expect(
    page
      .getByRole('article', { name: 'Patient p6' })
      .getByRole('group', { name: 'Text of the note' }),
  ).toHaveText('Slept well. Walked in the hall.');

  // A verdict is held against an edit of a termset, as against one of an expression.
  await page
    .getByRole('group', { name: 'Verdict' })
    .getByRole('button', { name: /^Non-case/ })
    .click();
  await page.getByRole('option', { name: /p1/ }).click();
  await page.getByRole('group', { name: 'Verdict' }).getByRole('button', { name: /^Case/ }).click();
  await setSource(page, PHENOTYPE.replace('"dyspnea", ', ''));
  await expect(page.getByRole('option', { name: /p1/ })).toContainText('lost');
});

test('the first screen runs tasks on the demo notes, and a run can be stopped', async ({
  page,
  workbench,
}) => {
  let holding = true;
  await page.route('**/tasks', (route) => (holding ? undefined : route.continue()));
  await page.goto(workbench.url);
  await expect(page.getByRole('button', { name: 'Next patient (J)' })).toBeDisabled();
  await expect(page.getByText(/ of 0$/)).toBeHidden();
  await page
    .getByRole('group', { name: 'Running the tasks' })
    .getByRole('button', { name: 'Stop' })
    .click();
  await expect(page.getByText('The tasks were stopped', { exact: true })).toBeVisible();
  holding = false;
  await page.getByRole('button', { name: 'Run the tasks' }).click();
  await expect(headline(page)).toContainText('of 1,200 patients');
  await page.getByRole('searchbox', { name: /^Find any/ }).fill('19054');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('article', { name: 'Patient 19054' })).toContainText('11 rows');
});
