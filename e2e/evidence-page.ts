import type { Locator, Page } from '@playwright/test';

export const article = (page: Page): Locator => page.getByRole('article');
export const listSize = (page: Page): Locator => page.getByTestId('list-size');

export const options = (page: Page): Locator =>
  page.getByRole('region', { name: 'Answer' }).getByRole('listbox').getByRole('option');

/** The first number in the text. */
export async function numberIn(locator: Locator): Promise<number> {
  return Number(/\d[\d,]*/.exec(await locator.innerText())?.[0].replaceAll(',', ''));
}

/** The page's first phenotype, with another threshold or other symptoms. */
export function feverSource({ limit = 100.4, also = '', context = 'Patient' } = {}): string {
  return `context ${context};
define hasFever: where Temperature.value >= ${limit};
define final hasSymptoms: where hasFever AND (hasDyspnea OR hasTachycardia${also});
`;
}
