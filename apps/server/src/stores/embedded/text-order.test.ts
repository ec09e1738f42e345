import { compareText } from '@nlpql/evaluator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { textOrder } from './text-order.ts';

function sorted(texts: string[]) {
  const all = texts.join('');
  const units = Uint16Array.from({ length: all.length }, (_, at) => all.charCodeAt(at));
  let end = 0;
  const ends = Uint32Array.from(texts, ({ length }) => (end += length));
  return Array.from(textOrder(units, ends), (at) => texts[at]);
}

test('texts come in the order of compareText', () => {
  const text = fc
    .tuple(
      fc.constantFrom('', 'note-'),
      fc.string({ unit: fc.constantFrom('0', '1', '\0', 'é', '\ud800', '\uffff', '😀') }),
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text, { maxLength: 1000, size: 'max' }), (texts) => {
      expect(sorted(texts)).toEqual(texts.toSorted(compareText));
    }),
    fuzz(),
  );
});

test('a long start that all share needs no deep stack', () => {
  const texts = Array.from({ length: 30 }, (_, n) => 'x'.repeat(50_000) + (99 - n));
  expect(sorted(texts)).toEqual(texts.toReversed());
});
