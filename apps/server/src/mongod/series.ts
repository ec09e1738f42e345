/** MongoDB's release series, such as 8.0. A database folder opens only with its own, or the next. */
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** What a new database gets. */
export const CURRENT_SERIES = '8.0';
/** The oldest that the driver accepts. */
export const OLDEST_SERIES = '4.4';

/** The series that have each version of the storage engine, the likeliest first. */
const BY_WIREDTIGER: Readonly<Record<string, readonly string[]>> = {
  '10.0.0': ['4.4', '5.0'],
  '10.0.1': ['5.0', '4.4'],
  '10.0.2': ['6.0', '4.4', '5.0'],
  '11.2.0': ['7.0'],
  '11.3.0': ['8.0'],
};

export function isOlder(a: string, b: string): boolean {
  return a.localeCompare(b, 'en', { numeric: true }) < 0;
}

export function canOpen(program: string, database: string): boolean {
  return !isOlder(program, database) && parseInt(program) - parseInt(database) <= 1;
}

/** `undefined` if the program does not say. */
export async function seriesOf(program: string): Promise<string | undefined> {
  const asking = promisify(execFile)(program, ['--version'], { timeout: 30_000 });
  return /version v(\d+\.\d+)/.exec((await asking.catch(() => undefined))?.stdout ?? '')?.[1];
}

/** The series that may have made a database whose workspace does not record it. None if it is new. */
export async function likelySeries(dbPath: string): Promise<readonly string[]> {
  const text = await readFile(join(dbPath, 'WiredTiger'), 'utf8').catch(() => '');
  return BY_WIREDTIGER[/\d+\.\d+\.\d+/.exec(text)?.[0] ?? ''] ?? [];
}
