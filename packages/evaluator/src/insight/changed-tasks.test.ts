import { expect, test } from 'vitest';
import { NAMES } from '../../test/language/harness.ts';
import { compile } from '../plan/compile.ts';
import { changedStoredTasks } from './changed-tasks.ts';

const SOURCE = `termset Words: ["fever"]; termset Other: ["rash"];
  define A: Clarity.TermFinder({termset: [Words]});
  define B: Clarity.TermFinder({termset: [Other]});
  define X: where A AND T.value > 5;`;

test.for([
  ['"fever"', '"fever", "pyrexia"', ['A']],
  ['[Words]}', '[Words], "sections": ["PLAN"]}', ['A']],
  ['termset Other', 'limit 5; termset Other', ['A']],
  ['"rash"', '"hives"', []],
  ['Words', 'FeverTerms', []],
  ['["fever"]', "[ 'fever' /* hot */ ]", []],
  ['> 5', '> 6', []],
] as const)('%s changed to %s', ([from, to, tasks]) => {
  const after = compile(SOURCE.replaceAll(from, to), { catalog: NAMES });
  expect(changedStoredTasks(compile(SOURCE), after, after.defines.at(-1)!.clause!)).toEqual(tasks);
});
