import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { editorInput } from './editor.ts';

/** Such as "hasSymptoms: 214 of 1,200 patients, 1,843 rows". */
export function headline(page: Page): Locator {
  return page.getByTestId('headline');
}

/** Replaces the editor's text by pasting, and leaves the cursor at its end. */
export async function setSource(page: Page, source: string): Promise<void> {
  await editorInput(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(source)})`);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name }).click();
}

/** axe finds nothing serious or critical, in the light theme or the dark. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
      );
    expect(found, `axe, ${colorScheme} theme`).toEqual([]);
  }
}
