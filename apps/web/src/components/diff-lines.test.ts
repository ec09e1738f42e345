import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { changesWithLead, diffLines } from './diff-lines.ts';

const SIGNS = { same: ' ', added: '+', removed: '-' };
const shown = ({ kind, number, parts }) =>
  `${number}${SIGNS[kind]}${parts.map(({ text, changed }) => (changed ? `[${text}]` : text)).join('')}`;

test.each([
  ['a\nb\n', 'a\r\nb', []],
  ['x\ndefine:\nT > 1\ny', 'x\ndefine:\nT > 2\ny', ['2 define:', '3-T > [1]', '3+T > [2]']],
  ['a\n\nc', 'a\n\nb\nc', ['3+b']],
  ['a\nb\nc', 'c', ['1-a', '2-b']],
])('%j to %j', (before, after, expected) => {
  expect(changesWithLead(diffLines(before, after)).map(shown)).toEqual(expected);
});

test('both texts can be read back from the lines', () => {
  const texts = fc.array(fc.constantFrom('A AND B', 'A OR B', ' where', 'x'), {
    minLength: 1,
    maxLength: 500,
    size: 'max',
  });
  const property = fc.property(texts, texts, (before, after) => {
    const lines = diffLines(before.join('\n'), after.join('\n'));
    const without = (left) =>
      lines
        .filter(({ kind }) => kind !== left)
        .map(({ parts }) => parts.map(({ text }) => text).join(''));
    expect([without('added'), without('removed')]).toEqual([before, after]);
  });
  fc.assert(property, fuzz({ seed: 1, numRuns: 30 }));
});
