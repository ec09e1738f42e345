import { CONTEXT_FIELDS } from '@nlpql/evaluator';
import type { Indexes } from '../store.ts';
import type { Connection } from './connection.ts';
import { isUnauthorized } from './errors.ts';
import { shardingOf } from './sharding.ts';

/** Below this, reading the whole collection takes about a tenth of a second. */
const LARGE_COLLECTION = 100_000;

const WANTED = Object.entries(CONTEXT_FIELDS).map(([context, field]) => ({
  name: `nlpql_workbench_${context}`,
  key: { job_id: 1, nlpql_feature: 1, [field]: 1 },
}));

/** One index for each context. They are made only on request. */
export function indexesOf(connection: Connection): Indexes {
  const { db, results } = connection;
  const collection = `db.getSiblingDB(${JSON.stringify(db.databaseName)}).getCollection(${JSON.stringify(results.collectionName)})`;
  const collation = { locale: 'simple' };

  async function missing(): Promise<typeof WANTED> {
    const usable = (await results.indexes().catch(() => []))
      .filter((index) => !index.hidden && !index.partialFilterExpression && !index.collation)
      .map((index) => Object.keys(index.key).slice(0, 3).join());
    return WANTED.filter(({ key }) => !usable.includes(Object.keys(key).join()));
  }

  return {
    sharding: shardingOf(connection, collection),
    command: WANTED.map(
      ({ key, name }) =>
        `${collection}.createIndex(${JSON.stringify(key)}, ${JSON.stringify({ name, collation })})`,
    ).join('\n'),
    advised: () =>
      connection.read(
        async () =>
          (await results.estimatedDocumentCount()) >= LARGE_COLLECTION &&
          (await missing()).length > 0,
      ),
    create: () =>
      connection.guard(async () => {
        const indexes = (await missing()).map((index) => ({ ...index, collation }));
        try {
          if (indexes.length > 0) await results.createIndexes(indexes);
          return true;
        } catch (error) {
          if (isUnauthorized(error)) return false;
          throw error;
        }
      }),
  };
}
