import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { formatCount } from '../../src/wording.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const manual = read('../../../../docs/language.md');

test('the manual lists the code of every diagnostic', () => {
  const sources = readdirSync(new URL('../../src', import.meta.url), {
    recursive: true,
    encoding: 'utf8',
  })
    .filter((path) => /^(?:syntax|analysis|plan)\b.*(?<!\.test)\.ts$/.test(path))
    .map((path) => read(`../../src/${path}`));
  const codes = [
    ...sources.join('').matchAll(/\b(?:error\(|warning\(|missing\('.',)\s*'([a-z-]+)'/g),
  ].map(([, code]) => code);
  expect(codes).toEqual(expect.arrayContaining(['cycle', 'missing-comma', 'never-holds']));
  expect(codes.filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});

test('the manual gives every limit', () => {
  const stated = [...manual.matchAll(/^\| `limit-[a-z-]+` +\| ([\d,]+) /gm)].map(
    ([, limit]) => limit,
  );
  expect(stated).toEqual(Object.values(LIMITS).map(formatCount));
});
