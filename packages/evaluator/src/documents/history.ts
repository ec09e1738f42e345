import { fieldOf, resultId, single } from '../values.ts';
import type { StoredResult } from '../values.ts';
import type { RowResult } from './row-result.ts';

const valueOf = (result: StoredResult, field: string): unknown =>
  single(fieldOf(result, field)) ?? null;

function dataOf(result: StoredResult): unknown {
  const task = valueOf(result, 'pipeline_type');
  if (task === 'ProviderAssertion') return valueOf(result, 'term');
  if (task !== 'MeasurementFinder') return valueOf(result, 'value');
  return ['dimension_X', 'dimension_Y', 'dimension_Z'].map((field) => valueOf(result, field));
}

/** `[id, pipeline_type, nlpql_feature, data, subject, report_id]` */
export function historyEntry({ feature, result }: RowResult): unknown[] {
  return [
    resultId(result),
    valueOf(result, 'pipeline_type'),
    feature,
    dataOf(result),
    valueOf(result, 'subject'),
    valueOf(result, 'report_id'),
  ];
}
