import { expect, test } from 'vitest';
import { compile } from '../../src/plan/compile.ts';
import { openQuestions } from '../../src/portability/index.ts';
import { CATALOG, TASKS } from './jobs.ts';

test.for([
  ['define r: where A AND B NOT C;', []],
  [
    'define r: where T.value > 5 AND L.x / L.z > 1 OR T.value < 0;',
    ['whether text, a missing value or a zero divisor occurs in T.value, L.x and L.z'],
  ],
  [
    'define j: where A AND B; define r: where j OR C;',
    ['whether the rows of j join two results that each have a value'],
  ],
  [
    'define r: Tuple {"t": T.value} where T;',
    ["whether each row of r has its tuple's fields once"],
  ],
] as const)('%s leaves questions open only without a job', ([text, questions]) => {
  expect(openQuestions(compile(TASKS + text))).toEqual(questions);
  expect(openQuestions(compile(TASKS + text, { catalog: CATALOG }))).toEqual([]);
});
