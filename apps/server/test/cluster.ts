import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MongoClient } from 'mongodb';
import { findMongod } from '../src/mongod/find.ts';
import { freePort } from '../src/mongod/ports.ts';
import { executable, isProgram } from '../src/mongod/programs.ts';
import { supervise } from '../src/mongod/supervisor.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';

/** The `mongos` beside the `mongod` in use. The copy on PyPI has none. */
export async function findMongos() {
  const program = join(dirname(await findMongod(() => {})), executable('mongos'));
  return isProgram(program) ? program : undefined;
}

async function replicaSetOfOne(name: string, role: string) {
  const small = ['--wiredTigerCacheSizeGB', '0.25', '--oplogSize', '200'];
  const mongod = await startTestMongod({ args: [role, '--replSet', name, ...small] });
  const host = `127.0.0.1:${mongod.port}`;
  const client = new MongoClient(mongod.uri, { directConnection: true });
  const admin = client.db('admin');
  await admin.command({ replSetInitiate: { _id: name, members: [{ _id: 0, host }] } });
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) await sleep(100);
  await client.close();
  return { ...mongod, address: `${name}/${host}` };
}

export interface Cluster {
  readonly uri: string;
  /** Named shard0, shard1 and so on. */
  readonly shards: readonly TestMongod[];
  readonly stop: () => Promise<void>;
}

/** A config server, some shards and `mongos`, all on loopback. */
export async function startCluster(size = 2): Promise<Cluster> {
  const [config, ...shards] = await Promise.all([
    replicaSetOfOne('config', '--configsvr'),
    ...Array.from({ length: size }, (_, i) => replicaSetOfOne(`shard${i}`, '--shardsvr')),
  ]);
  const port = await freePort();
  const listen = ['--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket'];
  const mongos = await supervise((await findMongos())!, ['--configdb', config.address, ...listen]);
  if ('log' in mongos) throw new Error(mongos.log);
  const uri = `mongodb://127.0.0.1:${port}`;
  const client = new MongoClient(uri);
  for (const { address } of shards) await client.db('admin').command({ addShard: address });
  await client.close();
  const stop = async () => {
    await Promise.all([mongos.kill(), ...[config, ...shards].map((each) => each.stop())]);
  };
  return { uri, shards, stop };
}
