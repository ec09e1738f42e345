import { expect, test } from 'vitest';
import { fingerprintOf } from './fingerprint.ts';
import { clauseFrom } from './one-group.test-support.ts';

const of = (text) => fingerprintOf(clauseFrom(text));
const BASE = 'define hot: where T.value >= 100.4; define x: where hot AND (A OR B);';

test.each([
  ['define hot:where (T.value>=100.40);/* why */\ndefine final x: where hot and ((A) or B);', true],
  ['define fever: where T.value >= 100.4; define y: where (B OR A) AND fever;', true],
  [`define other: where C; ${BASE}`, true],
  ['T.value >= 100.4 AND (A OR B)', true],
  [BASE.replace('100.4', '101'), false],
  [BASE.replace('>=', '>'), false],
  [BASE.replace('OR', 'AND'), false],
  [BASE.replace('AND', 'NOT'), false],
])('%s is the same definition: %s', (text, same) => {
  expect(of(text) === of(BASE)).toBe(same);
});

test('the sides of NOT are not interchangeable', () => {
  expect(of('A NOT B')).not.toBe(of('B NOT A'));
});

test('stored fingerprints stay valid', () => {
  expect(of(BASE)).toBe('9264a0a768dc89c7');
});
