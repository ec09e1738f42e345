/** Makes the manual's pictures from the built product and its demo: `npm run screenshots`. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { startServer } from '../e2e/support/server.ts';
import { findChromium } from './chromium.ts';

interface Picture {
  readonly query: string;
  /** Brings the page to the state that the picture shows. */
  readonly prepare?: (page: Page) => Promise<void>;
}

const tab = (page: Page, name: string): Locator => page.getByRole('tab', { name });
const region = (page: Page, name: string): Locator =>
  page.getByRole('region', { name, exact: true });

const PICTURES: Readonly<Record<string, Picture>> = {
  evidence: { query: 'tab=evidence' },
  results: { query: 'tab=results' },
  cohort: { query: 'tab=cohort' },
  building: {
    query: 'tab=cohort',
    prepare: async (page) => {
      await page.getByRole('button', { name: 'Hide the editor' }).click();
      await page
        .getByRole('button', { name: /^Edit hasDyspnea/ })
        .last()
        .click();
    },
  },
  terms: {
    query: 'tab=terms',
    prepare: async (page) => {
      await tab(page, 'Tasks').click();
      await page.getByRole('button', { name: 'Add SOB' }).waitFor();
      // The termset is below the editor's first screen.
      await page.getByRole('textbox', { name: /^NLPQL source/ }).focus();
      for (let line = 0; line < 17; line++) await page.keyboard.press('Control+ArrowDown');
    },
  },
  time: {
    query: 'tab=cohort',
    prepare: (page) => region(page, 'Time').evaluate((section) => section.scrollIntoView()),
  },
  editor: {
    query: 'tab=evidence',
    prepare: async (page) => {
      await tab(page, 'Features').click();
      await page.locator('.view-lines').first().getByText('hasTachycardia').first().hover();
      await page.locator('.monaco-hover:not(.hidden)').getByText('patients').first().waitFor();
    },
  },
  review: {
    query: 'tab=review',
    prepare: async (page) => {
      await page.getByLabel('Reviewer').fill('Reviewer A');
      await page.getByLabel('Seed').fill('7');
      await page.getByRole('button', { name: 'Draw the sample' }).click();
      await page.getByRole('group', { name: 'Verdict' }).waitFor();
    },
  },
};

/** Saves a picture once the page has looked the same for three seconds. */
async function saveWhenSettled(page: Page, path: string): Promise<void> {
  let last = await page.screenshot();
  for (let same = 0, tries = 0; same < 3; tries++) {
    if (tries === 60) throw new Error(`${page.url()} keeps changing.`);
    await page.waitForTimeout(1000);
    const next = await page.screenshot({ path });
    same = next.equals(last) ? same + 1 : 0;
    last = next;
  }
}

const wanted = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update'],
});
for (const [name, { query, prepare }] of Object.entries(PICTURES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  // A workspace for each picture, so that one's draft does not show in the next.
  const workspace = await mkdtemp(join(tmpdir(), 'nlpql-pictures-'));
  const server = await startServer(['--port', '0', '--workspace', workspace]);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${server.url}/?${query}`);
    await page.getByTestId('headline').getByText('rows').waitFor();
    await page.locator('.monaco-editor').first().waitFor();
    await page.addStyleTag({ content: '.monaco-editor .cursor { display: none !important }' });
    await prepare?.(page);
    await saveWhenSettled(
      page,
      fileURLToPath(new URL(`../docs/pictures/${name}.png`, import.meta.url)),
    );
    await page.close();
  } finally {
    await server.stop();
    await rm(workspace, { recursive: true, force: true });
  }
}
await browser.close();
