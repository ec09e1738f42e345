import { expect, test } from 'vitest';
import { linesOf } from './lines.ts';

test('a group that spans two pages has one head, and its rows count on', () => {
  const group = { total: 201, maximal: '201', words: 'words' };
  const entry = { feature: 'A', tiled: true };
  const lines = linesOf({
    results: [{ _id: 'x' }, { _id: 'y' }],
    groups: [
      { ...group, id: '1', first: 200, rows: [[{ ...entry, result: 1 }]] },
      { ...group, id: '2', first: 0, rows: [[{ ...entry, result: 0 }]] },
      { ...group, id: '3', first: 0, rows: [] },
    ],
  });
  expect(lines).toEqual([
    { group: '1', number: 201, entries: [{ ...entry, result: { _id: 'y' } }] },
    { group: '2', words: 'words' },
    { group: '2', number: 1, entries: [{ ...entry, result: { _id: 'x' } }] },
  ]);
});
