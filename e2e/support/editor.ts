import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

export function editorLines(page: Page): Locator {
  return page.locator('.monaco-editor .view-lines').first();
}

export function editorInput(page: Page): Locator {
  return page
    .locator('.monaco-editor')
    .getByRole('textbox', { name: /^NLPQL source/ })
    .first();
}

/** The editor holds exactly this. It is read by copying, which leaves all of it selected. */
export async function expectSource(page: Page, source: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const copied = async () => {
    await page.evaluate(`navigator.clipboard.writeText('')`);
    await editorInput(page).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+c');
    return page.evaluate('navigator.clipboard.readText()');
  };
  await expect.poll(copied).toBe(source);
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await editorInput(page).focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

/** A feature's or define's name, in a line that matches. Monaco keeps its lines in no order. */
export function nameInEditor(page: Page, name: string, line: RegExp = /./): Locator {
  const lines = editorLines(page).locator('.view-line').filter({ hasText: line });
  return lines.locator('[class*="feature-"]').getByText(name, { exact: true }).first();
}
