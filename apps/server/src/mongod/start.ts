import { mkdir } from 'node:fs/promises';
import { Failure } from '../errors.ts';
import { findMongod } from './find.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { supervise, type Supervised } from './supervisor.ts';

export interface MongodOptions {
  readonly dbPath: string;
  /** A free one by default. */
  readonly port?: number;
  readonly args?: readonly string[];
  /** By default, the one that `findMongod` gives. */
  readonly program?: string;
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

function errorIn(line: string): string | undefined {
  if (!line.startsWith('{')) return line;
  try {
    const { s: severity, msg, attr } = JSON.parse(line);
    const detail = attr?.error?.errmsg ?? attr?.error ?? attr?.message;
    if (severity !== 'E' && severity !== 'F') return undefined;
    return typeof detail === 'string' ? `${msg}: ${detail}` : msg;
  } catch {
    return undefined;
  }
}

/** From the first error of mongod's JSON log, or the plain text it printed before logging began. */
function whyNotStarted(program: string, dbPath: string, log: string): string {
  if (
    /Wrong mongod version|too recent to start up|incompatible with|Failed to start up WiredTiger under any/.test(
      log,
    )
  ) {
    const series = /featureCompatibilityVersion\W+version\W+(\d+\.\d+)/.exec(log)?.[1];
    return `${program} cannot open ${dbPath}, which ${series ? `needs MongoDB ${series}` : 'another series of MongoDB made'}. Name that series' mongod in MONGOD.`;
  }
  const error = log.split('\n').map(errorIn).find(Boolean);
  return `${program} did not start: ${error ?? 'it ended without a message'}`;
}

/**
 * Starts a mongod on loopback that never outlives this process. A port or data folder that is
 * taken is a `conflict` failure.
 */
export async function startMongod(options: MongodOptions): Promise<Mongod> {
  const program = options.program ?? (await findMongod(console.error));
  await mkdir(options.dbPath, { recursive: true, mode: 0o700 });
  for (let attempt = 1; ; attempt++) {
    const port = options.port || (await freePort());
    const started = await supervise(program, commandLine(options, port));
    if (!('log' in started)) return { ...started, port, uri: `mongodb://${LOOPBACK}:${port}` };
    if (started.log.includes('DBPathInUse')) {
      throw new Failure('conflict', `Another mongod is using ${options.dbPath}.`);
    }
    if (!started.log.includes('Address already in use')) {
      throw new Failure('unavailable', whyNotStarted(program, options.dbPath, started.log));
    }
    if (options.port || attempt === PORT_ATTEMPTS) {
      throw new Failure('conflict', `mongod did not start: port ${port} is taken.`);
    }
  }
}
