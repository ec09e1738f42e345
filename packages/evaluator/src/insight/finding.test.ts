import { expect, test } from 'vitest';
import { findingOf } from './finding.ts';
import { passagesOf } from './passages.ts';

test.each([
  [{ value: 101.2, dimension_X: 101.2, dimension_Y: null, dimension_Z: '', units: '' }, '101.2'],
  [{ value: [101.2], units: null }, '101.2'],
  [{ value: 11, dimension_X: 11, dimension_Y: 9, units: 'MILLIMETERS' }, '11 × 9 mm'],
  [{ value: 102, dimension_X: 102, dimension_Y: 103, condition: 'RANGE' }, '102 to 103'],
  [{ value: 120, dimension_X: 120, dimension_Y: 80, condition: 'FRACTION_EQUAL' }, '120/80'],
  [{ value: { $numberDouble: '5.0' }, condition: 'LESS_THAN' }, '< 5'],
  [{ value: 102, value1: 102, value2: 103, condition: 'RANGE', unit: 'F' }, '102 to 103 °F'],
  [{ value: 102, value1: 102, value2: null, min_value: 102, max_value: 102 }, '102'],
  [{ value: 40, min_value: 40, max_value: 45, condition: 'RANGE', unit: '%' }, '40 to 45%'],
  [{ value: null, value1: [2, 3, 5], value2: '', units: 'MILLIMETERS' }, '2, 3, 5 mm'],
  [{ value: 13.2, unit: 'g/dL', value_name: 'Hemoglobin' }, '13.2 g/dL'],
  [{ valueQuantity_value: 38.5, valueQuantity_code: 'Cel' }, '38.5 °C'],
  [
    { t_prefix: 'p', t_code: '2', n_code: '0', m_code: 'X', stage_number: '2', stage_letter: 'b' },
    'pT2 N0 MX, stage 2b',
  ],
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

test.each([
  [
    {
      sentence: '',
      value_name: 'Hemoglobin',
      result_display: { sentence: '', result_content: '13.2 g/dL', highlights: ['Hemoglobin'] },
    },
    '[Hemoglobin]: 13.2 g/dL',
  ],
  [
    { value_name: 'Asthma', result_display: { result_content: 'Asthma\nSNOMED: 195967001' } },
    'Asthma, SNOMED: 195967001[]',
  ],
  [{ value_name: 'Metformin' }, 'Metformin[]'],
  [{ text: 'pT2N0M0', start: 840, end: 847, t_code: '2' }, '[pT2N0M0]'],
  [
    { job_id: 1, subject: 2, nlpql_feature: 'X', fev1: 2.1, fvc: null, quality: 'good' },
    'fev1: 2.1; quality: good[]',
  ],
])('a result with no sentence, %j, reads %j', (result, text) => {
  expect(
    passagesOf(result).map(({ before, match, after }) => `${before}[${match}]${after}`),
  ).toEqual([text]);
});

test.each([
  { date_time: '2019-03-02T10:00:00', resourceType: 'Observation' },
  { result_display: { date: '2019-03-02' }, resourceType: 'Observation' },
])('a FHIR result has a date and a type: %j', (result) => {
  const { date, noteType } = findingOf(result);
  expect([new Date(date!.time).toISOString().slice(0, 10), noteType]).toEqual([
    '2019-03-02',
    'Observation',
  ]);
});
