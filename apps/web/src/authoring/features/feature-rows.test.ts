import type { FeatureProfile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { featureRows } from './feature-rows.ts';

const fields = [
  { name: 'unused', filled: 0, numbers: 0 },
  { name: 'term', filled: 4, numbers: 0 },
  { name: 'value', filled: 4, numbers: 4 },
];
const features = [{ name: 'Temp', fields }, { name: 'hasCough' }] as unknown as FeatureProfile[];

test.each([
  [[], '', 'hasCough Temp'],
  [['Temp'], '', 'hasCough Temp .value .term .unused'],
  [[], 'COUGH', 'hasCough'],
  [[], 'val', 'Temp .value'],
  [['Temp'], 'val', 'Temp'],
  [[], 'nothing', ''],
])('with %j toggled, searching %j', (toggled, search, expected) => {
  const rows = featureRows(features, new Set(toggled), search);
  const names = rows.map(({ feature, field }) => (field ? `.${field.name}` : feature.name));
  expect(names.join(' ')).toBe(expected);
});
