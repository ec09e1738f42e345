import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { compile } from '../../src/plan/compile.ts';
import type { Compilation } from '../../src/plan/compile.ts';
import { PORTABILITY_CHECKS } from '../../src/portability/checks/all-checks.ts';
import { makePortable, portabilityDiagnostics } from '../../src/portability/index.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';
import type { StoredResult } from '../../src/values.ts';
import { files, jobs } from './arbitraries.ts';
import { catalogOf, groupsOf, tasksFor } from './jobs.ts';

const RUNS = fuzz({ seed: 11222, numRuns: 400 });

const RENAMED = new Set(['code', 'GT', 'orthopnea', 'math_0_0']);

const commentsOf = ({ file }: Compilation) =>
  file.tokens.flatMap(({ kind, text }) => (kind === 'comment' ? text : [])).sort();

function expectSameMeaning(before: Compilation, after: Compilation, results: StoredResult[]) {
  const groups = groupsOf(after, results);
  for (const [name, ids] of groupsOf(before, results)) {
    // Written out, AT LEAST 1 OF has single rows, so a field of it stops being an error.
    if (!ids && before.file.source.includes('AT LEAST 1')) continue;
    const renamed = RENAMED.has(name) && !groups.has(name);
    const now = renamed ? `has${name[0]!.toUpperCase()}${name.slice(1)}` : name;
    expect([groups.has(now), groups.get(now)], `${name} in ${after.file.source}`).toEqual([
      true,
      ids,
    ]);
  }
  const finals = ({ defines }: Compilation) =>
    defines.flatMap((d) => (d.final ? d.name : [])).sort();
  expect(finals(after)).toEqual(finals(before));
  expect(commentsOf(after)).toEqual(commentsOf(before));
}

test('no fix changes the groups of any define, or loses a comment', () => {
  const fixed = new Set<string>();
  fc.assert(
    fc.property(files, jobs, jobs, (source, results, others) => {
      const catalog = catalogOf(results);
      const before = compile(source, { catalog });
      for (const { code, fixes } of portabilityDiagnostics(before)) {
        for (const { edits } of fixes) {
          fixed.add(code);
          // A file is deployed on other data than it was checked with.
          const data = [
            ...results,
            ...others.map((each) => ({ ...each, subject: `${String(each.subject)}b` })),
          ];
          expectSameMeaning(before, compile(applyEdits(source, edits), { catalog }), data);
        }
      }
    }),
    RUNS,
  );
  const never = PORTABILITY_CHECKS.map(({ code }) => code).filter((code) => !fixed.has(code));
  expect(never).toEqual([
    'claritynlp-time',
    'claritynlp-macro',
    'claritynlp-term',
    'claritynlp-sections',
    'claritynlp-excluded-terms',
    'claritynlp-document-sets',
    'claritynlp-negative-values',
    'claritynlp-limit',
    'claritynlp-tuple-literal',
    'claritynlp-tuple-value',
    'claritynlp-tuple-field',
    'claritynlp-undefined-feature',
    'claritynlp-text-comparison',
    'claritynlp-number-as-text',
    'claritynlp-arithmetic-on-text',
    'claritynlp-division-by-zero',
  ]);
});

test('a fixed file has the same groups, and is clear or says what is left', () => {
  fc.assert(
    fc.property(files, jobs, (source, results) => {
      const catalog = catalogOf(results);
      const before = compile(source, { catalog });
      const portable = makePortable(before);
      const after = compile(portable.source, { catalog });
      expectSameMeaning(before, after, results);

      const left = portabilityDiagnostics(after);
      expect(portable.remaining).toEqual(left);
      expect(
        left.filter(({ fixes }) => fixes.length > 0),
        portable.source,
      ).toEqual([]);
      const known = [...before.diagnostics, ...portabilityDiagnostics(before)].map((d) => d.code);
      // A define that ClarityNLP dropped is now run, and no guard fits a comparison with so large a number.
      if (source.includes('1.0e17'))
        known.push('claritynlp-text-value', 'claritynlp-missing-value');
      // An expression with AT LEAST is checked for the rest only once that is written out.
      if (known.includes('claritynlp-at-least')) known.push(...left.map(({ code }) => code));
      const added = [...after.diagnostics, ...left].filter(({ code }) => !known.includes(code));
      expect(added, portable.source).toEqual([]);
    }),
    RUNS,
  );
});

test('a rescaled comparison holds for exactly the same doubles', () => {
  const step = (value: number, by: bigint) =>
    new Float64Array(
      new BigInt64Array(new Float64Array([value]).buffer).map((bits) => bits + by).buffer,
    )[0];
  const operator = fc.constantFrom('<', '<=', '>', '>=', '==');
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999 }),
      fc.integer({ min: 7, max: 14 }),
      operator,
      (digits, power, sign) => {
        const threshold = Number(`${digits}e-${power}`);
        const results = [-2n, -1n, 0n, 1n, 2n].map((by, subject) => ({
          nlpql_feature: 'T',
          subject,
          value: step(threshold, by),
        }));
        const before = compile(
          `${tasksFor(['T'])}define r: where T.value ${sign} ${digits}.0e-${power};`,
        );
        const { source, remaining } = makePortable(before);
        expect(remaining).toEqual([]);
        expectSameMeaning(before, compile(source), results);
      },
    ),
    fuzz({ seed: 1, numRuns: 100 }),
  );
});
