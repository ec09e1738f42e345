import { expect, test } from 'vitest';
import { framer } from './code-frame.ts';

function frame(marked: string, ...titles: string[]) {
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const fixes = titles.map((title) => ({ title, edits: [] }));
  const diagnostic = {
    severity: 'error',
    code: 'code',
    message: 'Wrong.',
    start,
    end,
    fixes,
  } as const;
  return framer('a.nlpql', marked.replace(/[«»]/g, ''))(diagnostic).split('\n');
}

test('shows the place, the line, its mark and the fixes', () => {
  expect(frame('one\r\nA «=» 1\r\nthree', 'Change to ==')).toEqual([
    'a.nlpql:2:3: error: Wrong. [code]',
    '  2 | A = 1',
    '    |   ^',
    '    = fix: Change to ==',
  ]);
});

test.each([
  ['\t«a\tb»', '    a    b', '    ^^^^^^'],
  ['a «b\nc»', 'a b', '  ^'],
  ['a«»', 'a', ' ^'],
  ['"発熱😀e\u0301" «a»', '"発熱😀e\u0301" a', '          ^'],
  [
    `${'x'.repeat(25_000)}«ab»${'y'.repeat(500)}`,
    `...${'x'.repeat(40)}ab${'y'.repeat(68)}...`,
    `${' '.repeat(43)}^^`,
  ],
  [`«${'x'.repeat(500)}»`, `${'x'.repeat(110)}...`, '^'.repeat(110)],
])('keeps the mark under its place, case %#', (marked, line, marks) => {
  expect(frame(marked).slice(1)).toEqual([`  1 | ${line}`, `    | ${marks}`]);
});
