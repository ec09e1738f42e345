/** Gives staged rows the ids that they will have among the results, where every job shares one `_id`. */
import { idOf, resultId, type StoredResult } from '@nlpql/evaluator';
import { storedForms } from '@nlpql/evaluator/mongo';
import type { Collection, Document } from 'mongodb';
import { Failure } from '../../errors.ts';
import {
  type Addition,
  type ExistingResults,
  IDENTIFYING_FIELDS,
  identityOf,
  idPrefixes,
} from '../addition.ts';
import { MARK } from '../mark.ts';
import { inBatches } from '../result-writer.ts';
import { fromBson, fromRow, toCommand } from './bson.ts';
import { EXACT, ON_PRIMARY } from './connection.ts';
import { rowsOfJob } from './filters.ts';
import { idBatches, prefixedId, withIds } from './row-mover.ts';
import type { Staging } from './staging.ts';

const IDENTIFYING = Object.fromEntries(
  ['job_id', ...IDENTIFYING_FIELDS].map((field) => [field, 1]),
);

/** The job's rows, apart from those that match `leaving`. */
function existingIn(results: Collection, job: string, leaving?: Document): ExistingResults {
  const staying = leaving && { $nor: [leaving] };
  return {
    async identities(ids) {
      const forms = toCommand<unknown[]>(ids.flatMap((id) => storedForms(id) ?? [id, Number(id)]));
      const options = { ...ON_PRIMARY, projection: IDENTIFYING };
      const rows = (await results.find({ ...withIds(forms), ...staying }, options).toArray()).map(
        fromRow,
      );
      const own = rows.filter((row) => idOf(row.job_id) === job);
      return new Map(own.map((row) => [resultId(row), identityOf(row)]));
    },
    async *scan(nlpql_feature): AsyncGenerator<StoredResult> {
      for await (const row of results.find({ ...rowsOfJob(job), nlpql_feature, ...staying }, EXACT))
        yield fromRow(row);
    },
  };
}

/** Takes out the staged rows that the job has. One that needs a new id gets it in its `MARK`. */
export async function removeRepeats(
  { collection }: Staging,
  into: { readonly results: Collection; readonly job: string; readonly leaving?: Document },
  addition: Addition,
): Promise<void> {
  const existing = existingIn(into.results, into.job, into.leaving);
  const rows = collection.find({}, addition.needsContent ? {} : { projection: IDENTIFYING });
  for await (const batch of inBatches(rows)) {
    const outcomes = await addition.outcomes(
      batch.map((row) => fromRow({ ...row })),
      existing,
    );
    const repeats = batch.filter((_, i) => outcomes[i] === 'repeat').map(({ _id }) => _id);
    const renames = batch.flatMap(({ _id }, i) => {
      const outcome = outcomes[i];
      return typeof outcome === 'object'
        ? [{ updateOne: { filter: { _id }, update: { $set: { [MARK]: outcome.id } } } }]
        : [];
    });
    if (repeats.length > 0) await collection.deleteMany(withIds(repeats));
    if (renames.length > 0) await collection.bulkWrite(renames);
  }
}

/** Another job that has one of the ids, as the collection's own collation compares them. */
async function jobWithSameIds(
  staging: Staging,
  results: Collection,
  job: string,
  prefix?: string,
): Promise<string | undefined> {
  for await (const staged of idBatches(staging.collection, { [MARK]: { $exists: false } })) {
    const ids = prefix === undefined ? staged : staged.map((id) => prefix + idOf(fromBson(id)));
    const twins = await results
      .find(withIds(ids), { ...ON_PRIMARY, projection: { job_id: 1 } })
      .toArray();
    const other = twins.map((twin) => idOf(fromBson(twin.job_id)) ?? '?').find((id) => id !== job);
    if (other !== undefined) return other;
  }
  return undefined;
}

/** If another job has some of the ids, all of them get a prefix, which keeps their order. */
export async function choosePrefix(
  staging: Staging,
  results: Collection,
  job: string,
): Promise<{ readonly prefix: string; readonly note: string } | undefined> {
  const other = await jobWithSameIds(staging, results, job);
  if (other === undefined) return undefined;
  for (const prefix of idPrefixes(job)) {
    if ((await jobWithSameIds(staging, results, job, prefix)) !== undefined) continue;
    const note = `Job ${other} has results with the same _id, so each _id of job ${job} now starts with "${prefix}".`;
    return { prefix, note };
  }
  throw new Failure(
    'conflict',
    `Job ${other} has results with the same _id. Give this job another id (--job).`,
  );
}

/** The stages that give a staged row its final `_id` and its mark. */
export function finalStages({ change }: Staging, prefix?: string): Document[] {
  return [
    { $set: { _id: { $ifNull: [`$${MARK}`, prefixedId(prefix)] } } },
    { $set: { [MARK]: { change, id: '$_id' } } },
  ];
}
