import { join } from 'node:path';
import { counted } from '@nlpql/evaluator';
import { startMongod } from '../src/mongod/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import { writeDemoFile } from './demo-file.ts';
import { benchEmbedded } from './embedded.ts';
import { benchMongo, loadMongo } from './mongodb-job.ts';
import { progress } from './report.ts';
import type { Costs, Setting } from './setting.ts';
import { benchTime } from './time.ts';

/** Builds a job of one size and prints its figures. Without `cacheGb` it leaves MongoDB out. */
export async function benchJobSize(
  given: Pick<Setting, 'size' | 'runs' | 'folder' | 'browser'>,
  cacheGb?: number,
): Promise<Costs> {
  const { size, runs, folder } = given;
  const setting = {
    ...given,
    file: join(folder, 'results.jsonl'),
    workspace: join(folder, 'workspace'),
  };
  const title = counted(size, 'result');
  progress(`building a job of ${title}`);
  await writeDemoFile(setting.file, { results: size });
  const { answers, costs } = await benchEmbedded(setting);
  const embedded = new EmbeddedStore(setting.workspace);
  if (cacheGb === undefined) {
    await benchTime(title, { Embedded: embedded }, runs);
    return costs;
  }
  const args = ['--wiredTigerCacheSizeGB', String(cacheGb)];
  const mongod = await startMongod({ dbPath: join(folder, 'mongod'), args });
  const mongo = await connectMongo(mongod.uri, { seconds: 3600 });
  try {
    await loadMongo(mongo, setting);
    await benchTime(title, { MongoDB: mongo, Embedded: embedded }, runs);
    return { ...costs, ...(await benchMongo(mongo, { ...setting, uri: mongod.uri }, answers)) };
  } finally {
    await mongo.close();
    await mongod.kill();
  }
}
