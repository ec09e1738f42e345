import type { Page } from '@playwright/test';

/** Chromium reports each main-thread task of over 50 ms. */
const OBSERVE = `window.longTasks = [];
  window.taskObserver ??= new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longTasks.push(duration);
  });
  taskObserver.observe({ type: 'longtask' })`;
const STALL = `setTimeout(() => { for (const end = performance.now() + 80; performance.now() < end; ); })`;
/** For what the page still does after the last key. */
const SETTLE_MS = 1500;

/** The lengths, in milliseconds, of the tasks of over 50 ms that the action causes. */
export async function longTasksOf(page: Page, action: () => Promise<unknown>): Promise<number[]> {
  await page.waitForTimeout(SETTLE_MS);
  await page.evaluate(OBSERVE);
  await action();
  await page.waitForTimeout(SETTLE_MS);
  return page.evaluate<number[]>('longTasks');
}

export async function proveLongTasksAreSeen(page: Page): Promise<void> {
  const seen = await longTasksOf(page, () => page.evaluate(STALL));
  if (seen.length === 0) throw new Error('This browser does not report long tasks.');
}
