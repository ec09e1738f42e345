import { expect, test } from 'vitest';
import { compile } from '../plan/compile.ts';
import { folding } from './folding.ts';

test.each([
  ['define X: where A;', []],
  ['define X:\r\n where A;\r\ndefine Y:\r\n where\r\n B;', ['statement 1-2', 'statement 3-5']],
  ['// a\n// b\n// c\n\n// d\ndebug;', ['comment 1-3']],
  ['debug; // a\ndebug; // b\n// c', []],
  ['/* a\n b */\n// c\n// d', ['comment 1-2', 'comment 3-4']],
  ['define X:\n C.T({cql: """\n a\n """\n});', ['statement 1-5', 'text 2-4']],
  ['define X: C.T({cql: """\n a\n """\n});', ['statement 1-4']],
])('%j', (source, expected) => {
  const ranges = folding(compile(source));
  expect(ranges.map(({ kind, firstLine, lastLine }) => `${kind} ${firstLine}-${lastLine}`)).toEqual(
    expected,
  );
});
