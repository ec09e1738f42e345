import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { newNameOf, underCurrentNames } from './renamed-define.ts';

const catalog = { features: ['A', 'B'].map((name) => ({ name, results: 1 })) };
const text = (source: string) => ({ source, compilation: compile(source, { catalog }) });
const task = (name: string) => `define ${name}: Clarity.TermFinder({termset: ["fever"]});`;

test.each([
  ['define ill: where A AND B;', 'define sick: where A AND B;', 'sick'],
  ['define ill: where A AND B;', 'define final sick:\n  where B AND A;', 'sick'],
  [task('ill'), task('sick'), 'sick'],
  ['define ill: where A AND B;', 'define sick: where A OR B;', undefined],
  ['define ill: where A OR B; define twin: where A OR B;', 'define twin: where A OR B;', undefined],
  ['define ill: where A OR B;', 'define x: where A OR B; define y: where A OR B;', undefined],
])('from %j to %j, ill is now %s', (before, now, name) => {
  expect(newNameOf('ill', text(before), text(now))).toBe(name);
});

test('a review goes back to an earlier name, unless another review has it', () => {
  const review = (define: string, ...formerDefines: string[]) =>
    ({ job: '1', context: 'patient', define, formerDefines }) as const;
  const names = (...reviews: ReturnType<typeof review>[]) =>
    underCurrentNames(reviews, [{ name: 'ill' }]).map(({ define }) => define);
  expect(names(review('sick', 'sic', 'ill'))).toEqual(['ill']);
  expect(names(review('sick', 'ill'), review('ill'))).toEqual(['sick', 'ill']);
});
