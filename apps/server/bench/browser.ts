/** The built page in Chromium, on the embedded store. */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatCount } from '@nlpql/evaluator';
import { chromium } from '@playwright/test';
import type { Browser, Page } from '@playwright/test';
import { findChromium } from '../../../scripts/chromium.ts';
import { importResults } from '../src/import/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { writeDemoFile } from './demo-file.ts';
import { largeSource } from './large-source.ts';
import { longTasksOf, proveLongTasksAreSeen } from './long-tasks.ts';
import { median } from './measure.ts';
import { printVerdicts, progress, time } from './report.ts';
import type { Verdict } from './report.ts';
import { withServer } from './server.ts';

const PATIENTS = 105_000;
const EVERYONE = `define final everyone: where Temperature OR hasDyspnea OR hasTachycardia OR hasNausea
  OR hasVomiting OR hasRigors OR hasShock OR LesionMeasurement OR Meas;`;
const TYPED = ['define typed: where ', 'hasShock AND ', 'Temperature.value >= 101.5;\n'];
const PATIENT_ROW = '[role=option][aria-selected=true]';
const EDITOR_LINE = '.monaco-editor .view-line';

/** Notes when the first patient and the first line of Monaco enter the page. */
const WATCH_ARRIVALS = `window.arrivals = {};
  new MutationObserver(() => {
    if (document.querySelector('${PATIENT_ROW}')) arrivals.results ??= performance.now();
    if (document.querySelector('${EDITOR_LINE}')) arrivals.monaco ??= performance.now();
  }).observe(document, { childList: true, subtree: true })`;

interface Arrivals {
  readonly results: number;
  readonly monaco: number;
}

/** Each visit has an empty cache. */
async function visit<T>(
  browser: Browser,
  url: string,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    await page.addInitScript(WATCH_ARRIVALS);
    await page.goto(url);
    for (const selector of [PATIENT_ROW, EDITOR_LINE])
      await page.locator(selector).first().waitFor();
    return await work(page);
  } finally {
    await page.close();
  }
}

/** Types a define at the end, with pauses in which the file compiles and the counts arrive. */
async function type(page: Page): Promise<number[]> {
  await page.getByRole('textbox', { name: /^NLPQL source/ }).focus();
  await page.keyboard.press('ControlOrMeta+End');
  const tasks = await longTasksOf(page, async () => {
    for (const words of TYPED) {
      await page.keyboard.type(words, { delay: 120 });
      await page.waitForTimeout(1200);
    }
  });
  await page.getByTestId('headline').getByText('typed').waitFor();
  return tasks;
}

/** Turns the wheel, then leaps through the whole list as a drag of its scroll bar does. */
async function scroll(page: Page): Promise<{ patients: number; tasks: number[] }> {
  const patients = Number(await page.locator(PATIENT_ROW).getAttribute('aria-setsize'));
  await page.locator(PATIENT_ROW).hover();
  const tasks = await longTasksOf(page, async () => {
    for (const pixels of [300, patients / 3]) {
      for (let turn = 0; turn < 100; turn++) {
        await page.mouse.wheel(0, pixels);
        await page.waitForTimeout(16);
      }
    }
  });
  await page.locator(`[role=option][aria-posinset="${patients}"]`).waitFor();
  return { patients, tasks };
}

function noLongTask(work: string, runs: readonly (readonly number[])[]): Verdict {
  const count = median(runs.map(({ length }) => length));
  const longest = median(runs.map((tasks) => Math.max(0, ...tasks)));
  const measured = count === 0 ? 'none' : `${count}, the longest ${time(longest)}`;
  return [`${work}: tasks over 50 ms`, measured, 'none', count === 0 ? 'met' : 'MISSED'];
}

async function workspaceWith(folder: string, source: string): Promise<string> {
  await mkdir(join(folder, 'phenotypes'), { recursive: true });
  await writeFile(join(folder, 'phenotypes', 'bench.nlpql'), source);
  return folder;
}

async function measure(browser: Browser, folder: string, runs: number): Promise<Verdict[]> {
  const repeat = <T>(
    workspace: string,
    query: string,
    work: (page: Page) => Promise<T>,
  ): Promise<T[]> =>
    withServer(['--workspace', workspace], async ({ baseUrl }) => {
      const values: T[] = [];
      while (values.length < runs) values.push(await visit(browser, baseUrl + query, work));
      return values;
    });

  progress('Chromium: first visit');
  const arrivals = await repeat(join(folder, 'empty'), '?job=12345', async (page) => {
    await proveLongTasksAreSeen(page);
    return page.evaluate<Arrivals>('arrivals');
  });
  const results = median(arrivals.map((each) => each.results));
  const monaco = median(arrivals.map((each) => each.monaco));

  progress('Chromium: typing');
  const typing = await repeat(
    await workspaceWith(join(folder, 'large'), largeSource()),
    '?job=12345&phenotype=bench',
    type,
  );

  progress('Chromium: scrolling');
  const workspace = await workspaceWith(join(folder, 'many'), EVERYONE);
  await writeDemoFile(join(folder, 'many.jsonl'), { patients: PATIENTS });
  await importResults(join(folder, 'many.jsonl'), new EmbeddedStore(workspace));
  const scrolling = await repeat(workspace, '?phenotype=bench', scroll);

  return [
    noLongTask('Typing in 88 kB', typing),
    noLongTask(
      `Scrolling ${formatCount(scrolling[0]?.patients ?? 0)} patients`,
      scrolling.map(({ tasks }) => tasks),
    ),
    [
      'First visit: results, then Monaco',
      `${time(results)}, ${time(monaco)}`,
      'results first',
      results < monaco ? 'met' : 'MISSED',
    ],
  ];
}

export async function withChromium<T>(work: (browser: Browser) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

export function benchBrowser(folder: string, runs: number): Promise<void> {
  return withChromium(async (browser) =>
    printVerdicts(`Chromium ${browser.version()}`, await measure(browser, folder, runs)),
  );
}
