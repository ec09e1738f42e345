/** Pipelines that describe a job's data, whatever the expression. */
import { fieldPath, single } from './guards.ts';
import { firstMatch, groupId, IS_GROUP } from './match.ts';
import type { Pipeline, Target } from './pipeline.ts';

/** One document, `{ features: [{ _id, results, groups, ungrouped }], total: [{ groups }] }`. */
export function overviewPipeline(target: Target): Pipeline {
  const grouped = { $gt: ['$_id.group', ''] };
  const features = {
    _id: '$_id.feature',
    results: { $sum: '$results' },
    groups: { $sum: { $cond: [grouped, 1, 0] } },
    ungrouped: { $sum: { $cond: [grouped, 0, '$results'] } },
  };
  const total: Pipeline = [
    { $group: { _id: '$_id.group' } },
    { $match: { _id: IS_GROUP } },
    { $count: 'groups' },
  ];
  const pair = { feature: single('$nlpql_feature'), group: groupId(target) };
  return [
    firstMatch(target, undefined),
    { $group: { _id: pair, results: { $sum: 1 } } },
    { $facet: { features: [{ $group: features }], total } },
  ];
}

/** Each value of a field, as `{ _id: { value }, results }`; `value` is absent where the field is. */
export function valuesPipeline(job: string, feature: string, field: string): Pipeline {
  const value = fieldPath(field);
  const own = { $eq: [single('$nlpql_feature'), { $literal: feature }] };
  return [
    firstMatch({ job, context: 'patient' }, [feature]),
    { $match: { $expr: own } },
    { $group: { _id: { value, type: { $type: value } }, results: { $sum: 1 } } },
  ];
}
