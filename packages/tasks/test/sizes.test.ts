import { expect, test } from 'vitest';
import { results } from './harness.ts';

const task = 'MeasurementFinder';

function sizes(text: string): string {
  return results(text, { task, terms: [] })
    .map((size) => {
      const numbers = [size.dimension_X, size.dimension_Y, size.dimension_Z].filter(
        (n) => n !== null,
      );
      const written =
        size.value1?.join(',') ?? numbers.join(size.condition === 'RANGE' ? '-' : 'x');
      return written + size.units.replace(/_?MILLIMETERS/, '');
    })
    .join('; ');
}

test.each([
  ['A 13-mm node.', '13'],
  ['It is 1.1 cm.', '11'],
  ['It is .5cm', '5'],
  ['It is 1,5 cm', '15'],
  ['1.5 cm. x 2 cm. in all', '15x20'],
  ['2 × 3 × 4 mm', '2x3x4'],
  ['2cmx8mm', '20x8'],
  ['3 cm AP x 2 cm transverse x 1 cm craniocaudal', '30x20x10'],
  ['3 (AP) by 2 (TV) centimeters', '30x20'],
  ['2-3 cm, or 4 mm to 1 cm, or between 5 and 6 mm', '20-30; 4-10; 5-6'],
  ['1.5to1.8cm', '15-18'],
  ['2, 3 and 5 cm', '20,30,50'],
  ['2 cm and 3 cm', '20; 30'],
  ['image 12, 3 mm', '3'],
  ['4 cm2, 4 sq. cm and 4 mm²', '400SQUARE; 400SQUARE; 4SQUARE'],
  ['2 cc, 2 cm^3 and 2 cubic millimeters', '2000CUBIC; 2000CUBIC; 2CUBIC'],
  ['1 1/2 inches, 1/2 inch and two cm', '38.1; 12.7; 20'],
  ['120 mm Hg, 5 cm H2O, 20 mm/hr, 100 cc/hr, 2 in the morning, 500 cells/mm3', ''],
])('%j is %s', (text, wanted) => expect(sizes(text)).toBe(wanted));

test.each([
  ['A 2 cm spiculated mass and a 4 mm nodule.', 'mass 20; nodule 4'],
  ['The mass measures 2 cm and the nodule 4 mm.', 'mass 20; nodule 4'],
  ['The mass in the liver, likely a cyst, measures 2 cm.', 'mass 20'],
  ['Mass: 2 cm', 'mass 20'],
  ['The size of the mass is 2 cm.', 'mass 20'],
  ['A 2 cm mass lies 3 cm above the carina.', 'mass 20'],
  ['There is a mass, and a 3 cm cyst.', ''],
  ['No mass, and the spleen measures 12 cm.', ''],
  ['There is a mass. It lies near a 3 cm vessel.', ''],
  ['The nodule measures 8 mm, previously 6 mm.', 'nodule 8; nodule 6 PREVIOUS'],
  ['The nodule has increased from 6 mm to 8 mm.', 'nodule 6 PREVIOUS; nodule 8'],
  ['No nodule larger than 4 mm.', 'nodule 4 Negated'],
])('%j gives "%s"', (text, wanted) => {
  const found = results(text, { task, terms: ['mass', 'nodule'] }).map(
    ({ term, value, temporality, negation }) => `${term} ${value} ${temporality} ${negation}`,
  );
  expect(found.join('; ').replace(/ CURRENT| Affirmed/g, '')).toBe(wanted);
});
