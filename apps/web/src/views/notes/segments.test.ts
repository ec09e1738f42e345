import { expect, test } from 'vitest';
import { segmentsOf, spanInNote } from './segments.ts';

test.each([
  [[], 'abcdef'],
  [[['x', 1, 3]], 'a|bc:x|def'],
  [
    [
      ['long', 0, 4],
      ['short', 1, 2],
    ],
    'a:long|b:short,long|cd:long|ef',
  ],
  [
    [
      ['y', 2, 5],
      ['x', 1, 3],
    ],
    'a|b:x|c:x,y|de:y|f',
  ],
  [
    [
      ['before', -9, -2],
      ['over', 4, 99],
      ['empty', 2, 2],
    ],
    'ab|cd|ef:over',
  ],
] as const)('marks %j', (marks, expected) => {
  const segments = segmentsOf(
    { start: 0, end: 6 },
    marks.map(([name, start, end]) => ({ name, start, end })),
  );
  const shown = segments.map(({ start, end, marks: covering }) =>
    ['abcdef'.slice(start, end), covering.map(({ name }) => name).join()].filter(Boolean).join(':'),
  );
  expect(shown.join('|')).toBe(expected);
});

test('an emoji is one character to a result, and two to the page', () => {
  expect(spanInNote('🙂 fever', { note_start: 2, note_end: 7 })).toEqual({ start: 3, end: 8 });
  expect(spanInNote('fever', { start: 0, end: 5 })).toBeUndefined();
});
