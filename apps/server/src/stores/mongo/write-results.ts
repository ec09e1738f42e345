/**
 * Writes a define's new documents, then removes our old ones. The new ids lie above all others, so
 * an id tells which write a document is from, and whatever a killed write left counts as old.
 */
import { WORKBENCH_OWNER } from '@nlpql/evaluator/documents';
import { jobFilter } from '@nlpql/evaluator/mongo';
import { type Document, ObjectId } from 'mongodb';
import { Failure } from '../../errors.ts';
import { type ComputedResults, IdRun, inBatches, type Written } from '../result-writer.ts';
import { toBson, toCommand } from './bson.ts';
import type { Connection } from './connection.ts';
import { isUnauthorized } from './errors.ts';
import type { Registry } from './registry.ts';
import { jobIsBusy } from './writer.ts';

const OURS = { owner: { $eq: WORKBENCH_OWNER, $not: { $type: 'array' } } };
const EXACT = { collation: { locale: 'simple' } } as const;
const LATEST = { ...EXACT, readPreference: 'primary' } as const;
/** Ids from here up would leave a run no room above them. */
const CEILING = new ObjectId('ff'.padEnd(24, '0'));

async function writeDefine(
  { results }: Connection,
  job: string,
  { name, documents }: ComputedResults,
  ids: IdRun,
): Promise<Written> {
  const named = { ...toCommand(jobFilter(job)), nlpql_feature: name };
  const ours = (id: Document): Document => ({ ...named, ...OURS, _id: id });
  const [start, end] = [new ObjectId(ids.start), new ObjectId(ids.end)];
  const others = await results.countDocuments({ ...named, $nor: [OURS] }, LATEST);
  let written = 0;
  try {
    for await (const batch of inBatches(ids.label(documents))) {
      await results.insertMany(batch.map((document) => toBson(document) as Document));
      written += batch.length;
    }
    // Of two writes at once, the one with the higher ids wins.
    if (await results.findOne(ours({ $gte: end, $lt: CEILING }), LATEST)) {
      const message = `Someone else wrote ${name} into job ${job} at the same time, and their rows were kept.`;
      throw new Failure('conflict', message);
    }
  } catch (error) {
    await results.deleteMany(ours({ $gte: start, $lt: end }), EXACT).catch(() => undefined);
    throw error;
  }
  const old = await results.deleteMany(ours({ $not: { $gte: start, $lt: CEILING } }), EXACT);
  return { name, written, replaced: old.deletedCount, others };
}

export async function writeIntoCollection(
  { connection, registry }: { readonly connection: Connection; readonly registry: Registry },
  job: string,
  defines: readonly ComputedResults[],
): Promise<Written[]> {
  const { results } = connection;
  const [record] = await registry.find(job);
  if (record && record.state !== 'ready') throw jobIsBusy(job);
  try {
    // An account that may add but not remove is refused before it has added anything.
    await results.deleteMany({ _id: { $in: [] } });
    const newest = await results.findOne(
      { _id: { $lt: CEILING } },
      { sort: { _id: -1 }, projection: { _id: 1 }, readPreference: 'primary' },
    );
    const ids = new IdRun(newest?._id.toHexString());
    const written: Written[] = [];
    for (const define of defines) written.push(await writeDefine(connection, job, define, ids));
    return written;
  } catch (cause) {
    if (!isUnauthorized(cause)) throw cause;
    const message = `This MongoDB account may not write to ${results.namespace}, so nothing was written. Download the CSV instead, or use an account with the readWrite role.`;
    throw new Failure('forbidden', message, { cause });
  }
}
