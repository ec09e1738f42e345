import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { entryOf, manualOf, searchManual } from './manual.ts';
import { PAGES } from './pages.ts';

const pages = manualOf(
  {
    'docs/extra.md': '# Extra\n\n## `no-terms`\n\nSee `cycle`.',
    'docs/language.md': '# The language\n\n| `cycle`, `sign` | x |\n| y | `syntax` |',
    'docs/claritynlp.md': '# Differences\n\n| `sign` (data) | x |',
  },
  '[a](docs/claritynlp.md) | [b](docs/language.md) | [c](docs/claritynlp.md)',
);

test("pages follow the README's table", () => {
  expect(pages.map(({ title }) => title)).toEqual(['The language', 'Differences', 'Extra']);
  expect(searchManual(pages, 'CYCLE see').map(({ file }) => file)).toEqual(['extra.md']);
});

test.each([
  ['cycle', { file: 'language.md', label: 'cycle' }],
  ['claritynlp-sign', { file: 'claritynlp.md', label: 'sign' }],
  ['no-terms', { file: 'extra.md', label: 'no-terms' }],
  ['syntax', { file: 'language.md', label: 'syntax' }],
  ['unheard-of', undefined],
])('the entry of %s', (code, entry) => {
  expect(entryOf(pages, code)).toEqual(entry);
});

test.each(['language', 'portability', 'tasks'])('every %s code has an entry', (group) => {
  const file = `../../../../../packages/evaluator/src/codes/${group}.ts`;
  const union = readFileSync(new URL(file, import.meta.url), 'utf8');
  const codes = Array.from(union.matchAll(/'([a-z-]+)'/g), ([, code]) => code!);
  expect(codes).not.toEqual([]);
  expect(codes.filter((code) => !entryOf(PAGES, code))).toEqual([]);
});
