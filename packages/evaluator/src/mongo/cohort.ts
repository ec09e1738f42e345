import { isTimed } from '../plan/clause.ts';
import { formulaLeaves, holds } from '../plan/formula.ts';
import { distinctLeaves } from '../plan/leaf.ts';
import { labelling } from './labels.ts';
import type { Labelling } from './labels.ts';
import { firstMatch, groupId, IS_GROUP } from './match.ts';
import { flattened, membership } from './membership.ts';
import { literal } from './pipeline.ts';
import type { Json, JsonObject, Pipeline, Target } from './pipeline.ts';
import type { GroupQuery, Slice } from '../plan/query.ts';
import { timedGroups } from './timed.ts';

/** How many ids the cohort pipeline returns with its count. */
export const FIRST_IDS = 1000;

/** Finds letters A to Z in either case, as `matchesSearch` does, and takes all else literally. */
function searchPattern(search: string): string {
  return search.replace(/[a-z]|[^\w\u0080-\uffff]/gi, (character) =>
    /[a-z]/i.test(character)
      ? `[${character.toLowerCase()}${character.toUpperCase()}]`
      : `\\x{${character.charCodeAt(0).toString(16)}}`,
  );
}

/** 1 if a result with this label satisfies any leaf, else 0. */
function isLabelled(label: Json, { labels, several }: Labelling): Json {
  const marks = {
    $setIntersection: [several ? label : [label], [...labels.values()].map(literal)],
  };
  return { $min: [1, { $size: marks }] };
}

function plainGroups(target: Target, marks: Labelling, counted: boolean): JsonObject[] {
  const { expression, several } = marks;
  const results = counted && { results: { $sum: isLabelled(expression, marks) } };
  return [
    { $group: { _id: groupId(target), feature_set: { $addToSet: expression }, ...results } },
    ...(several ? [{ $set: { feature_set: flattened('$feature_set') } }] : []),
  ];
}

function keptGroups(target: Target, { where, among, search, sort }: GroupQuery): JsonObject[] {
  // Someone with none of the leaves can pass, so every result of the job has to be read.
  const everyone = holds(where, () => false);
  const leaves = distinctLeaves(formulaLeaves(where));
  const marks = labelling(leaves, everyone);
  const grouped = leaves.some(isTimed)
    ? timedGroups(
        target,
        leaves,
        marks,
        sort === 'results' ? { results: { $sum: isLabelled('$label', marks) } } : {},
      )
    : plainGroups(target, marks, sort === 'results');
  const id = {
    ...IS_GROUP,
    ...(among && { $in: among }),
    ...(search && { $regex: searchPattern(search) }),
  };
  return [
    firstMatch(target, everyone ? undefined : marks.features, among),
    ...grouped,
    { $match: { _id: id, $expr: membership(where, marks.labels) } },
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
