import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { countOf, SEPSIS } from './support/cohort.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const RARE = 'Temperature.value >= 104.4';

async function present(page: Page, source: string, define: string): Promise<void> {
  await setSource(page, source);
  await expect(headline(page)).toContainText(define);
  await page.getByRole('button', { name: 'Present' }).press('Enter');
  await expect(page.getByTestId('presented-count')).toBeVisible();
}

async function download(page: Page) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download HTML' }).click();
  const file = await started;
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return { path, name: file.suggestedFilename(), html: await readFile(path, 'utf8') };
}

test.beforeEach(({ workbench }) => workbench.open('?tab=cohort'));

test('one click gives a page that fits a projector, prints, and downloads as it looks', async ({
  page,
  context,
}) => {
  await present(page, SEPSIS, 'sepsis');
  const report = page.getByRole('article');
  const count = await countOf(
    page,
    'Temperature.value >= 100.4 AND (hasDyspnea OR hasTachycardia) NOT hasShock',
  );
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Possible sepsis');
  await expect(page.getByTestId('presented-count')).toContainText(
    `${count.split(' ')[0]} of 1,200 patients`,
  );
  await expect(report).toContainText('hasFever, meaning a Temperature value of at least 100.4');
  await expect(report.getByRole('row')).toHaveCount(5);
  await expect(report).toContainText('In the cohort');
  await expect(report.getByRole('button')).toHaveCount(0);
  await expect(report.locator('footer')).toBeInViewport();
  await expectAccessible(page);

  const { path, name, html } = await download(page);
  expect(name).toBe('Possible-sepsis.html');
  expect(html).not.toMatch(/<script|<link|url\((?!"data:)|src=|href=|<mark/);
  const file = await context.newPage();
  await file.goto(pathToFileURL(path).href);
  const looks = (each: Page) =>
    each.evaluate(`[...document.querySelectorAll('article:has(h1) *')].map((element) => {
      const { display, color, backgroundColor, fontSize } = getComputedStyle(element);
      return [element.textContent, display, color, backgroundColor, fontSize].join();
    })`);
  expect(await looks(file)).toEqual(await looks(page));
  expect(
    (await new AxeBuilder({ page: file }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations,
  ).toEqual([]);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: 'Print' })).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(headline(page)).toBeVisible();
});

test('a small cohort is masked until the presenter says otherwise', async ({ page }) => {
  await present(page, `context Document;\ndefine rare: where ${RARE};`, 'rare');
  const count = Number.parseInt(await countOf(page, RARE, 'document'));
  expect(count).toBeGreaterThan(0);
  expect(count).toBeLessThan(11);
  await expect(page.getByTestId('presented-count')).toHaveText(
    /^Fewer than 11 of [\d,]+ documents$/,
  );
  expect((await download(page)).html).not.toContain(`${count} documents in rare`);
  await page.getByRole('checkbox', { name: 'Show identifiers' }).press('Space');
  await expect(page.getByText('No document is listed while')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Mask counts' }).press('Space');
  await expect(page.getByTestId('presented-count')).toHaveText(new RegExp(`^${count} of`));
  const { html } = await download(page);
  expect(html).toContain(`${count} documents in rare`);
  expect(html).toContain('Small counts are not masked.');
});

test('identifiers come only on request, with a warning, and not on the next visit', async ({
  page,
}) => {
  const title = '<img src=x onerror=alert(1)>';
  await present(page, SEPSIS.replace('Possible sepsis', title), 'sepsis');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  const report = page.getByRole('article');
  const before = (await download(page)).html;
  await page.getByRole('checkbox', { name: 'Show identifiers' }).press('Space');
  await expect(report).toContainText('Not de-identified.');
  const id = (await report.locator('[scope=rowgroup]').first().textContent())!;
  await expect(report.locator('mark').first()).toBeVisible();
  await expectAccessible(page);
  const { html, name } = await download(page);
  expect(name).toMatch(/^[\w-]+-not-de-identified\.html$/);
  expect(html).toContain('Not de-identified.');
  expect(html).not.toContain('<img');
  expect([before.includes(`>${id}<`), html.includes(`>${id}<`)]).toEqual([false, true]);

  const cohort = report.getByRole('button', { name: /in sepsis$/ });
  const size = `${await cohort.textContent()} patients`;
  await cohort.press('Enter');
  await expect(page.getByTestId('list-size')).toHaveText(size);
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('checkbox', { name: 'Show identifiers' })).not.toBeChecked();
});
