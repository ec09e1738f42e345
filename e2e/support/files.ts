import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';

/** Drops files on the page, as from a file manager. */
export async function dropFiles(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString('base64'),
  ]);
  const dataTransfer = await page.evaluateHandle(`{
    const transfer = new DataTransfer();
    for (const [name, content] of ${JSON.stringify(encoded)}) {
      transfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
    }
    transfer;
  }`);
  const target = page.getByRole('region', { name: 'Editor' });
  await target.dispatchEvent('dragenter', { dataTransfer });
  await page.getByText('Drop to open').waitFor();
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Chooses an item of the Download menu and gives the file's text, without its byte-order mark. */
export async function download(page: Page, item: string): Promise<string> {
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
  return new TextDecoder().decode(await readFile(await (await saved).path()));
}
