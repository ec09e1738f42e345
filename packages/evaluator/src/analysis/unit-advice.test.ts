import { expect, test } from 'vitest';
import { catalogOf, findings, findingsIn, messagesIn } from '../../test/language/harness.ts';

const JOB = catalogOf({
  L: [
    { dimension_X: 9, units: 'MILLIMETERS' },
    { dimension_X: 40, units: 'MILLIMETERS' },
    { dimension_X: 900, units: 'CUBIC_MILLIMETERS' },
  ],
  T: [
    { value: 99, unit: 'F' },
    { value: 103, unit: '°F' },
  ],
  EF: [{ value: 35, unit: '%' }],
  Mixed: [
    { value: 38, unit: 'C' },
    { value: 101, unit: 'F' },
  ],
  Bare: [{ value: 101, units: '' }],
});

test.for([
  ['L.dimension_X >= 3 cm', 'L.dimension_X >= 30', 'is in mm, and 3 cm is 30 mm.'],
  ['L.dimension_X >= 3cm', 'L.dimension_X >= 30', '3 cm is 30 mm.'],
  ['T AND (L.dimension_X < 1.1CM)', 'T AND (L.dimension_X < 11)', '1.1 cm is 11 mm.'],
  ['L.dimension_X > 2 inches OR T', 'L.dimension_X > 50.8 OR T', '2 in is 50.8 mm.'],
  ['L.dimension_X > 10 mm', 'L.dimension_X > 10', 'is in mm already.'],
  ['T.value >= 38 °C', 'T.value >= 100.4', '38 °C is 100.4 °F.'],
  ['T.value > -40 degrees C', 'T.value > -40', '-40 °C is -40 °F.'],
  ['EF.value <= 40%', 'EF.value <= 40', 'is in % already.'],
  ['L.dimension_X > 3 cc', undefined, '3 mL cannot be converted'],
  ['T.value > 38 degrees', undefined, 'cannot be converted'],
  ['Mixed.value > 38 C', undefined, 'do not give one unit'],
  ['Bare.value > 38 C', undefined, 'do not give one unit'],
  ['L.start > 3 cm', undefined, 'do not give one unit'],
  ['2 * L.dimension_X > 3 cm', undefined, 'Write the number alone'],
  ['L.dimension_X > 3cm * 2', undefined, 'Write the number alone'],
] as const)('%s', ([expression, fixed, words]) => {
  const [[code, , ...fixes] = []] = findingsIn(expression, JOB);
  expect([code, fixes]).toEqual(['error number-with-unit', fixed ? [fixed] : []]);
  expect(messagesIn(expression, JOB)[0]).toContain(words);
});

test('MeasurementFinder gives mm, job or no job', () => {
  const source = (amount: string) =>
    `define L: Clarity.MeasurementFinder({}); define X: where L.dimension_Y > ${amount};`;
  expect(findings(source('3 cm'))).toEqual([['error number-with-unit', 'cm', source('30')]]);
});
