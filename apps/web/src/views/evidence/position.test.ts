import { expect, test } from 'vitest';
import { positionOf } from './position.ts';

test.each([0, 1, 3, 4, 25])('finds each of %i ids, and no other', async (total) => {
  const ids = Array.from({ length: total }, (_, i) => String(i * 2)).sort();
  const find = (id) => positionOf(id, total, 3, async (offset) => ids.slice(offset, offset + 3));
  expect(await Promise.all(ids.map(find))).toEqual(ids.map((_, i) => i));
  expect(await Promise.all(['', '11', '99'].map(find))).toEqual([null, null, null]);
});
