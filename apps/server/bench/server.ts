import { execFile, spawn } from 'node:child_process';
import type { ChildProcess, ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const BIN = fileURLToPath(new URL('../bin/nlpql.js', import.meta.url));

export interface Server {
  readonly baseUrl: string;
  /** Its resident memory in bytes. */
  memory(): Promise<number>;
}

/** Starts the built command. */
export function startCommand(args: readonly string[]): ChildProcessByStdio<null, Readable, null> {
  const env = { ...process.env, MONGODB_URI: '', NLPQL_TOKEN: '' };
  return spawn(process.execPath, [BIN, ...args], { env, stdio: ['ignore', 'pipe', 'ignore'] });
}

export async function memoryOf({ pid }: ChildProcess): Promise<number> {
  // Starting `ps` from a large process would take its share of the cores that are being timed.
  const status = await readFile(`/proc/${pid}/status`, 'utf8').catch(() => '');
  const kilobytes =
    /VmRSS:\s*(\d+)/.exec(status)?.[1] ??
    (await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)])).stdout;
  return Number(kilobytes) * 1024;
}

/** Runs the work against the built `nlpql serve`, in a process of its own. */
export async function withServer<T>(
  args: readonly string[],
  work: (server: Server) => Promise<T>,
): Promise<T> {
  const child = startCommand(['serve', '--port', '0', ...args]);
  const closed = once(child, 'close');
  const memory = (): Promise<number> => memoryOf(child);
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      const baseUrl = /http:\S+/.exec(line)?.[0];
      if (baseUrl) return await work({ baseUrl, memory });
    }
    throw new Error('The server did not start.');
  } finally {
    child.kill();
    await closed;
  }
}
