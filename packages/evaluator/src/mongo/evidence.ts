import type { Leaf } from '../plan/leaf.ts';
import type { Slice } from '../plan/query.ts';
import { idText } from './guards.ts';
import { labelling } from './labels.ts';
import { firstMatch, groupId, IS_GROUP } from './match.ts';
import type { Pipeline, Target } from './pipeline.ts';

interface EvidenceOptions {
  /** Fetch only each result's `_id`. */
  readonly idsOnly?: boolean;
  readonly slice?: Slice;
}

/** The groups' results that satisfy a leaf, as `{ group, label, result }`, by group and `_id`. */
export function evidencePipeline(
  target: Target,
  leaves: readonly Leaf[],
  groups: readonly string[],
  { idsOnly = false, slice }: EvidenceOptions = {},
): Pipeline {
  const { labels, features, expression } = labelling(leaves);
  const result = idsOnly ? { _id: '$_id' } : '$$ROOT';
  return [
    firstMatch(target, features, groups),
    { $replaceWith: { group: groupId(target), order: idText('$_id'), label: expression, result } },
    { $match: { group: { $in: groups }, label: { $in: [...labels.values()] } } },
    { $sort: { group: 1, order: 1 } },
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
  const { features, expression } = labelling(leaves);
  return [
    firstMatch(target, features, groups),
    { $group: { _id: { group: groupId(target), label: expression }, results: { $sum: 1 } } },
    {
      $group: {
        _id: '$_id.group',
        counts: { $push: { label: '$_id.label', results: '$results' } },
      },
    },
    { $match: { _id: groups ? { $in: groups } : IS_GROUP } },
  ];
}

/** How many groups have each list of counts: `{ _id: [{ label, results }], groups }`. */
export function talliesPipeline(target: Target, leaves: readonly Leaf[]): Pipeline {
  // `$setUnion` puts equal lists in one order. Were it not to, the table would only be longer.
  const alike = { $group: { _id: { $setUnion: ['$counts'] }, groups: { $sum: 1 } } };
  return [...groupCountsPipeline(target, leaves), alike];
}
