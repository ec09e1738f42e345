import { mkdir } from 'node:fs/promises';
import { Failure } from '../errors.ts';
import { findMongod, type Notify } from './find.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { supervise, type Supervised } from './supervisor.ts';

export interface MongodOptions {
  readonly dbPath: string;
  /** A free one by default. */
  readonly port?: number;
  readonly args?: readonly string[];
  readonly log?: Notify;
}

export interface Mongod extends Supervised {
  readonly uri: string;
  readonly port: number;
}

const PORT_ATTEMPTS = 5;
const CACHE_OPTION = '--wiredTigerCacheSizeGB';

function commandLine({ dbPath, args = [] }: MongodOptions, port: number): string[] {
  return [
    ['--dbpath', dbPath, '--port', String(port), '--bind_ip', LOOPBACK],
    ['--setParameter', 'diagnosticDataCollectionEnabled=false'],
    process.platform === 'win32' ? [] : ['--nounixsocket'],
    args.some((arg) => arg.startsWith(CACHE_OPTION)) ? [] : [CACHE_OPTION, '0.5'],
    args,
  ].flat();
}

/** The first error of mongod's JSON log, or the plain text it printed before logging began. */
function firstError(log: string): string {
  const lines = log.split('\n').filter(Boolean);
  const line = lines.find((text) => !text.startsWith('{') || /"s":"[EF]"/.test(text));
  return line?.replace(/^\{.*?"msg":/, '').slice(0, 400) ?? 'it ended without a message';
}

/**
 * Starts a mongod on loopback that never outlives this process. A port or data folder that is
 * taken is a `conflict` failure.
 */
export async function startMongod(options: MongodOptions): Promise<Mongod> {
  const program = await findMongod(options.log ?? console.error);
  await mkdir(options.dbPath, { recursive: true, mode: 0o700 });
  for (let attempt = 1; ; attempt++) {
    const port = options.port || (await freePort());
    const started = await supervise(program, commandLine(options, port));
    if (!('log' in started)) return { ...started, port, uri: `mongodb://${LOOPBACK}:${port}` };
    if (started.log.includes('DBPathInUse')) {
      throw new Failure('conflict', `Another mongod is using ${options.dbPath}.`);
    }
    if (!started.log.includes('Address already in use')) {
      throw new Failure('unavailable', `${program} did not start: ${firstError(started.log)}`);
    }
    if (options.port || attempt === PORT_ATTEMPTS) {
      throw new Failure('conflict', `mongod did not start: port ${port} is taken.`);
    }
  }
}
