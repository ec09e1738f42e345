import { expect, test } from 'vitest';
import { hoverMarkdown } from './hover-markdown.ts';

const hover = { kind: 'feature', start: 0, end: 1, title: 'a', detail: 'b', facts: [] } as const;

test.each([
  ['![x](y)', '\\!\\[x\\]\\(y\\)'],
  ['<img src=x>', '\\<img src\\=x\\>'],
  ['www.a.test', 'www\\.a\\.test'],
  ['one\n\n    # two', 'one \\# two'],
  ['\\*', '\\\\\\*'],
])('the sentence %j stays text', (sentence, shown) => {
  expect(hoverMarkdown({ ...hover, sentence })).toEqual(['**a** · b', `“${shown}”`]);
});

test('code cannot close its fence', () => {
  expect(hoverMarkdown({ ...hover, code: '/*\n```\n*/' })[1]).toBe('````nlpql\n/*\n```\n*/\n````');
});
