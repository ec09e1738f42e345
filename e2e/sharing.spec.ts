import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { article, feverSource, options } from './evidence-page.ts';
import { draw, judge, ppv } from './review-page.ts';
import { editorLines, typeAtEnd } from './support/editor.ts';
import { dropFiles } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

async function choose(page: Page, item: string) {
  await button(page, /^Phenotype:/).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

async function giveName(page: Page, name: string) {
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(button(page, /^Phenotype:/)).toHaveText(name);
}

test("another browser's draft is labelled, and comes back from the trash", async ({
  page,
  browser,
  workbench,
}) => {
  await writeFile(join(workbench.workspace, 'phenotypes', 'Fever.nlpql'), feverSource());
  const owner = await browser.newPage();
  await owner.goto(`${workbench.url}/?job=12345&phenotype=Fever`);
  await expect(editorLines(owner)).toContainText('hasFever');
  const written = owner.waitForResponse((each) => !!each.request().postData()?.includes('theirs'));
  await typeAtEnd(owner, '// theirs');
  await written;
  await owner.close();

  await workbench.open('?phenotype=Fever');
  const label = page.getByText('This is an unsaved draft from another browser');
  await expect(label).toBeVisible();
  await expect(editorLines(page)).toContainText('theirs');
  await choose(page, 'Discard unsaved changes');
  await button(page, 'Undo').click();
  await expect(editorLines(page)).toContainText('theirs');
  await choose(page, 'Discard unsaved changes');
  await expect(label).toBeHidden();
  await expect(editorLines(page)).not.toContainText('theirs');
  await choose(page, 'Duplicate');
  await expect(button(page, /^Phenotype:/)).toHaveText('Fever (copy)');
  await choose(page, 'Delete');
  await expect(button(page, /^Phenotype:/)).toHaveText('Untitled');

  await choose(page, 'Trash…');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'Restore Draft of Fever').click();
  await expect(page.getByText('The draft is back with "Fever"')).toBeVisible();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await button(page, 'Empty the trash…').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByText('The trash is empty')).toBeVisible();

  await workbench.open('?phenotype=Fever');
  await expect(editorLines(page)).toContainText('theirs');
  await button(page, 'Show the saved text').click();
  await expect(editorLines(page)).not.toContainText('theirs');
});

test('two reviewers judge one sample blind, compare and settle', async ({
  page,
  browser,
  workbench,
}) => {
  await workbench.open('?job=12345&tab=review');
  await page.getByLabel('Reviewer', { exact: true }).fill('Reviewer A');
  await page.getByLabel('Blind').check();
  await draw(page, 3, 2);
  const ids = await judge(page, 'ccncn');

  const second = await browser.newPage();
  await second.goto(page.url());
  await expect(second.getByText('Reviewer A has reviewed 5 of 5 patients')).toBeVisible();
  await expect(second.getByText('0 of 5 patients reviewed')).toBeVisible();
  await judge(second, 'cnncn');
  await expect(page.getByText('Unnamed reviewer has reviewed 5 of 5')).toBeVisible();
  await second.close();
  await expect(page.getByRole('group', { name: 'Other reviewers' })).toBeHidden();

  await button(page, 'Compare verdicts…').click();
  await button(page, 'Show all verdicts').click();
  // They are alike on 4 of 5, where chance gives 12 in 25.
  await expect(page.getByRole('group', { name: /^Agreement of/ })).toContainText(
    '0.62 alike on 4 of 5 patients',
  );
  await expect(ppv(page)).toContainText('1 case, 1 non-case; 1 disputed left out');
  await page.getByRole('radio', { name: '1 to settle' }).click();
  await expect(options(page)).toHaveText([`Reviewers disagree: ${ids[1]}`]);
  await expect(page.getByText('Unnamed reviewer: Non-case')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Settle as case').click();
  await expect(ppv(page)).toContainText('2 cases, 1 non-case');
  const [inside, all] = /([\d,]+) of ([\d,]+)/
    .exec(await headline(page).innerText())!
    .slice(1)
    .map((n) => +n.replace(',', ''));
  const [found, missed] = [(inside! * 2) / 3, (all! - inside!) / 2];
  await expect(page.getByRole('group', { name: 'Sensitivity' })).toContainText(
    `${Math.round((100 * found) / (found + missed))}% 95% CI`,
  );
});

test('typing gives no verdict, and a review follows names, copies and jobs', async ({
  page,
  workbench,
}) => {
  const missing: string[] = [];
  page.on('response', (each) => each.status() === 404 && missing.push(each.url()));
  await writeFile(join(workbench.workspace, 'phenotypes', 'Fever.nlpql'), feverSource());
  await workbench.open('?job=12345&phenotype=Fever&tab=review');
  await draw(page, 3, 0);
  await expect(article(page)).toBeVisible();
  await page.keyboard.type('unconscious');
  await expect(page.getByText('That looked like typing, so no verdict was saved')).toBeVisible();
  await button(page, /^Case/).click();
  await button(page, /^Non-case/).click();
  await expect(ppv(page)).toContainText('1 case, 1 non-case');
  await button(page, /^Undo the verdict on patient/).click();
  await expect(ppv(page)).toContainText('1 case, 0 non-cases');
  const id = /\d+/.exec(await options(page).first().innerText())![0];

  const reviewed = page.getByText('1 of 3 patients reviewed');
  await setSource(page, feverSource().replace('hasSymptoms', 'isIll'));
  await expect(article(page)).toContainText('In isIll');
  await choose(page, 'Save as…');
  await giveName(page, 'Copy');
  await choose(page, 'Rename…');
  await giveName(page, 'Illness');
  await expect(reviewed).toBeVisible();
  await page.reload();
  await expect(reviewed).toBeVisible();

  await button(page, 'More review actions').click();
  await page.getByRole('menuitem', { name: 'Delete review' }).click();
  await button(page, 'Delete review').click();
  await expect(reviewed).toBeHidden();
  await button(page, 'Undo').click();
  await expect(reviewed).toBeVisible();

  const results = ['Temperature', 'hasDyspnea', 'hasTachycardia'].map((nlpql_feature) =>
    JSON.stringify({ job_id: 2, subject: id, report_id: '1', nlpql_feature, value: 102 }),
  );
  await dropFiles(page, { 'later.jsonl': results.join('\n') });
  await expect(page).toHaveURL(/job=2/);
  await workbench.open('?job=2&phenotype=Illness&tab=review');
  await expect(page.getByLabel('Use the verdicts on 1 patient from job 12345')).toBeVisible();
  await draw(page, 1, 0);
  await button(page, 'Use them').click();
  await expect(page.getByText('Given on job 12345')).toBeVisible();

  await workbench.open('?job=12345&phenotype=Fever&tab=review');
  await expect(article(page)).toContainText('In hasSymptoms');
  await expect(reviewed).toBeVisible();
  expect(missing).toEqual([]);
});
