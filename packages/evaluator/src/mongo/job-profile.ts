/** Pipelines that describe a job's data, whatever the expression. */
import { CONTEXT_FIELDS } from '../values.ts';
import { fieldPath, idText, singleValue } from './guards.ts';
import { firstMatch, groupId, IS_GROUP, jobFilter } from './match.ts';
import type { Pipeline, Target } from './pipeline.ts';

/** One document, `{ features: [{ _id, results, groups, ungrouped }], total: [{ groups }] }`. */
export function jobSizePipeline(target: Target): Pipeline {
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
  const pair = { feature: singleValue('$nlpql_feature'), group: groupId(target) };
  return [
    firstMatch(target, undefined),
    { $group: { _id: pair, results: { $sum: 1 } } },
    { $facet: { features: [{ $group: features }], total } },
  ];
}

/**
 * The ids as they are stored, counted by type: `{ _id: type, ids, least }`. It works nothing out for
 * each result, and takes a third of the time of `jobSizePipeline`.
 */
export function storedIdsPipeline(target: Target): Pipeline {
  return [
    firstMatch(target, undefined),
    { $group: { _id: `$${CONTEXT_FIELDS[target.context]}` } },
    { $group: { _id: { $type: '$_id' }, ids: { $sum: 1 }, least: { $min: '$_id' } } },
  ];
}

/** `{ _id, results }` for each feature. */
export function featuresPipeline(job: string): Pipeline {
  const features = { _id: '$nlpql_feature', results: { $sum: 1 } };
  return [{ $match: jobFilter(job) }, { $group: features }];
}

function resultsOf(job: string, features: readonly string[]): Pipeline {
  const own = { $in: [singleValue('$nlpql_feature'), { $literal: features }] };
  return [{ $match: { ...jobFilter(job), nlpql_feature: { $in: features }, $expr: own } }];
}

/** Each value of a field, as `{ _id: { value }, results }`; `value` is absent where the field is. */
export function valuesPipeline(job: string, feature: string, field: string): Pipeline {
  const value = fieldPath(field);
  const values = { _id: { value, type: { $type: value } }, results: { $sum: 1 } };
  return [...resultsOf(job, [feature]), { $group: values }];
}

export function samplePipeline(job: string, features: readonly string[], limit: number): Pipeline {
  return [...resultsOf(job, features), { $limit: limit }];
}

/** Every result of a feature as `{ result }`, in `_id` order. */
export function scanPipeline(job: string, feature: string): Pipeline {
  const keyed = { order: idText('$_id'), result: '$$ROOT' };
  return [...resultsOf(job, [feature]), { $replaceWith: keyed }, { $sort: { order: 1 } }];
}
