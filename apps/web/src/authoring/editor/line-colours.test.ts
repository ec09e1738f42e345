import { expect, test } from 'vitest';
import { colourLine, type Opener } from './line-colours.ts';

function coloured(source: string) {
  let open: Opener = '';
  return source.split('\n').flatMap((line) => {
    const { runs, open: next } = colourLine(line, open);
    open = next;
    return runs
      .map(({ start, colour }, at) => `${colour} ${line.slice(start, runs[at + 1]?.start).trim()}`)
      .filter((run) => !/^(plain|operator)/.test(run));
  });
}

test.each([
  ['DEFINE final a: where', ['keyword DEFINE', 'keyword final', 'keyword where']],
  ['a and T.value > 1e3', ['logic and', 'number 1e3']],
  ['T.code == "x" OR code', ['string "x"', 'logic OR']],
  ['termset: [T], limit: 5', ['number 5']],
  ['default population P; debug;', ['keyword default', 'keyword population', 'keyword debug']],
  ['T.ok == true // and', ['number true', 'comment // and']],
  [
    '/* a\n/ AND\n\nb */ AND',
    ['comment /* a', 'comment / AND', 'comment', 'comment b */', 'logic AND'],
  ],
  ['"""a\nOR""" OR', ['string """a', 'string OR"""', 'logic OR']],
  ['"open\nOR', ['string "open', 'logic OR']],
])('%j', (source, expected) => {
  expect(coloured(source).map((run) => run.trim())).toEqual(expected);
});
