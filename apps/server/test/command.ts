import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch.ts';
import { clientOf } from './serve.ts';

const BIN = fileURLToPath(new URL('../bin/nlpql.js', import.meta.url));

export interface Launch {
  readonly env?: Record<string, string>;
  readonly cwd?: string;
  /** The command's file, in place of this checkout's. */
  readonly bin?: string;
  /** The largest file that it may write, in blocks of 1,024 bytes. */
  readonly fileLimit?: number;
}

/** Starts the built command, with an empty workspace of its own unless a flag names one. */
export function launch(args: string[], { env, cwd, bin = BIN, fileLimit }: Launch = {}) {
  const limit =
    fileLimit === undefined ? [] : ['bash', '-c', `ulimit -f ${fileLimit}; exec "$@"`, 'bash'];
  const [program, ...rest] = [...limit, process.execPath, bin, ...args];
  const child = spawn(program!, rest, {
    cwd,
    env: {
      ...process.env,
      MONGODB_URI: '',
      NLPQL_TOKEN: '',
      NLPQL_WORKSPACE: scratchFolder(),
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

/** Runs the built command to its end. */
export function nlpql(args: string[], options?: Launch) {
  return launch(args, options).ended;
}

/** Starts `nlpql serve` on a free port and waits for its address. */
export async function serve(args: string[] = [], options?: Launch) {
  const server = launch(['serve', '--port', '0', ...args], options);
  const url = await new Promise<string>((resolve, reject) => {
    server.child.stdout.on('data', () => {
      const address = /http:\S+(?=\n)/.exec(server.output.stdout);
      if (address) resolve(address[0]);
    });
    void server.ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { ...server, url, call: clientOf(url) };
}
