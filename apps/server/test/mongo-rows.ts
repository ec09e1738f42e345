import { randomBytes } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';

/** A result of feature A for each patient. */
export const patients = (...subjects: unknown[]) =>
  subjects.map((subject) => ({ nlpql_feature: 'A', subject, report_id: 'r' }));

/** A store on an empty database of its own, until the running test ends. */
export async function emptyStore(uri: string, database = `t${randomBytes(6).toString('hex')}`) {
  const store = await connectMongo(uri, { database });
  onTestFinished(() => store.close());
  return store;
}

/** The patients of a job's rows, as another program finds them in the collection. */
export async function rawPatients({ connection }: MongoStore, job: string) {
  const filter = { job_id: { $in: [job, Number(job)] } };
  const rows = await connection.results.find(filter, { collation: { locale: 'simple' } }).toArray();
  return rows.map(({ subject }) => String(subject)).sort();
}

/** Staging collections, and records of work that is under way. */
export async function leftovers({ connection: { db } }: MongoStore) {
  const collections = (await db.listCollections().toArray()).map(({ name }) => name);
  const busy = { $or: [{ pending: { $exists: true } }, { $expr: { $eq: ['$_id', '$staging'] } }] };
  return [
    ...collections.filter((name) => name.startsWith('phenotype_results_workbench_')),
    ...(await db.collection('phenotype_results_workbench').find(busy).toArray()),
  ];
}
