/** Three ways to fetch some fields of many results, from the quickest to the one that always works. */
import type { Pipeline } from '@nlpql/evaluator';
import { fieldPath, type Json, type JsonObject } from '@nlpql/evaluator/mongo';

/** Results in one group of arrays, which has to fit in a document. */
const GROUP_SIZE = 40_000;

export const arrayName = (field: number): string => `f${field}`;

const arrays = (fields: readonly string[], of: (path: Json, array: string) => Json): JsonObject =>
  Object.fromEntries(
    fields.map((field, i) => [arrayName(i), of(fieldPath(field), `$${arrayName(i)}`)]),
  );

const orNull = (path: Json): Json => ({ $ifNull: [path, null] });

/**
 * Each feature's arrays, in slices. It works nothing out for each result, so a missing value leaves
 * no gap: `_id.isAligned` says that every field is in all the feature's results, or in none.
 */
export function slicesPipeline($match: JsonObject, fields: readonly string[]): Pipeline {
  const isAligned = {
    $and: fields.map((_, i) => ({ $in: [{ $size: `$${arrayName(i)}` }, [0, '$size']] })),
  };
  const rows = { $min: [GROUP_SIZE, { $subtract: ['$size', '$start'] }] };
  return [
    { $match },
    {
      $group: {
        _id: '$nlpql_feature',
        size: { $sum: 1 },
        ...arrays(fields, (path) => ({ $push: path })),
      },
    },
    { $set: { start: { $range: [0, '$size', GROUP_SIZE] } } },
    { $unwind: '$start' },
    {
      $project: {
        _id: { feature: '$_id', isAligned, rows },
        ...arrays(fields, (_, array) => ({ $slice: [array, '$start', GROUP_SIZE] })),
      },
    },
  ];
}

/** Arrays with nulls for missing values, in random groups. `size` is about how many results match. */
export function groupsPipeline(
  $match: JsonObject,
  fields: readonly string[],
  size: number,
): Pipeline {
  const bucket = { $floor: { $multiply: [{ $rand: {} }, Math.ceil(size / GROUP_SIZE)] } };
  const _id = { feature: '$nlpql_feature', bucket };
  return [{ $match }, { $group: { _id, ...arrays(fields, (path) => ({ $push: orNull(path) })) } }];
}

/** A `row` of values for each result, for which MongoDB holds nothing in memory. */
export function rowsPipeline($match: JsonObject, fields: readonly string[]): Pipeline {
  const row = fields.map((field) => orNull(fieldPath(field)));
  return [{ $match }, { $project: { _id: 0, feature: '$nlpql_feature', row } }];
}
