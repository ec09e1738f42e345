import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser for the tests: NLPQL_CHROMIUM, else one on PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  const setting = process.env.NLPQL_CHROMIUM;
  if (setting && !existsSync(setting)) {
    throw new Error(`NLPQL_CHROMIUM names ${setting}, which does not exist.`);
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}
