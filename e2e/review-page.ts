import { expect, type Page } from '@playwright/test';
import { article, options } from './evidence-page.ts';

export const ppv = (page: Page) => page.getByRole('group', { name: 'Positive predictive value' });

export async function draw(page: Page, inside: number, outside: number, seed = 7): Promise<void> {
  await page.getByLabel('From the cohort').fill(String(inside));
  await page.getByLabel('From outside it').fill(String(outside));
  await page.getByLabel('Seed').fill(String(seed));
  await page.getByRole('button', { name: 'Draw the sample' }).press('Enter');
  await expect(page.getByRole('button', { name: /^Draw(ing| the sample)/ })).toBeHidden();
}

/** Presses a key for each in turn, and returns their ids. */
export async function judge(page: Page, keys: string): Promise<string[]> {
  const ids: string[] = [];
  for (const key of keys) {
    const title = await page.getByRole('group', { name: 'Verdict' }).locator('b').innerText();
    await expect(article(page)).toHaveAccessibleName(title);
    ids.push(title.split(' ')[1]!);
    await page.keyboard.press(key);
    await expect(options(page).filter({ hasText: ids.at(-1) })).not.toContainText('No verdict');
  }
  return ids;
}
