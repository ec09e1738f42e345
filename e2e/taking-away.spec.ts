import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { feverSource, listSize, numberIn } from './evidence-page.ts';
import { draw, judge } from './review-page.ts';
import { section, SEPSIS } from './support/cohort.ts';
import { download } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

const linesOf = (csv: string) => csv.trim().split(/\r?\n/);

/** The list in view is as long as its download, whose ids are returned. */
async function downloadList(page: Page, size: number): Promise<string[]> {
  await expect(listSize(page)).toHaveText(`${size} patients`);
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download this list' }).click();
  const [header, ...ids] = linesOf(await readFile(await (await saved).path(), 'utf8'));
  expect([header, new Set(ids).size]).toEqual(['subject', size]);
  return ids;
}

test('lists outlast a reload and Back, and they and the tables download', async ({
  page,
  workbench,
}) => {
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  await workbench.open('?job=12345&tab=cohort');
  const dropped = section(page, 'Attrition')
    .getByRole('button', { name: /dropped at the step “with hasDyspnea/ })
    .first();
  const size = Number.parseInt((await dropped.getAttribute('aria-label'))!);
  await dropped.press('Enter');
  const ids = await downloadList(page, size);
  await page.reload();
  await expect(page.getByText('Patients dropped at the step')).toBeVisible();
  expect(await downloadList(page, size)).toEqual(ids);
  await expectAccessible(page);
  await openTab(page, 'Compare');
  await setSource(page, feverSource({ limit: 102, also: ' OR hasRigors' }));
  const lost = page.getByRole('radio', { name: 'lost' });
  await expect(lost).toHaveText(/^[1-9]/);
  await lost.click();
  const count = await numberIn(lost);
  const gone = await downloadList(page, count);
  await page.reload();
  await expect(lost).toBeChecked();
  await expect(listSize(page)).toHaveText(`${count} patients`);
  await page.goBack();
  await expect(page.getByText('Patients dropped at the step')).toBeVisible();
  await expect(listSize(page)).toHaveText(`${size} patients`);

  const [header, ...lines] = linesOf(await download(page, 'Patient table, CSV')).map((line) =>
    line.split(','),
  );
  const members = lines.filter((line) => line[header!.indexOf('hasSymptoms_in')] === '1');
  await expect(headline(page)).toContainText(
    `${members.length} of ${lines.length.toLocaleString('en-US')}`,
  );
  expect(members.filter(([id]) => gone.includes(id!))).toEqual([]);
  expect(linesOf(await download(page, 'OMOP')).slice(1)).toEqual(
    members.map((line) => [1, line[0], ...line.slice(-2)].join()),
  );
  expect(await download(page, 'Patient table, Excel')).toContain('xl/workbook.xml');
  const shown = new RegExp(`[=/](${[...ids, ...gone].join('|')})\\b`);
  expect(addresses.filter((address) => shown.test(address.split('#')[0]!))).toEqual([]);
});

test('Present and the printed Cohort view hold all that they should', async ({
  page,
  workbench,
}) => {
  const long =
    'OR (Temperature.value > 102 AND Temperature.value < 105) OR (hasNausea AND hasRigors)';
  const source = `phenotype "Untitled" version "1";\n${SEPSIS.replace('"1"', '"2.1"').replace('OR hasTachycardia', `OR hasTachycardia ${long}`).replace('NOT hasShock', 'NOT hasShock NOT hasRash')}
    define hasRash: Clarity.TermFinder({ termset: ["rash"] });`;
  await writeFile(join(workbench.workspace, 'phenotypes', 'Sepsis.nlpql'), source);
  await workbench.open('?job=12345&phenotype=Sepsis&tab=review');
  await draw(page, 2, 0);
  await judge(page, 'cn');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page).toHaveTitle('Possible sepsis');
  const report = page.getByRole('article');
  await expect(report).toContainText(/Version 2\.1 \(save 1\) · Counted on \d+ \w+ 20\d\d/);
  await expect(section(page, 'Chart review')).toContainText('Positive predictive value 50%');
  await expect(section(page, 'Caveats')).toContainText('no hasRash results');
  const cutShort = (within: string) =>
    page.evaluate(`[...document.querySelectorAll('${within} *')]
      .filter((each) => getComputedStyle(each).overflowY === 'hidden' && each.clientHeight > 1)
      .filter((each) => each.scrollHeight > each.clientHeight + 4).map((each) => each.textContent)`);
  expect([await page.evaluate('scrollY'), await cutShort('article:has(h1)')]).toEqual([0, []]);
  await expectAccessible(page);

  await page.keyboard.press('Escape');
  await openTab(page, 'Cohort');
  await expect(section(page, 'Near misses')).toBeAttached();
  await page.emulateMedia({ media: 'print' });
  await expect(section(page, 'Editor')).toBeHidden();
  await expect(section(page, 'Attrition')).toHaveCSS('print-color-adjust', 'exact');
  const { y, height } = (await section(page, 'Near misses').boundingBox())!;
  expect(await page.evaluate('document.documentElement.scrollHeight')).toBeGreaterThan(y + height);
  await page.emulateMedia({ colorScheme: 'dark' });
});
