import { Failure } from '../../errors.ts';
import type { Sharding } from '../store.ts';
import type { Connection } from './connection.ts';
import { isUnauthorized } from './errors.ts';

/** It spreads every job evenly, and takes rows whose `subject` is a list or missing. */
const KEY = { _id: 'hashed' } as const;
const SIMPLE = { collation: { locale: 'simple' } };

/** Shards the results, on request. `collection` names them in mongosh. */
export function shardingOf(connection: Connection, collection: string): Sharding {
  const { client, db, results } = connection;
  const admin = client.db('admin');
  const { namespace } = results;

  async function shard(): Promise<void> {
    await admin.command({ enableSharding: db.databaseName });
    // An empty collection gets the index by being sharded, and is then spread over the shards at once.
    if (await results.findOne({}, { projection: { _id: 1 } }))
      await results.createIndex(KEY, SIMPLE);
    await admin.command({ shardCollection: namespace, key: KEY, ...SIMPLE });
  }

  async function currentKey(): Promise<string | undefined> {
    const collections = client
      .db('config')
      .collection<{ _id: string; key: object; unsplittable?: boolean; dropped?: boolean }>(
        'collections',
      );
    const entry = await collections.findOne({ _id: namespace });
    return entry && !entry.unsplittable && !entry.dropped ? JSON.stringify(entry.key) : undefined;
  }

  const [key, simple] = [KEY, SIMPLE].map((each) => JSON.stringify(each));
  return {
    command: [
      `sh.enableSharding(${JSON.stringify(db.databaseName)})`,
      `${collection}.createIndex(${key}, ${simple})`,
      `sh.shardCollection(${JSON.stringify(namespace)}, ${key}, false, ${simple})`,
    ].join('\n'),
    apply: () =>
      connection.guard(async () => {
        if ((await admin.command({ isMaster: 1 })).msg !== 'isdbgrid') {
          const message = `MongoDB at ${connection.address} is not a sharded cluster. Give the address of its mongos.`;
          throw new Failure('usage', message);
        }
        try {
          const current = await currentKey();
          if (current === undefined) await shard();
          if (current === undefined || current === key) return true;
          const message = `${namespace} is already sharded by ${current}, and was left as it is. An administrator can change that with sh.reshardCollection(${JSON.stringify(namespace)}, ${key}).`;
          throw new Failure('conflict', message);
        } catch (error) {
          if (isUnauthorized(error)) return false;
          throw error;
        }
      }),
  };
}
