import { DATE_FIELDS } from '../dates.ts';
import { isTimed } from '../plan/clause.ts';
import type { Leaf } from '../plan/clause.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import type { Slice } from '../plan/query.ts';
import { idText } from './guards.ts';
import { labelling } from './labels.ts';
import { firstMatch, groupId, IS_GROUP } from './match.ts';
import type { Pipeline, Target } from './pipeline.ts';
import { timedCounts, timedGroups } from './timed.ts';

interface EvidenceOptions {
  /** Fetch only each result's `_id`. */
  readonly idsOnly?: boolean;
  /** With `idsOnly`, its dates too. */
  readonly dates?: boolean;
  readonly slice?: Slice;
}

/**
 * The groups' results that satisfy a leaf, as `{ group, order, label, result }`, by group. Only a
 * slice is also sorted by `order`, the `_id` as text: a second key doubles the time of the sort.
 */
export function evidencePipeline(
  target: Target,
  leaves: readonly ResultLeaf[],
  groups: readonly string[],
  { idsOnly = false, dates = false, slice }: EvidenceOptions = {},
): Pipeline {
  const { labels, features, expression } = labelling(leaves);
  const result = idsOnly
    ? Object.fromEntries(
        ['_id', ...(dates ? DATE_FIELDS : [])].map((field) => [field, `$${field}`]),
      )
    : '$$ROOT';
  return [
    firstMatch(target, features, groups),
    { $replaceWith: { group: groupId(target), order: idText('$_id'), label: expression, result } },
    { $match: { group: { $in: groups }, label: { $in: [...labels.values()] } } },
    { $sort: { group: 1, ...(slice && { order: 1 }) } },
    ...(slice && slice.offset > 0 ? [{ $skip: slice.offset }] : []),
    ...(slice ? [{ $limit: slice.limit }] : []),
  ];
}

/** How many results each group has under each label: `{ _id, counts: [{ label, results }] }`. */
export function groupCountsPipeline(
  target: Target,
  leaves: readonly Leaf[],
  groups?: readonly string[],
): Pipeline {
  const marks = labelling(leaves);
  const { features, expression } = marks;
  const wanted = { $match: { _id: groups ? { $in: groups } : IS_GROUP } };
  if (leaves.some(isTimed)) {
    const counts = { $project: { counts: timedCounts(leaves, marks) } };
    return [
      firstMatch(target, features, groups),
      ...timedGroups(target, leaves, marks),
      wanted,
      counts,
    ];
  }
  return [
    firstMatch(target, features, groups),
    { $group: { _id: { group: groupId(target), label: expression }, results: { $sum: 1 } } },
    {
      $group: {
        _id: '$_id.group',
        counts: { $push: { label: '$_id.label', results: '$results' } },
      },
    },
    wanted,
  ];
}

/** How many groups have each list of counts: `{ _id: [{ label, results }], groups }`. */
export function talliesPipeline(target: Target, leaves: readonly Leaf[]): Pipeline {
  // `$setUnion` puts equal lists in one order. Were it not to, the table would only be longer.
  const alike = { $group: { _id: { $setUnion: ['$counts'] }, groups: { $sum: 1 } } };
  return [...groupCountsPipeline(target, leaves), alike];
}
