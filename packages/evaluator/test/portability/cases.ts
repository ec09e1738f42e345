import { describe, expect, test } from 'vitest';
import { portabilityDiagnostics } from '../../src/portability/index.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';
import { compileWithTasks, TASKS } from './jobs.ts';

/** The text; then, if it draws the warning, what is marked; then, if it has a fix, what that leaves. */
export type Case = [text: string, marked?: string, fixed?: string];

export const moved = (name: string, body: string, rest: string) =>
  `define ${name}: where ${body};\ndefine r: where ${rest};`;

/** Runs a table of cases for each code, which is given without `claritynlp-`. */
export function testCases(cases: Record<string, Case[]>) {
  describe.each(Object.entries(cases))('%s', (name, table) => {
    test.for(table)('%j', ([text, marked, fixed]) => {
      const compilation = compileWithTasks(text);
      const { source } = compilation.file;
      expect(compilation.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      const found = portabilityDiagnostics(compilation)
        .filter(({ code }) => code === `claritynlp-${name}`)
        .map(({ start, end, fixes }) => ({
          marked: source.slice(start, end),
          fixed: fixes.map(({ edits }) => applyEdits(source, edits).slice(TASKS.length)),
        }));
      const whole = fixed?.includes(';') === false ? `define r: where ${fixed};` : fixed;
      expect(found).toEqual(marked === undefined ? [] : [{ marked, fixed: whole ? [whole] : [] }]);
    });
  });
}
