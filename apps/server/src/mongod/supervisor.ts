import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';

const READY = 'Waiting for connections';

/**
 * Runs in a process of its own, between us and mongod. Its input closes however we end, kill -9
 * included, and it then stops mongod. It passes the log on only until mongod is ready: later lines
 * quote slow queries, which hold patient ids.
 */
const SUPERVISOR = `
const [program, ...args] = process.argv.slice(1);
process.umask(0o077);
const child = require('node:child_process').spawn(program, args, { windowsHide: true });
let ready = false;
for (const input of [child.stdout, child.stderr]) {
  require('node:readline').createInterface({ input }).on('line', (line) => {
    if (!ready) console.log(line);
    ready ||= line.includes('${READY}');
  });
}
const stop = () => {
  child.kill('SIGTERM');
  setTimeout(() => child.kill('SIGKILL'), 20000);
};
process.stdout.on('error', () => {});
process.stdin.on('data', () => child.kill('SIGKILL')).on('close', stop);
process.on('SIGTERM', stop).on('SIGINT', stop);
child.on('error', (error) => console.log(error.message)).on('close', () => process.exit());
`;

export interface Supervised {
  /** Shuts down cleanly. */
  readonly stop: () => Promise<void>;
  /** Ends at once, as a crash would. */
  readonly kill: () => Promise<void>;
}

/** Starts mongod and waits until it listens. If it ends first, gives its log. */
export async function supervise(
  program: string,
  args: readonly string[],
): Promise<Supervised | { readonly log: string }> {
  const child = spawn(process.execPath, ['-e', SUPERVISOR, '--', program, ...args], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
    detached: true,
    windowsHide: true,
  });
  // Writing to a supervisor that has already ended is harmless.
  child.stdin.on('error', () => {});
  const closed = once(child, 'close');
  let log = '';
  const ready = new Promise<boolean>((resolve) => {
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      log += text;
      if (log.includes(READY)) resolve(true);
    });
  });
  if (!(await Promise.race([ready, closed.then(() => false)]))) return { log };

  const handles = [child, child.stdin as Socket, child.stdout as Socket];
  for (const handle of handles) handle.unref();
  const end = async (order: string): Promise<void> => {
    for (const handle of handles) handle.ref();
    if (child.stdin.writable) child.stdin.end(order);
    await closed;
  };
  return { stop: () => end(''), kill: () => end('kill') };
}
