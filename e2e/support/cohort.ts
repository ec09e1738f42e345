import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

export const SEPSIS = `phenotype "Possible sepsis" version "1";
define hasFever: where Temperature.value >= 100.4;
define final sepsis:
  where hasFever AND (hasDyspnea OR hasTachycardia) NOT hasShock;`;

export function section(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

/** What the server counts for an expression by itself, such as "416 patients". */
export async function countOf(
  page: Page,
  expression: string,
  context = 'patient',
): Promise<string> {
  const { origin, searchParams } = new URL(page.url());
  const response = await page.request.post(`${origin}/api/jobs/${searchParams.get('job')}/counts`, {
    headers: { origin },
    data: { source: `define probe: where ${expression};`, context },
  });
  const { groups } = (await response.json()).defines[0];
  return `${groups.toLocaleString('en-US')} ${context}${groups === 1 ? '' : 's'}`;
}

/** Presses Enter on a number, checks that its list is that long, and goes back. */
export async function expectOpens(page: Page, mark: Locator, size?: string): Promise<void> {
  const label = (await mark.getAttribute('aria-label'))!;
  await mark.press('Enter');
  await expect(page.getByTestId('list-size'), label).toHaveText(size ?? /^\S+ \w+/.exec(label)![0]);
  await page.goBack();
  await expect(mark).toBeVisible();
}
