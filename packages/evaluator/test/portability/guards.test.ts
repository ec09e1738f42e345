import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { passes } from '../../src/memory/condition.ts';
import { leavesOf } from '../../src/plan/clause.ts';
import { compile } from '../../src/plan/compile.ts';
import { conditionFields } from '../../src/plan/condition.ts';
import type { Amount, Condition } from '../../src/plan/condition.ts';
import { makePortable } from '../../src/portability/index.ts';
import { calculate, OPERATORS } from '../../src/syntax/operators.ts';
import { catalogOf, tasksFor } from './jobs.ts';

type Result = Record<string, number | string | null>;

/** Null is below every number and text above; arithmetic on null is null. */
function rank(amount: Amount, result: Result): number {
  if (amount.kind === 'number') return amount.value;
  if (amount.kind === 'field') {
    const value = result[amount.field] ?? -Infinity;
    return typeof value === 'string' ? Infinity : value;
  }
  const value = calculate(amount.operator, rank(amount.left, result), rank(amount.right, result));
  return Number.isNaN(value) ? -Infinity : value;
}

/** A model of the comparisons that were measured on ClarityNLP. */
function passesThere(condition: Condition, result: Result): boolean {
  if (condition.kind === 'equality') throw new Error('Not modelled');
  if (condition.kind !== 'comparison') {
    const [first, ...rest] = condition.operands.map((each) => passesThere(each, result));
    if (condition.kind === 'OR') return first! || rest.includes(true);
    return first! && !rest.includes(condition.kind === 'NOT');
  }
  const { operator } = condition;
  const [left, right] = [rank(condition.left, result), rank(condition.right, result)];
  if (left === -Infinity && operator === '<') return false;
  return OPERATORS[operator].holds(left === -Infinity && operator === '>' ? 1e-9 : left, right);
}

const side = fc.constantFrom('L.x', 'L.y', 'L.z', 'L.x', 'L.y', 'L.x * L.y', 'L.y - L.z');
const comparison = fc
  .tuple(
    side,
    fc.constantFrom('<', '<=', '>', '>=', '==', '!='),
    fc.oneof(side, fc.nat(3)),
    fc.boolean(),
  )
  .map(([a, operator, b, turned]) => (turned ? [b, operator, a] : [a, operator, b]).join(' '));
const joined = (inner: fc.Arbitrary<string>) =>
  fc.oneof(
    inner,
    fc.tuple(inner, fc.constantFrom('AND', 'OR', 'NOT'), inner).map((all) => `(${all.join(' ')})`),
  );
const column = fc.subarray<number | string | null>([null, '', -1]).map((odd) => [1, 2, ...odd]);

test('once a condition draws no warning, null and text no longer change its results', () => {
  let mended = 0;
  fc.assert(
    fc.property(joined(joined(joined(comparison))), column, column, column, (text, xs, ys, zs) => {
      const results = xs.flatMap((x) =>
        ys.flatMap((y) => zs.map((z): Result => ({ nlpql_feature: 'L', x, y, z }))),
      );
      const catalog = catalogOf(results);
      const portable = makePortable(
        compile(`${tasksFor(['L'])}define r: where ${text};`, { catalog }),
      );
      if (portable.remaining.length > 0) return;
      if (portable.applied.some(({ code }) => code.endsWith('-value'))) mended++;

      const condition = leavesOf(compile(portable.source).defines[1]!.clause!)[0]!.condition!;
      const [only, ...more] = conditionFields(condition);
      // On one field, ClarityNLP first leaves out the results that lack it.
      const seen = results.filter((result) => more.length > 0 || result[only!] !== null);
      expect(
        seen.filter((result) => passesThere(condition, result)),
        portable.source,
      ).toEqual(results.filter((result) => passes(condition, (field) => result[field])));
    }),
    fuzz({ seed: 11222, numRuns: 700 }),
  );
  expect(mended).toBeGreaterThan(100);
});
