import { expect, test } from 'vitest';
import { leftOut, results } from './harness.ts';

const task = 'ValueExtraction';

function values(term: string, text: string, more = {}): string {
  return results(text, {
    task,
    terms: term.split(','),
    minimumValue: -100,
    maximumValue: 1e7,
    ...more,
  })
    .map(({ value, value2, condition, unit }) =>
      [value, value2, condition === 'EQUAL' ? null : condition, unit]
        .filter((part) => part !== null)
        .join(' '),
    )
    .join('; ');
}

test.each([
  ['temp', 'Temp. 98.6', '98.6'],
  ['temp', 'Temp:\n98.6 °F', '98.6 °F'],
  ['temp', 'temp 38,5C', '38.5 C'],
  ['temp', 'Temp -98.6', '98.6'],
  ['temp', 'temp of one hundred and two point four', '102.4'],
  ['temp', 'Temp at 0800 on 3/27/19 was 101', '101'],
  ['temp', 'Temp 101 - 2 days ago', '101'],
  ['temp', 'Temp not taken, HR 103', ''],
  ['temp', 'Temp afebrile HR 103', ''],
  ['temp', 'temp improved after 100 mg', ''],
  ['t', 'T101.2 HR103', '101.2'],
  ['t,hr', 'T 98.6 HR 72', '98.6; 72'],
  ['t', "don't take 100", ''],
  ['t', 'T-wave inversion in 2 leads', ''],
  ['p', 's/p 3 stents, P. 78', '78'],
  ['pulse', 'pulse ox 98', ''],
  ['co', 'CO2 24', ''],
  ['rr', 'RR 18 dec breath sounds', '18'],
  ['rr', 'RR 18 Dec 2019 was 20', '20'],
  ['hr', 'heart rate (HR) in the 90s-100s', '90 100 RANGE'],
  ['hr', 'HR between 60 and 80 bpm', '60 80 RANGE bpm'],
  ['hr', 'HR ≥ 100', '100 GREATER_THAN_OR_EQUAL'],
  ['hr', 'HR no more than 100', '100 LESS_THAN_OR_EQUAL'],
  ['hr', 'HR ~70', '70 APPROX'],
  ['hr', 'HR over the last 2 hours was 70', '70'],
  ['ef', 'EF 55% or greater', '55 GREATER_THAN_OR_EQUAL %'],
  ['ef', 'EF in March 2019 was 35%', '35 %'],
  ['bp', 'BP 120-130/70-80', '120 130 FRACTION_RANGE'],
  ['bp', 'BP 3/27 was 120 over 80 mmHg', '120 mmHg'],
  ['pain', 'pain 7/10 on 3/27', '7'],
  ['sats', 'sats on 2L were 95%', '95 %'],
  ['base excess', 'base excess -4.5', '-4.5'],
  ['base excess', 'base excess - 4.5', '4.5'],
  ['t-score', 'T-score of −2.5 to -1', '-2.5 -1 RANGE'],
  ['platelets', 'platelets 71k, platelets 1,200', '71000; 1200'],
  ['wbc', 'WBC 12.1 K/uL', '12.1 K/uL'],
  ['na,k', 'Na 140 K 4.1 Mg 2.0', '140; 4.1'],
  ['creatinine', 'creatinine .9 mg/dL', '0.9 mg/dL'],
  ['a1c', 'A1c and a Chem-12 panel', ''],
  ['lisinopril', 'lisinopril 40 mg', '40 mg'],
  ['cyst', 'cyst 3 cm', ''],
  ['height', 'Height: 172 cm', '172 cm'],
  ['fever', 'fever for 3 days', ''],
  ['count', 'count was one thing and it then went up and down until it was 5', ''],
])('%s in %j is "%s"', (term, text, wanted) => expect(values(term, text)).toBe(wanted));

test('denom_only, enum_list and values_before_terms', () => {
  expect(values('bp', 'BP 120-130/70-80', { denominatorOnly: true })).toBe('70 80 FRACTION_RANGE');
  const enumList = ['3', 'III', 'negative', '2+'];
  expect(values('nyha', 'NYHA class iii. NYHA3. NYHA on 3/27. NYHA 13.', { enumList })).toBe(
    'III; 3',
  );
  expect(values('hbv,hcv', 'HBV and HCV negative', { enumList })).toBe('negative; negative');
  expect(values('edema', '2+ pitting edema 3', { enumList, valuesBeforeTerms: true })).toBe('2+');
});

test('says why a term has no result', () => {
  const spec = { task, terms: ['temp'], minimumValue: 96, maximumValue: 106 } as const;
  const text = 'Temp 104-108. Temp > 106. Temp 37. Call if temp 101. Goal temp 98. Temp is fine.';
  expect(results(text, spec)).toEqual([]);
  expect(leftOut(text, spec)).toEqual([
    'out-of-bounds: 104-108',
    'out-of-bounds: 106',
    'out-of-bounds: 37',
    'hypothetical: if',
    'hypothetical: Goal',
    'no-value',
  ]);
});

test('a value has its own negation and experiencer', () => {
  const found = results('No cough, temp 99. No temp above 101. Her son had a temp of 102.', {
    task,
    terms: ['Temp'],
  });
  expect(
    found.map(({ term, text, negation, experiencer }) => [term, text, negation, experiencer]),
  ).toEqual([
    ['Temp', 'temp 99', 'Affirmed', 'Patient'],
    ['Temp', 'temp above 101', 'Negated', 'Patient'],
    ['Temp', 'temp of 102', 'Affirmed', 'Other'],
  ]);
});
