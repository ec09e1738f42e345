import { formulaLeaves, holds } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { distinctLeaves } from '../plan/leaf.ts';
import { labelling } from './labels.ts';
import { firstMatch, groupId, IS_GROUP } from './match.ts';
import { literal } from './pipeline.ts';
import type { Json, JsonObject, Pipeline, Target } from './pipeline.ts';
import type { GroupQuery, Slice } from '../plan/query.ts';

/** How many ids the cohort pipeline returns with its count. */
export const FIRST_IDS = 1000;

function membership(formula: Formula, labels: ReadonlyMap<string, string>): Json {
  if ('leaf' in formula)
    return { $in: [literal(labels.get(formula.leaf.key) ?? ''), '$feature_set'] };
  if ('not' in formula) return { $not: [membership(formula.not, labels)] };
  return 'all' in formula
    ? { $and: formula.all.map((operand) => membership(operand, labels)) }
    : { $or: formula.any.map((operand) => membership(operand, labels)) };
}

/** Finds letters A to Z in either case, as `matchesSearch` does, and takes all else literally. */
function searchPattern(search: string): string {
  return search.replace(/[a-z]|[^\w\u0080-\uffff]/gi, (character) =>
    /[a-z]/i.test(character)
      ? `[${character.toLowerCase()}${character.toUpperCase()}]`
      : `\\x{${character.charCodeAt(0).toString(16)}}`,
  );
}

function keptGroups(target: Target, { where, among, search, sort }: GroupQuery): JsonObject[] {
  // Someone with none of the leaves can pass, so every result of the job has to be read.
  const everyone = holds(where, () => false);
  const leaves = distinctLeaves(formulaLeaves(where));
  const { labels, features, several, expression } = labelling(leaves, everyone);
  const group: Record<string, Json> = {
    _id: groupId(target),
    feature_set: { $addToSet: expression },
  };
  if (sort === 'results') {
    const marks = {
      $setIntersection: [several ? expression : [expression], [...labels.values()].map(literal)],
    };
    group.results = { $sum: { $min: [1, { $size: marks }] } };
  }
  const union = {
    input: '$feature_set',
    initialValue: [],
    in: { $setUnion: ['$$value', '$$this'] },
  };
  const id = {
    ...IS_GROUP,
    ...(among && { $in: among }),
    ...(search && { $regex: searchPattern(search) }),
  };
  return [
    firstMatch(target, everyone ? undefined : features, among),
    { $group: group },
    ...(several ? [{ $set: { feature_set: { $reduce: union } } }] : []),
    { $match: { _id: id, $expr: membership(where, labels) } },
  ];
}

function page({ sort }: GroupQuery, { offset, limit }: Slice): JsonObject[] {
  return [
    { $sort: sort === 'results' ? { results: -1, _id: 1 } : { _id: 1 } },
    ...(offset > 0 ? [{ $skip: offset }] : []),
    { $limit: limit },
    { $project: { _id: 1 } },
  ];
}

/** Finds the cohort in one read-only pass. It gives `{ total: [{ groups }], first: [{ _id }] }`. */
export function cohortPipeline(target: Target, query: GroupQuery): Pipeline {
  const first = page(query, { offset: 0, limit: FIRST_IDS });
  return [...keptGroups(target, query), { $facet: { total: [{ $count: 'groups' }], first } }];
}

/** A later stretch of the cohort, as one `{ _id }` for each group. */
export function cohortSlicePipeline(target: Target, query: GroupQuery, slice: Slice): Pipeline {
  return [...keptGroups(target, query), ...page(query, slice)];
}
