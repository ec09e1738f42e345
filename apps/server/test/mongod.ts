import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findMongod, startMongod, type Mongod, type MongodOptions } from '../src/mongod/index.ts';

const say = (message: string): void => void process.stderr.write(`${message}\n`);

/** Whether tests that need MongoDB can run. In CI they must. */
export async function mongodAvailable(): Promise<boolean> {
  if (process.env.NLPQL_TESTS_WITHOUT_MONGOD) return false;
  try {
    await findMongod(say);
    return true;
  } catch (error) {
    if (process.env.CI) throw error;
    say(`\n*** SKIPPING THE MONGODB TESTS ***\n${(error as Error).message}\n`);
    return false;
  }
}

export interface TestMongod extends Mongod {
  /** Starts it again after `kill`, on the same port and data. */
  readonly restart: () => Promise<void>;
}

/** A mongod in a temporary folder. `stop` removes the folder; `kill` keeps it for `restart`. */
export async function startTestMongod(
  options: Omit<MongodOptions, 'dbPath'> = {},
): Promise<TestMongod> {
  const dbPath = await mkdtemp(join(tmpdir(), 'nlpql-mongod-'));
  const remove = (): Promise<void> => rm(dbPath, { recursive: true, force: true });
  let mongod = await startMongod({ ...options, dbPath }).catch(async (error: unknown) => {
    await remove();
    throw error;
  });
  return {
    uri: mongod.uri,
    port: mongod.port,
    kill: () => mongod.kill(),
    restart: async () => {
      await mongod.kill();
      mongod = await startMongod({ ...options, dbPath, port: mongod.port });
    },
    stop: async () => {
      await mongod.kill();
      await remove();
    },
  };
}
