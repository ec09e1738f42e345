import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { countOf, expectOpens, section, SEPSIS } from './support/cohort.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const FEVER = 'Temperature.value >= 100.4';
const SIGNS = '(hasDyspnea OR hasTachycardia)';

const mark = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first();

test.beforeEach(({ workbench }) => workbench.open('?tab=cohort'));

for (const [store, context] of [
  ['embedded', 'patient'],
  ['mongodb', 'document'],
] as const) {
  test.describe(`${context}s on the ${store} store`, () => {
    test.use({ store });

    test('every number opens a list of that size', async ({ page }) => {
      test.slow();
      await setSource(page, `context ${context};\n${SEPSIS}`);
      await expect(headline(page)).toContainText('sepsis');
      const cohort = await countOf(page, `${FEVER} AND ${SIGNS} NOT hasShock`, context);
      await expect(mark(page, `${cohort} in sepsis`)).toBeVisible();
      await page.getByRole('button', { name: 'Parts of hasFever' }).press('Enter');
      for (const [expression, who] of [
        [FEVER, 'with Temperature.value ≥ 100.4'],
        [SIGNS, 'with hasDyspnea or hasTachycardia'],
        [`${FEVER} NOT ${SIGNS}`, 'dropped at the step “with hasDyspnea or hasTachycardia”'],
        [`${FEVER} AND ${SIGNS} AND hasShock`, 'out only for having hasShock'],
        [
          `${FEVER} AND hasDyspnea NOT hasTachycardia NOT hasShock`,
          'in the cohort, with hasFever and hasDyspnea, without hasTachycardia or hasShock',
        ],
      ] as const) {
        await expect(
          mark(page, `${await countOf(page, expression, context)} ${who}`),
        ).toBeVisible();
      }
      await expectAccessible(page);

      for (const name of ['Clauses', 'Attrition', 'Overlaps', 'Near misses']) {
        const marks = await section(page, name)
          .getByRole('button', { name: /^[\d,]+ / })
          .all();
        expect(marks.length).toBeGreaterThan(2);
        for (const each of marks) await expectOpens(page, each);
      }
    });
  });
}

test('a clause that is switched off is a what-if, and the text stays', async ({ page }) => {
  await setSource(page, SEPSIS);
  await expect(headline(page)).toContainText('sepsis');
  const written = await countOf(page, `${FEVER} AND ${SIGNS} NOT hasShock`);
  const supposed = await countOf(page, `${FEVER} AND ${SIGNS}`);
  const use = page.getByRole('switch', { name: 'Use hasShock', exact: true });
  await use.press('Space');
  const notice = page.getByRole('status').filter({ hasText: 'What-if' });
  await expect(notice).toContainText(`with 1 clause switched off: ${supposed}`);
  await expect(notice).toContainText('Your text has not changed.');
  await expect(section(page, 'Attrition')).not.toContainText('hasShock');
  await expect(section(page, 'Editor')).toContainText('NOT hasShock');
  await expect(headline(page)).toContainText(`${written.split(' ')[0]} of`);
  await expectAccessible(page);

  const gained = await countOf(page, `${FEVER} AND ${SIGNS} AND hasShock`);
  await expectOpens(page, mark(page, `${gained} gained`));
  await expectOpens(page, mark(page, `${supposed} in sepsis`));
  await expect(mark(page, `${supposed} in sepsis`)).toBeFocused();
  await page.getByRole('slider').press('ArrowRight');
  await expect(section(page, 'Thresholds')).toContainText('Temperature.value ≥ 100.5');
  await expect(use).not.toBeChecked();
  await page.getByRole('button', { name: 'Switch all on' }).press('Enter');
  await expect(notice).toBeHidden();

  await use.press('Space');
  await setSource(page, 'define other: where hasNausea AND hasRigors NOT hasVomiting;');
  await expect(page.getByRole('switch', { name: 'Use hasVomiting', exact: true })).toBeChecked();
  await expect(notice).toBeHidden();
});

test('an empty cohort explains itself', async ({ page }) => {
  const why = section(page, 'Why the cohort is empty');
  await setSource(
    page,
    'define hot: where Temperature.value > 1004;\ndefine none: where hot AND hasRigors;',
  );
  await expect(why).toContainText('Temperature.value > 1004 matches no patient.');
  await expect(why).toContainText('Nearest Temperature.value in the job');
  const highest = await why.locator('strong').textContent();
  expect(await countOf(page, `Temperature.value > ${highest}`)).toBe('0 patients');
  await expectOpens(
    page,
    why.getByRole('button'),
    await countOf(page, `Temperature.value == ${highest}`),
  );
  await expectAccessible(page);

  await setSource(
    page,
    'define none: where hasRigors NOT Temperature.value > 99.05 AND Temperature.value > 101;',
  );
  const last = await countOf(page, 'hasRigors NOT Temperature.value > 99.05');
  await expect(why).toContainText(`The last ${last} drop out for lacking Temperature.value > 101.`);
  await expect(why).toContainText('Nearest Temperature.value among them: 99,');

  await setSource(page, 'define none: where Lesion.units == "FEET";');
  await expect(why).toContainText('Lesion.units most often holds “MILLIMETERS”');
});

test.describe('with 63 operands', () => {
  const names = Array.from({ length: 63 }, (_, i) => `finding${i}`);
  test.use({
    // oxlint-disable-next-line no-empty-pattern
    serveArguments: async ({}, provide) => {
      const folder = await mkdtemp(join(tmpdir(), 'nlpql-wide-'));
      const lines = names.flatMap((nlpql_feature, i) =>
        Array.from({ length: Math.floor(600 / (i + 2)) }, (_, j) => {
          const subject = j * (i + 2) + i;
          return JSON.stringify({ job_id: 63, nlpql_feature, subject, report_id: subject });
        }),
      );
      await writeFile(join(folder, 'wide.jsonl'), lines.join('\n'));
      await provide(['--data', join(folder, 'wide.jsonl')]);
      await rm(folder, { recursive: true });
    },
  });

  test('the tree and the overlaps stay small and exact', async ({ page }) => {
    await setSource(page, `define wide: where ${names.join(' OR ')};`);
    const overlaps = section(page, 'Overlaps');
    const rest = await countOf(page, names.slice(7).join(' OR '));
    await expectOpens(page, mark(page, `${rest} with any of the other 56`));
    await expectOpens(page, overlaps.getByRole('button', { name: 'in other combinations' }));
    await expect(section(page, 'Clauses').getByRole('switch')).toHaveCount(10);
    await page.getByRole('button', { name: 'Show more clauses' }).press('Enter');
    await expect(section(page, 'Clauses').getByRole('switch')).toHaveCount(63);

    await setSource(page, `define wide: where ${names.join(' AND ')};`);
    await expect(section(page, 'Attrition')).toContainText(
      /No patient reaches the other \d+ steps/,
    );
    await expect(overlaps).toContainText('all of the other 56');
    await expectAccessible(page);
  });
});
