/** The wait for a job's first count, as the built page shows it in Chromium. */
import type { Browser } from '@playwright/test';

/** Notes when the headline first has a count, and what it is. */
const WATCH_HEADLINE = `new MutationObserver(() => {
    const text = document.querySelector('[data-testid=headline]')?.textContent ?? '';
    const count = /([\\d,]+) of [\\d,]+ patients/.exec(text)?.[1];
    if (!count || window.firstCount) return;
    const opened = performance.getEntriesByType('resource').find(({ name }) => name.endsWith('/version'));
    window.firstCount = { ms: performance.now() - opened.startTime, groups: Number(count.replaceAll(',', '')) };
    console.log(JSON.stringify(firstCount));
  }).observe(document, { childList: true, subtree: true, characterData: true })`;

export interface FirstCount {
  /** From the page's first request about the job. */
  readonly ms: number;
  readonly groups: number;
}

const PATIENCE_MS = 600_000;

/** The page opens the server's only job, on the example for its features. */
export async function timeFirstCount(browser: Browser, url: string): Promise<FirstCount> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    await page.addInitScript(WATCH_HEADLINE);
    // To poll the page would take a share of the cores that are being timed.
    const reported = page.waitForEvent('console', {
      predicate: (message) => message.text().startsWith('{"ms"'),
      timeout: PATIENCE_MS,
    });
    const [message] = await Promise.all([reported, page.goto(url)]);
    return JSON.parse(message.text()) as FirstCount;
  } finally {
    await page.close();
  }
}
