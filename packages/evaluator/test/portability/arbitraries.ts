import fc from 'fast-check';
import type { StoredResult } from '../../src/values.ts';
import { tasksFor } from './jobs.ts';

const FEATURES = ['A', 'B', 'AB', 'T', 'L'];
const DEFINES = ['d', 'dHigh', 'code', 'GT', 'orthopnea', 'e', 'TOver5', 'math_0_0'];

const weighted = <T>(...options: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(...options.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const plainNumber = fc.constantFrom(0, 1, 2, 3, 5, 8, 0.5, -2);
const messyValue = fc.constantFrom<unknown>(null, undefined, '', 'high', '3', true, [2], [1, 2]);

/** Half the jobs hold only numbers and nulls, since text takes some fixes away. */
export const jobs: fc.Arbitrary<StoredResult[]> = fc
  .constantFrom<fc.Arbitrary<unknown>>(messyValue, fc.constantFrom(null, undefined))
  .chain((other) => {
    const value = weighted<unknown>([4, plainNumber], [1, other]);
    const id = fc.nat(7);
    const feature = fc.constantFrom(...FEATURES, 'T', 'L');
    const result = fc.record({
      nlpql_feature: feature,
      subject: id,
      report_id: id,
      value,
      x: value,
    });
    return fc.array(result, { minLength: 25, maxLength: 45 });
  });

const number = weighted(
  [8, fc.constantFrom('0', '1', '2', '3', '5', '.5')],
  [
    1,
    fc.constantFrom(
      '03',
      '2e0',
      '-2',
      '+1',
      '1 + 2',
      '(5 - 2)',
      '(1 - 3)',
      '5 * 3 % 4',
      '0.00002',
      '1.0e17',
    ),
  ],
);

const gap = weighted(
  [12, fc.constant(' ')],
  [1, fc.nat(999).map((n) => ` /* ${n} */ `)],
  [1, fc.nat(999).map((n) => ` // ${n}\n`)],
);

const join = (
  left: fc.Arbitrary<string>,
  operator: fc.Arbitrary<string>,
  right: fc.Arbitrary<string>,
) => fc.tuple(left, gap, operator, gap, right).map((parts) => parts.join(''));

const perhapsEnclosed = (inner: fc.Arbitrary<string>) =>
  fc.tuple(inner, fc.boolean()).map(([text, enclosed]) => (enclosed ? `(${text})` : text));

const logic = fc.constantFrom('AND', 'AND', 'OR', 'OR', 'NOT', 'NOT', 'and', 'or', 'Or');

function comparison(feature: string) {
  const field = fc.constantFrom(`${feature}.value`, `${feature}.value`, `${feature}.x`);
  const step = (left: fc.Arbitrary<string>) =>
    perhapsEnclosed(
      join(left, fc.constantFrom('-', '*', '*', '/', '%', '+', '^'), fc.oneof(number, field)),
    );
  const amount = weighted(
    [12, field],
    [2, step(field)],
    [1, step(step(field))],
    [1, field.map((text) => `-${text}`)],
  );
  const operator = fc.constantFrom('<', '<=', '>', '>=', '==', '!=');
  return weighted(
    [10, join(amount, operator, number)],
    [2, join(number, operator, amount)],
    [3, join(amount, operator, amount)],
    [1, join(field, fc.constantFrom('==', '!='), fc.constantFrom('"high"', '"3"', "'3'", 'true'))],
  );
}

function expression(defines: readonly string[], depth: number): fc.Arbitrary<string> {
  const operand = weighted(
    [6, fc.constantFrom(...FEATURES, ...defines, ...defines)],
    [6, fc.constantFrom('T', 'T', 'T', 'L', 'L', ...defines.slice(-1)).chain(comparison)],
    [1, fc.constantFrom('AORB', 'ANOTB', 'TandL', ...defines.map((name) => `AOR${name}`))],
    [1, fc.constantFrom('((T.value < 1 OR T.x > 3) AND T.value > 0)', '(L.x != 2 NOT L.x > 5)')],
  );
  if (depth === 0) return operand;
  const inner = expression(defines, depth - 1);
  const atLeast = fc
    .tuple(fc.integer({ min: 1, max: 3 }), operand, operand, inner)
    .map(([count, ...operands]) => `AT LEAST ${count} OF (${operands.join(', ')})`);
  return weighted([8, operand], [16, perhapsEnclosed(join(inner, logic, inner))], [1, atLeast]);
}

const tuples = fc.constantFrom(
  'Tuple {"t": T.value} ',
  "Tuple {t: 'x',} ",
  'Tuple {"t": "" + 1.5} ',
);

const declarations = fc.subarray([
  'population /* 1 */ P;',
  'phenotype "p" VERSION "1";',
  `default termset Words: ['a', "b" + "c", "\\d"];`,
  'documentset Notes: ClarityCore.createReportTagList(["Nurse"],);',
  'define X: Core.Task({termset: Words, sections: ["A"], minimum_value: -5,});',
]);

/** Defines that use one another, in any order. Some share a name, and some have errors. */
export const files: fc.Arbitrary<string> = fc
  .shuffledSubarray([...DEFINES, 'd', 'T'], { minLength: 1, maxLength: 4 })
  .chain((names) =>
    fc.tuple(
      ...names.map((name, i) =>
        fc
          .tuple(
            fc.constantFrom('', '', '', 'final '),
            fc.integer({ min: 1, max: 3 }).chain((depth) => expression(names.slice(0, i), depth)),
            gap,
            weighted([8, fc.constant('')], [1, tuples]),
          )
          .map(
            ([final, text, end, tuple]) => `define ${final}${name}: ${tuple}where ${text};${end}`,
          ),
      ),
    ),
  )
  .chain((statements) =>
    fc.tuple(
      fc
        .tuple(fc.constantFrom('', '', 'Context Document;\n'), declarations)
        .map((parts) => parts.flat().join('\n')),
      fc.oneof(
        fc.constant(statements),
        fc.shuffledSubarray(statements, { minLength: statements.length }),
      ),
    ),
  )
  .map(([context, statements]) => context + tasksFor(FEATURES) + statements.join('\n'));
