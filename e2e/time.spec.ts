import { rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { article } from './evidence-page.ts';
import { countOf, expectOpens, section } from './support/cohort.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

const editor = (page: Page) => section(page, 'Editor').locator('.view-lines');
const sourceOf = (operator: string) =>
  `define fever: where Temperature.value >= 100.4;\ndefine final both:\n  where fever ${operator} hasDyspnea;`;
const countWith = (page: Page, operator: string) =>
  countOf(page, `Temperature.value >= 100.4 ${operator} hasDyspnea`);

test('an AND becomes a window, which is dragged and then explained for one patient', async ({
  page,
  workbench,
}) => {
  await workbench.open('?job=12345&tab=cohort');
  await setSource(page, sourceOf('AND'));
  const time = section(page, 'Time');
  await expect(section(page, 'Answer')).toContainText('at any time');
  await expect(time).toContainText(`${await countWith(page, 'AND')} at any time`);
  await expectOpens(page, time.getByRole('button', { name: /patients at 4 to 7 days/ }));

  await time.getByRole('slider').press('ArrowRight');
  const kept = await countWith(page, 'WITHIN 3 DAYS OF');
  await expect(time).toContainText(`${Number.parseInt(kept)} of`);
  await expect(editor(page)).toContainText('fever AND hasDyspnea');
  await time.getByRole('button', { name: 'Change AND to WITHIN 3 DAYS OF' }).press('Enter');
  await expect(editor(page)).toContainText('fever WITHIN 3 DAYS OF hasDyspnea');
  await expect(headline(page)).toContainText(`both: ${Number.parseInt(kept)} of`);

  const handle = time.getByRole('slider', { name: /^End of the window/ });
  await expect(handle).toBeFocused();
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 60, y + height / 2, { steps: 6 });
  await page.mouse.up();
  const days = Number(await handle.getAttribute('aria-valuenow'));
  expect(days).toBeGreaterThan(7);
  await expect(editor(page)).toContainText(`WITHIN ${days} DAYS OF`);
  await expect(time).toContainText(await countWith(page, `WITHIN ${days} DAYS OF`));
  await expectAccessible(page);
  await editor(page).click({ position: { x: 2, y: 2 } });
  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor(page)).toContainText('WITHIN 3 DAYS OF');

  await setSource(page, sourceOf('WITHIN 3 DAYS OF'));
  await section(page, 'Near misses')
    .getByRole('button', { name: /out only for lacking/ })
    .click();
  await expect(article(page)).toContainText(
    /Out: the closest hasDyspnea is \d+ days (after|before) the fever\./,
  );
  await expect(article(page).getByTestId('window').first()).toBeVisible();
  await page.goBack();
  await openTab(page, 'Evidence');
  await expect(article(page)).toContainText(
    /In: \d+ results? of fever w\w+ within 3 days of hasDyspnea/,
  );
  await expect(article(page).getByTestId('partner-lines').locator('path')).not.toHaveCount(0);
  await expectAccessible(page);
});

test.describe('on MongoDB, with results that have no day', () => {
  const data = join(tmpdir(), `nlpql-undated-${process.pid}.jsonl`);
  test.use({ store: 'mongodb', serveArguments: ['--data', data] });
  test.beforeAll(() => {
    const results = [
      ['fever', '1', '2020-01-01'],
      ['dyspnea', '1', '2020-02-11'],
      ['fever', '2', 'unknown'],
      ['dyspnea', '2', '2020-02-11'],
    ].map(([nlpql_feature, subject, report_date]) =>
      JSON.stringify({ job_id: 7, nlpql_feature, subject, report_id: subject, report_date }),
    );
    return writeFile(data, results.join('\n'));
  });
  test.afterAll(() => rm(data));

  test('they are counted beside the answer, and the nearest miss is named', async ({
    page,
    workbench,
  }) => {
    await workbench.open('?job=7&tab=cohort');
    await setSource(page, 'define final close: where fever WITHIN 2 DAYS OF dyspnea;');
    await expect(headline(page)).toContainText('close: 0 of 2 patients');
    await expect(section(page, 'Answer')).toContainText('1 result with no date');
    await section(page, 'Time').getByRole('button', { name: '1 patient at 31 to 90 days' }).click();
    await expect(article(page)).toContainText('the closest dyspnea is 41 days after the fever');
  });
});
