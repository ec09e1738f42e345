import type { Locator } from '@playwright/test';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const MIXED =
  'define X: where Temperature.value >= 100 + 0.4 AND (hasRigors OR hasNausea) AND (Meas.dimension_X >= 15);';

/** Monaco draws a highlight as an empty box behind the text, and may replace it while we look. */
function textUnder(box: Locator) {
  return box.evaluate((element) => {
    const { left, right, top, height } = element.getBoundingClientRect();
    const page = element.ownerDocument;
    const [from, to] = [left + 1, right - 1].map((x) =>
      page.caretPositionFromPoint(x, top + height / 2),
    );
    if (!from || !to) return undefined;
    const range = page.createRange();
    range.setStart(from.offsetNode, from.offset);
    range.setEnd(to.offsetNode, to.offset);
    return range.toString();
  });
}

test('every stage follows typing, with no answer from any server', async ({ page, workbench }) => {
  await workbench.open();
  await expect(headline(page)).toContainText('rows');
  await setSource(page, 'define X: where hasShock;');
  await expect(headline(page)).toContainText('X: ');
  await page.route('**/*', (route) => route.abort());

  await setSource(page, MIXED);
  for (const [name, text] of Object.entries({
    Folded:
      '( ( ( Temperature.value GE 100.4 ) AND ( hasRigors OR hasNausea ) ) AND ( Meas.dimension_X GE 15 ) )',
    'After substitution': '(m0) AND (hasRigors OR hasNausea) AND (m1)',
    'X, tidied': 'm0 AND (hasRigors OR hasNausea) AND m1',
    'm0, explicit': '(nlpql_feature == Temperature) AND (value >= 100.4)',
    'X in postfix': 'm0 hasRigors hasNausea OR AND m1 AND',
    'With n-ary operators': 'm0 hasRigors hasNausea OR m1 AND3',
  })) {
    await expect(page.getByRole('toolbar', { name, exact: true })).toHaveText(text);
  }
  await expect(page.getByText('m1 stands for Meas.dimension_X >= 15')).toBeAttached();
  await expect(
    page.getByText('max([Temperature.value >= 100.4], hasRigors + hasNausea,'),
  ).toBeAttached();

  await page.getByRole('radio', { name: 'Step by step' }).click();
  await expect(page.getByText('An illustration')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Pipeline of X' })).toContainText('ntuple');
});

test('pointing at a token lights its place, and the pipeline can be copied', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, MIXED);
  const tokens = page.getByRole('toolbar', { name: 'Tokens' });
  const lit = page.locator('.monaco-editor .pointed-at');
  await tokens.getByRole('button', { name: 'hasRigors' }).hover();
  await expect.poll(() => textUnder(lit)).toBe('hasRigors');
  await page.mouse.move(0, 0);
  await expect(lit).toHaveCount(0);
  await tokens.getByRole('button').first().focus();
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => textUnder(lit)).toBe('>=');

  for (const [link, stage] of [
    ['Type', 'Type'],
    ['Postfix', 'N-ary logic'],
    ['Rows', 'Evidence groups'],
    ['Pipeline', 'Cohort query'],
  ]) {
    const button = page
      .getByRole('navigation', { name: 'Stages' })
      .getByRole('button', { name: link });
    await button.click();
    await expect(button).toHaveAttribute('aria-current', 'step');
    await expect(page.getByRole('group', { name: stage, exact: true })).toBeInViewport();
  }
  await expectAccessible(page);

  const query = page.getByRole('group', { name: 'Cohort query', exact: true });
  for (const [dialect, start] of [
    ['mongosh', 'db.getSiblingDB("nlp").getCollection("phenotype_results").aggregate(['],
    ['pymongo', 'list(client["nlp"]["phenotype_results"].aggregate(['],
  ] as const) {
    await query.getByRole('button', { name: `Copy for ${dialect}` }).click();
    await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toContain(start);
  }
});
