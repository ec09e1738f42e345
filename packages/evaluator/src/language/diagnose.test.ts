import { expect, test } from 'vitest';
import { compile } from '../plan/compile.ts';
import { diagnose } from './diagnose.ts';

const compilation = compile(
  'define T: Clarity.Task({}); define X: where T.value != 1; define Y: where Nobody;',
);

test("puts ClarityNLP's departures among the file's own diagnostics, unless they are switched off", () => {
  const codes = (portability?: boolean) =>
    diagnose(compilation, { portability }).map(({ code }) => code);
  expect(codes()).toEqual([expect.stringMatching(/^claritynlp-/), 'unknown-feature']);
  expect(codes(false)).toEqual(['unknown-feature']);
});
