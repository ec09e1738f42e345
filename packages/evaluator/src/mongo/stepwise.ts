/** The reference's own pipelines, for illustration. They have no guards for messy values. */
import { conditionOf, requiredFields } from '../plan/condition.ts';
import type { Amount, Condition } from '../plan/condition.ts';
import { isLogic, OPERATORS } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { nodesOf, operandsOf, unwrap } from '../syntax/walk.ts';
import { CONTEXT_FIELDS } from '../values.ts';
import { fieldPath, storedForms } from './guards.ts';
import { atLeastOf } from './membership.ts';
import { joined, literal } from './pipeline.ts';
import type { Json, JsonObject, Pipeline, Target } from './pipeline.ts';

function filled(job: string, fields: readonly string[]): JsonObject {
  const tests = ['nlpql_feature', ...fields.filter((field) => !field.startsWith('$'))].map(
    (field) => [field, { $exists: true, $ne: null }],
  );
  return {
    $match: {
      ...Object.fromEntries([['job_id', null], ...tests]),
      job_id: storedForms(job)?.[0] ?? job,
    },
  };
}

function amount(node: Amount): Json {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'field') return fieldPath(node.field);
  return { [OPERATORS[node.operator].mongo]: [amount(node.left), amount(node.right)] };
}

function condition(node: Condition): Json {
  if (node.kind === 'comparison') {
    return { [OPERATORS[node.operator].mongo]: [amount(node.left), amount(node.right)] };
  }
  if (node.kind !== 'equality') return joined(node.kind, node.operands.map(condition));
  const value = typeof node.value === 'string' ? literal(node.value) : node.value;
  return { [node.negated ? '$ne' : '$eq']: [fieldPath(node.field), value] };
}

export function stepwiseMathPipeline({ job }: Target, feature: string, math: Expression): Pipeline {
  const test = conditionOf(math);
  const value = { $and: [{ $eq: ['$nlpql_feature', literal(feature)] }, condition(test)] };
  return [filled(job, requiredFields(test)), { $project: { value } }];
}

function membership(written: Expression): Json {
  const node = unwrap(written);
  if (node.kind === 'feature') return { $in: [literal(node.feature.text), '$feature_set'] };
  if (node.kind === 'atLeast') return atLeastOf(node.count.value, node.operands.map(membership));
  if (node.kind !== 'binary' || !isLogic(node.operator))
    throw new TypeError('Not a logic expression');
  return joined(node.operator, operandsOf(node, node.operator).map(membership));
}

/** For a logic expression, with any math already substituted. The reference has none for time. */
export function stepwiseLogicPipeline(
  { job, context }: Target,
  logic: Expression,
): Pipeline | undefined {
  if (nodesOf(logic).some(({ kind }) => kind === 'time' || kind === 'days')) return undefined;
  const features = nodesOf(logic).flatMap((node) =>
    node.kind === 'feature' ? [node.feature.text] : [],
  );
  const entry = {
    _id: '$_id',
    nlpql_feature: '$nlpql_feature',
    subject: '$subject',
    report_id: '$report_id',
  };
  return [
    filled(job, []),
    { $match: { nlpql_feature: { $in: [...new Set(features)] } } },
    {
      $group: {
        _id: `$${CONTEXT_FIELDS[context]}`,
        ntuple: { $push: entry },
        feature_set: { $addToSet: '$nlpql_feature' },
      },
    },
    { $match: { $expr: membership(logic) } },
  ];
}
