import { expect, test } from 'vitest';
import { findingOf } from './finding.ts';

test.each([
  [{ value: 101.2, dimension_X: 101.2, dimension_Y: null, dimension_Z: '', units: '' }, '101.2'],
  [{ value: [101.2], units: null }, '101.2'],
  [{ value: 11, dimension_X: 11, dimension_Y: 9, units: 'MILLIMETERS' }, '11 × 9 mm'],
  [{ value: 102, dimension_X: 102, dimension_Y: 103, condition: 'RANGE' }, '102 to 103'],
  [{ value: 120, dimension_X: 120, dimension_Y: 80, condition: 'FRACTION_EQUAL' }, '120/80'],
  [{ value: { $numberDouble: '5.0' }, condition: 'LESS_THAN' }, '< 5'],
  [{ dimension_X: 0 }, '0'],
  [{ value: 'positive' }, 'positive'],
  [{ value: false }, 'false'],
  [{ value: null, units: 'MILLIMETERS' }, ''],
])('the value of %j is %j', (result, value) => {
  expect(findingOf(result).value).toBe(value);
});

test('reads ids, codes and qualifiers', () => {
  const finding = findingOf({
    _id: { $oid: '5C2E9E3431AB5B05DB3430E1' },
    subject: 19054,
    report_id: ['1', '2', '1'],
    report_type: ['Physician '],
    section: 'HISTORY_PRESENT_ILLNESS',
    negation: 'Negated',
    temporality: 'CURRENT',
    experiencer: null,
  });
  expect(finding).toMatchObject({
    id: '5c2e9e3431ab5b05db3430e1',
    subject: '19054',
    reportId: '1, 2',
    date: undefined,
    noteType: 'Physician',
    section: 'History present illness',
    qualifiers: [
      { field: 'negation', text: 'Negated', notable: true },
      { field: 'temporality', text: 'Current', notable: false },
    ],
  });
});
