import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../apps/server/bin/nlpql.js', import.meta.url));

export interface Server {
  readonly url: string;
  readonly stop: (signal?: NodeJS.Signals) => Promise<void>;
}

// A developer's own database or token must not reach the tests.
const { MONGODB_URI: _uri, NLPQL_TOKEN: _token, ...inherited } = process.env;

/** Starts the built `nlpql serve` and waits for the address that it prints. */
export async function startServer(
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
  command = COMMAND,
): Promise<Server> {
  const child = spawn(process.execPath, [command, 'serve', ...args], {
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  let output = '';
  let log = '';
  child.stderr.on('data', (data) => (log = (log + data).slice(-4000)));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (data) => {
      const address = /(http:\/\/[^\s/]+)\S*\s/.exec((output += data));
      if (address) resolve(address[1]!);
    });
    exited.then(() => reject(new Error(`nlpql serve ended early:\n${output}${log}`)), reject);
  });
  return {
    url,
    stop: async (signal = 'SIGTERM') => {
      child.kill(signal);
      await exited;
    },
  };
}
