import { CONTEXT_FIELDS } from '../values.ts';
import { idText, storedForms } from './guards.ts';
import type { Json, JsonObject, Target } from './pipeline.ts';

/** The query for a job's results. Its id may be stored as a number or as text. */
export function jobFilter(job: string): JsonObject {
  return { job_id: { $in: storedForms(job) ?? [Number(job), job] } };
}

/**
 * The first stage, which an index can serve. It may let through more than is asked for:
 * `groups` is tested again on the id as text.
 */
export function firstMatch(
  { job, context }: Target,
  features: readonly string[] | undefined,
  groups?: readonly string[],
): JsonObject {
  const filter: Record<string, Json> = { ...jobFilter(job) };
  if (features) filter.nlpql_feature = { $in: features };
  const forms = groups?.map(storedForms);
  if (forms?.every((each) => each !== undefined))
    filter[CONTEXT_FIELDS[context]] = { $in: forms.flat() };
  return { $match: filter };
}

/** A result's patient or document, as text. */
export function groupId({ context }: Pick<Target, 'context'>): Json {
  return idText(`$${CONTEXT_FIELDS[context]}`);
}

/** The query on a `groupId` that passes over results which join no group. */
export const IS_GROUP: JsonObject = { $gt: '' };
