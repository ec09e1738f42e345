import { expect, test } from 'vitest';
import { catalogOf, findingsIn, messagesIn } from '../../../test/language/harness.ts';

const JOB = catalogOf({
  Dx: [
    { number: 42, code: '042' },
    { number: '042', code: '42' },
  ],
});

test.each(['Dx.number == "042"', '"042" != Dx.number'])('%s is warned of', (expression) => {
  expect(findingsIn(expression, JOB)).toEqual([
    ['warning lost-zeros', '"042"', expression.replace('"042"', '42')],
  ]);
  expect(messagesIn(expression, JOB)[0]).toContain(
    'a number in 1 result, so its leading zeros may have been lost',
  );
});

test.each([
  'Dx.code == "042"',
  'Dx.number == "42"',
  'Dx.number == "0.5"',
  'Dx.code == "042" AND Dx.code != "42"',
  'Dx.code == "345.10" AND Dx.code != "345.1"',
  'Dx.code == 42 AND Dx.code != "42"',
])('%s draws no warning', (expression) => expect(findingsIn(expression, JOB)).toEqual([]));
