import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { obstacleOf } from './obstacle.ts';

const catalog = { features: [{ name: 'A', results: 1 }] };

function obstacle(source: string) {
  const compilation = compile(source, { catalog });
  return obstacleOf(
    compilation,
    compilation.defines.find(({ name }) => name === 'X')!,
  );
}

test('a define that can run has none, whatever is wrong elsewhere', () => {
  expect(obstacle('define Y: where ;\ndefine X: where A;')).toBeUndefined();
});

test.each([
  ['its own error', 'define Y: where ;\ndefine X: where Nope;', /^Line 2: .*Nope/],
  ['the end of the text', 'define Y: where ;\ndefine X: where A AND', /^Line 2: /],
  [
    'a define it uses',
    'define Z: where ;\ndefine X: where Y;\ndefine Y: where Nope;',
    /^It uses Y, which has an error. Line 3: .*Nope/,
  ],
  [
    'a chain of them',
    'define X: where Y;\ndefine Y: where Z;\ndefine Z: where Nope;',
    /^It uses Z, .* Line 3: /,
  ],
  ['a cycle', 'define Y: where X;\ndefine X: where Y;', /^Line \d: .*Y/],
])('names %s', (_title, source, reason) => {
  expect(obstacle(source)).toMatchObject({
    title: 'X cannot run',
    reason: expect.stringMatching(reason),
  });
});
