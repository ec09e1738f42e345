import { applyEdits, compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { fixesOfTask } from './fixes.ts';

const catalog = {
  features: [],
  notes: { count: 1, patients: 1, reportTypes: [], sources: [], stored: [] },
};
const task = (name: string, restriction: string) =>
  `define ${name}: Clarity.TermFinder({ ${restriction}, termset: ["a"] });\n`;
const source = `cohort C: OHDSI.getCohort(1); cohort Other: OHDSI.getCohort(2);
documentset D: Clarity.createDocumentSet({ ward: "ICU" });
${task('A', 'cohort: C')}${task('B', 'cohort: C')}${task('O', 'cohort: Other')}${task('X', 'documentset: [D]')}${task('Y', 'documentset: [D]')}`;

test.each([
  ['A', ['AB', 'A']],
  ['O', ['O']],
  ['X', ['XY']],
])('the fixes of %s let these run: %j', (name, running) => {
  const after = fixesOfTask(compile(source, { catalog }), name).map(({ edits }) =>
    [...compile(applyEdits(source, edits), { catalog }).tasks.values()]
      .flatMap((plan) => (plan.state === 'run' ? plan.name : []))
      .join(''),
  );
  expect(after).toEqual(running);
});
