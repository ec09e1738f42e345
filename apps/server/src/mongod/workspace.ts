import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../errors.ts';
import { exists } from '../workspace/files.ts';
import { withLock } from '../workspace/lock.ts';
import {
  databaseSeries,
  logIn,
  lostPassword,
  openAccess,
  recordedSeries,
  uriOf,
  writeAccess,
} from './access.ts';
import { findMongod } from './find.ts';
import { isListening } from './ports.ts';
import type { Notify } from './programs.ts';
import { likelySeries } from './series.ts';
import { startMongod, type Mongod } from './start.ts';

interface WorkspaceMongod {
  /** Holds the password: never log it. */
  readonly uri: string;
  /** Stops mongod if this process started it. */
  readonly stop: () => Promise<void>;
}

interface SharedMongod {
  readonly uri: string;
  readonly port: number;
  readonly started?: Mongod;
}

const RETRY_MS = 250;
/** A mongod whose owner has died is shutting down, unless it still listens after this many tries. */
const ORPHAN_RETRIES = 20;
const WATCH_MS = 1000;

function isAlive(pid: number | undefined): boolean {
  try {
    return pid !== undefined && pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function mayBeInUse(dbPath: string): Promise<boolean> {
  try {
    return isAlive(Number(await readFile(join(dbPath, 'mongod.lock'), 'utf8')));
  } catch (error) {
    // Windows refuses to read the file while mongod holds it.
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}

async function attachOrStart(
  folder: string,
  program: string,
  fixedPort?: number,
): Promise<SharedMongod> {
  const file = join(folder, 'access.json');
  const dbPath = join(folder, 'data');
  const access = await openAccess(file);
  const saved = fixedPort ?? access.port;
  for (let tries = 0; ; tries++) {
    const taken = saved !== undefined && (await isListening(saved));
    if (taken && (await mayBeInUse(dbPath))) {
      if (isAlive(access.owner) || tries >= ORPHAN_RETRIES) {
        if (await logIn(access, saved)) return { uri: uriOf(access, saved), port: saved };
        throw lostPassword(file);
      }
    } else {
      let started: Mongod | undefined;
      try {
        const port = taken ? fixedPort : saved;
        started = await startMongod({ dbPath, port, args: ['--auth'], program });
        if (!(await logIn(access, started.port))) throw lostPassword(file);
        const series = await databaseSeries(uriOf(access, started.port));
        await writeAccess(file, { ...access, series, port: started.port, owner: process.pid });
        return { uri: uriOf(access, started.port), port: started.port, started };
      } catch (error) {
        await started?.stop();
        const isConflict = error instanceof Failure && error.kind === 'conflict';
        if (!isConflict || tries >= ORPHAN_RETRIES) throw error;
      }
    }
    await sleep(RETRY_MS);
  }
}

/** The series that may have made the workspace's database; none if there is no database yet. */
async function seriesIn(folder: string): Promise<readonly string[]> {
  const dbPath = join(folder, 'data');
  const series = (await exists(dbPath))
    ? await recordedSeries(join(folder, 'access.json'))
    : undefined;
  return series ? [series] : likelySeries(dbPath);
}

function connect(folder: string, program: string, fixedPort?: number): Promise<SharedMongod> {
  return withLock(join(folder, 'starting'), () => attachOrStart(folder, program, fixedPort));
}

/**
 * The workspace's own MongoDB, with authentication on. A second process shares the running one.
 * If mongod ends, by a crash or with the process that started it, it is started again at `uri`.
 */
export async function startWorkspaceMongod(
  workspaceDir: string,
  log: Notify,
): Promise<WorkspaceMongod> {
  const folder = join(workspaceDir, 'mongod');
  // A first fetch is slow, so it happens outside the lock.
  const program = await findMongod(log, await seriesIn(folder));
  let connection = await connect(folder, program);

  let restarting: Promise<void> | undefined;
  let wasUp = true;
  const restartIfDown = async (): Promise<void> => {
    if (!(await isListening(connection.port))) {
      if (wasUp) log("The workspace's MongoDB has stopped; starting it again.");
      connection = await connect(folder, program, connection.port);
    }
    wasUp = true;
  };
  const watch = setInterval(() => {
    restarting ??= restartIfDown()
      .catch((error: unknown) => {
        if (wasUp) log(error instanceof Error ? error.message : String(error));
        wasUp = false;
      })
      .finally(() => (restarting = undefined));
  }, WATCH_MS).unref();

  return {
    uri: connection.uri,
    stop: async () => {
      clearInterval(watch);
      await restarting;
      await connection.started?.stop();
    },
  };
}
