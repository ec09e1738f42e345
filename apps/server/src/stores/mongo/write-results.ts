import { type Collection, ObjectId } from 'mongodb';
import { Failure } from '../../errors.ts';
import { Addition } from '../addition.ts';
import { jobChanged } from '../jobs.ts';
import { type ComputedResults, IdRun, inBatches, ownerOf, type Written } from '../result-writer.ts';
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

async function countOld(
  results: Collection,
  job: string,
  define: ComputedResults,
  all: readonly OwnedFeature[],
): Promise<Pick<Written, 'replaced' | 'others'>> {
  const named = { ...rowsOfJob(job), nlpql_feature: define.name };
  const [replaced, others] = await Promise.all([
    results.countDocuments({ ...named, ...writtenAs([ownedAs(define)]) }, EXACT),
    results.countDocuments({ ...named, $nor: [writtenAs(all)] }, EXACT),
  ]);
  return { replaced, others };
}

/** Puts the staged rows in place of the old ones, and commits. */
async function replaceRows(
  { results }: Connection,
  change: Change,
  defines: readonly ComputedResults[],
  tasksRepeat: boolean,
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
  if (tasksRepeat) {
    // A task's new rows have the ids of its old ones, so the two cannot stand side by side.
    await job.backUp(staging);
    await job.exchange(staging, stages, old);
    return job.commit({}, names);
  }
  await job.insert(staging, stages, names);
  const pending = { kind: 'sweep', change: staging.change, features } as const;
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
  const written: Written[] = [];
  try {
    const before = await registry.of(job, ON_PRIMARY);
    const ids = await idsAboveAll(results);
    const counts = new Map<ComputedResults, number>();
    for (const define of defines) {
      for await (const batch of inBatches(ids.label(define))) {
        await change.staging.add(batch);
        counts.set(define, (counts.get(define) ?? 0) + batch.length);
      }
    }
    await change.lock(signal);
    change.job.checkInPlace();
    checkUnchanged(
      before,
      change.job.record,
      defines.map(({ name }) => name),
    );
    for (const define of defines) {
      const old = await countOld(results, job, define, defines.map(ownedAs));
      written.push({ name: define.name, written: counts.get(define) ?? 0, ...old });
    }
    const tasksRepeat = defines.some(({ task }, i) => task && written[i]?.replaced !== 0);
    await replaceRows(connection, change, defines, tasksRepeat);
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
