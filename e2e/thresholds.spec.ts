import type { Locator, Page } from '@playwright/test';
import { countOf, expectOpens, section, SEPSIS } from './support/cohort.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const editor = (page: Page) => section(page, 'Editor').locator('.view-lines');

async function undo(page: Page): Promise<void> {
  await editor(page).click({ position: { x: 2, y: 2 } });
  await page.keyboard.press('ControlOrMeta+z');
}

/** Presses on a handle, and gives what moves it so many pixels from there. */
async function grip(page: Page, handle: Locator) {
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  return (pixels: number) => page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 6 });
}

test.beforeEach(({ workbench }) => workbench.open('?tab=cohort'));

test('a drag edits a used define as one undo step, and the counts follow on the way', async ({
  page,
}) => {
  await setSource(page, SEPSIS);
  await expect(section(page, 'Clauses')).toContainText('sepsis');
  const handle = page.getByRole('slider', { name: 'Threshold of Temperature.value >=' });
  const moveTo = await grip(page, handle);
  for (const pixels of [60, 140]) {
    await moveTo(pixels);
    const value = Number(await handle.getAttribute('aria-valuenow'));
    expect(value).toBeGreaterThan(100.4);
    await expect(editor(page)).toContainText(`Temperature.value >= ${value};`);
    const fever = await countOf(page, `Temperature.value >= ${value}`);
    await expect(
      section(page, 'Clauses').getByRole('button', { name: `${fever} with hasFever` }),
    ).toBeVisible();
  }
  await page.mouse.up();
  await expect(headline(page)).toContainText('sepsis');
  await undo(page);
  await expect(editor(page)).toContainText('Temperature.value >= 100.4;');
});

test('a run of keys is one undo step, and Escape puts back a folded threshold', async ({
  page,
}) => {
  await setSource(page, 'define cool: where -(50 * 2) < -Temperature.value;');
  const handle = page.getByRole('slider', { name: 'Threshold of -Temperature.value >' });
  await expect(section(page, 'Thresholds')).toContainText('replaces -(50 * 2) with a number');
  await handle.press('ArrowLeft');
  await expect(editor(page)).toContainText('where -100.1 < -Temperature.value;');
  await handle.press('Escape');
  await expect(editor(page)).toContainText('where -(50 * 2) < -Temperature.value;');
  for (const key of ['ArrowRight', 'ArrowUp', 'PageUp']) await handle.press(key);
  await expect(editor(page)).toContainText('where -98.8 < -Temperature.value;');
  await expect(section(page, 'Thresholds')).toContainText(
    await countOf(page, 'Temperature.value < 98.8'),
  );
  await undo(page);
  await expect(editor(page)).toContainText('where -(50 * 2) < -Temperature.value;');
});

test('a range has two handles, and a field of a define has its own', async ({ page }) => {
  await setSource(
    page,
    `define mid: where Lesion.dimension_X > 9
  AND Lesion.dimension_X <= 30;
define wide: where mid.dimension_Y >= 8;`,
  );
  await page.getByRole('slider', { name: /dimension_X >$/ }).press('ArrowRight');
  await page.getByRole('slider', { name: /dimension_X <=$/ }).press('ArrowLeft');
  await page.getByRole('slider', { name: 'mid.dimension_Y >=' }).press('ArrowRight');
  await expect(editor(page)).toContainText('dimension_X > 10');
  await expect(editor(page)).toContainText('dimension_X <= 29;');
  await expect(editor(page)).toContainText('mid.dimension_Y >= 9;');
  const all = 'Lesion.dimension_X > 10 AND Lesion.dimension_X <= 29 AND Lesion.dimension_Y >= 9';
  await expect(
    page.getByRole('button', { name: `${await countOf(page, all)} in wide` }),
  ).toBeVisible();
  await expectOpens(page, page.getByRole('button', { name: 'but no number for mid.dimension_Y' }));
  await expectAccessible(page);
});

test('a calculation on two fields has a box for its number', async ({ page }) => {
  const area = 'Lesion.dimension_X * Lesion.dimension_Y';
  await setSource(page, `define large: where\n${area} > 100;`);
  await page.getByRole('spinbutton').fill('250');
  await expect(editor(page)).toContainText('> 250;');
  await expect(section(page, 'Thresholds')).toContainText(await countOf(page, `${area} > 250`));
});

test('a bar counts results, and says how many patients it opens', async ({ page }) => {
  const thresholds = section(page, 'Thresholds');
  await expect(thresholds).toContainText('Bars count results, not patients.');
  await thresholds.getByRole('button', { name: /^100.2 to under 100.4: \d+ results$/ }).focus();
  await page.keyboard.press('ArrowRight');
  const bar = thresholds.getByRole('button', { name: /^100.4 to under 100.6/ });
  await expect(bar).toBeFocused();
  const patients = await countOf(page, 'Temperature.value >= 100.4 AND Temperature.value < 100.6');
  await expect(thresholds).toContainText(`Opens ${patients}.`);
  await expectOpens(page, bar, patients);
});
