import { type Collection, ObjectId } from 'mongodb';
import { Failure } from '../../errors.ts';
import { Addition } from '../addition.ts';
import { jobChanged } from '../jobs.ts';
import { type ComputedResults, IdRun, ownerOf, type Written } from '../result-writer.ts';
import { Change } from './change.ts';
import { type Connection, EXACT, ON_PRIMARY } from './connection.ts';
import { rowsOfJob, writtenAs } from './filters.ts';
import { type JobRecord, type OwnedFeature, tokenOf } from './job-record.ts';
import type { Registry } from './registry.ts';
import { choosePrefix, finalStages, removeRepeats } from './staged-ids.ts';

/** Ids from here up would leave a run no room above them. */
const CEILING = new ObjectId('ff'.padEnd(24, '0'));

const ownedAs = (define: ComputedResults): OwnedFeature => ({
  name: define.name,
  owner: ownerOf(define),
});

async function idsAboveAll(results: Collection): Promise<IdRun> {
  const options = { ...ON_PRIMARY, sort: { _id: -1 }, projection: { _id: 1 } } as const;
  return new IdRun((await results.findOne({ _id: { $lt: CEILING } }, options))?._id.toHexString());
}

/** Of two writes of one name at once, the first to finish is kept. */
function checkUnchanged(
  before: JobRecord,
  { _id: job, committed }: JobRecord,
  names: readonly string[],
): void {
  if (committed.job !== before.committed.job) throw jobChanged(job);
  const name = names.find(
    (each) => tokenOf(committed, [each]) !== tokenOf(before.committed, [each]),
  );
  if (name === undefined) return;
  const message = `Someone else wrote ${name} into job ${job} at the same time, and their rows were kept.`;
  throw new Failure('conflict', message);
}

/** For each define, how many rows of its name it replaces and how many stay. It takes one pass. */
async function countOld(
  results: Collection,
  job: string,
  defines: readonly ComputedResults[],
): Promise<Pick<Written, 'replaced' | 'others'>[]> {
  const features = defines.map(ownedAs);
  const $match = { ...rowsOfJob(job), nlpql_feature: { $in: features.map(({ name }) => name) } };
  const $group = { _id: { name: '$nlpql_feature', owner: '$owner' }, rows: { $sum: 1 } };
  const groups = await results
    .aggregate([{ $match }, { $group }], { ...EXACT, allowDiskUse: false })
    .toArray();
  return features.map(({ name, owner }) => {
    const named = groups.filter(({ _id }) => [_id.name].flat().includes(name));
    const isReplaced = (by: unknown): boolean =>
      features.some((each) => each.name === name && each.owner === by);
    const count = (test: (by: unknown) => boolean): number =>
      named.reduce((sum, { _id, rows }) => sum + (test(_id.owner) ? rows : 0), 0);
    return { replaced: count((by) => by === owner), others: count((by) => !isReplaced(by)) };
  });
}

/** Puts the staged rows in place of the old ones, and commits. */
async function replaceRows(
  { results }: Connection,
  change: Change,
  defines: readonly ComputedResults[],
  rewritten: readonly ComputedResults[],
): Promise<void> {
  const { job, staging } = change;
  const features = defines.map(ownedAs);
  const names = features.map(({ name }) => name);
  const old = writtenAs(features);
  const isNew = !(await results.findOne(rowsOfJob(job.id), EXACT));
  let prefix: string | undefined;
  if (defines.some(({ task }) => task)) {
    await removeRepeats(staging, { results, job: job.id, leaving: old }, new Addition(job.id));
    prefix = (await choosePrefix(staging, results, job.id))?.prefix;
  }
  const stages = finalStages(staging, prefix);
  await change.checkValid(stages);
  if (rewritten.some(({ task }) => task)) {
    // A task's new rows have the ids of its old ones, so the two cannot stand side by side.
    await job.backUp(staging);
    await job.exchange(staging, stages, old);
    return job.commit({}, names);
  }
  await job.insert(staging, stages, names);
  const sweep = { kind: 'sweep', change: staging.change, features } as const;
  const pending = rewritten.length > 0 ? sweep : undefined;
  await job.commit({ pending, ...(isNew && { imported: true }) }, names);
}

/** Writes all the defines or none. */
export async function writeIntoCollection(
  { connection, registry }: { readonly connection: Connection; readonly registry: Registry },
  job: string,
  defines: readonly ComputedResults[],
  signal?: AbortSignal,
): Promise<Written[]> {
  const { results } = connection;
  const change = await Change.start(connection, registry, job);
  let written: Written[];
  try {
    const before = await registry.of(job, ON_PRIMARY);
    const ids = await idsAboveAll(results);
    // Counted while the rows are made. It holds if no other change was under way before, or has
    // been made since.
    const early = connection
      .inBackground(() => countOld(results, job, defines))
      .catch(() => undefined);
    const counts: number[] = [];
    for (const define of defines) {
      let count = 0;
      for await (const document of ids.label(define)) {
        if (!change.staging.add(document)) await change.staging.flush();
        count++;
      }
      counts.push(count);
    }
    await change.lock(signal);
    const { record } = change.job;
    const names = defines.map(({ name }) => name);
    change.job.checkInPlace();
    checkUnchanged(before, record, names);
    const isQuiet =
      !before.pending && tokenOf(before.disturbed, names) === tokenOf(record.disturbed, names);
    const old = (isQuiet ? await early : undefined) ?? (await countOld(results, job, defines));
    written = defines.map(({ name }, i) => ({
      name,
      written: counts[i] ?? 0,
      replaced: 0,
      others: 0,
      ...old[i],
    }));
    await replaceRows(
      connection,
      change,
      defines,
      defines.filter((_, i) => old[i]?.replaced !== 0),
    );
  } catch (error) {
    await change.end().catch(() => undefined);
    throw error;
  }
  await connection
    .guard(() => change.end())
    .catch((cause: unknown) => {
      if (!(cause instanceof Failure)) throw cause;
      const message = `${cause.message} The new rows were written. The workbench no longer reads the old ones, and its next write or import removes them.`;
      throw new Failure(cause.kind, message, { cause });
    });
  return written;
}
