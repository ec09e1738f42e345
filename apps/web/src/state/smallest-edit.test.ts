import { expect, test } from 'vitest';
import { smallestEdit } from './smallest-edit.ts';

test.each([
  ['a > 100;', 'a > 101.5;', { start: 6, end: 7, text: '1.5' }],
  ['aa', 'aaa', { start: 2, end: 2, text: 'a' }],
  ['same', 'same', { start: 4, end: 4, text: '' }],
  ['gone', '', { start: 0, end: 4, text: '' }],
  ['\u{1F600}', '\u{1F601}', { start: 0, end: 2, text: '\u{1F601}' }],
  ['\u{1F600}', '\u{1FA00}', { start: 0, end: 2, text: '\u{1FA00}' }],
])('from %j to %j', (before, after, edit) => {
  expect(smallestEdit(before, after)).toEqual(edit);
});
