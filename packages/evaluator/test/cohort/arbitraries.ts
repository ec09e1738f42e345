import fc from 'fast-check';
import type { Result } from './jobs.ts';

const stored = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -30, max: 60 }).map((tenths) => tenths / 10) },
  fc.constantFrom(null, undefined, '', 'high', '2.5', [3], 1000, -400),
);

/** Few enough patients for small counts, and enough for large ones. */
export const results: fc.Arbitrary<Result[]> = fc
  .array(
    fc.record({
      feature: fc.constantFrom('A', 'A', 'A', 'B', 'B', 'C', 'T', 'T', 'U'),
      id: fc.nat(119),
      note: fc.nat(1),
      x: stored,
      y: stored,
    }),
    { maxLength: 400, size: 'max' },
  )
  .map((all) =>
    all.map(({ id, note, ...rest }) => ({ ...rest, patient: `${id}`, document: `${id}-${note}` })),
  );

const number = fc.constantFrom('0', '1', '2.5', '4', '9', '-1.5', '(1 + 2)', '-2^2');
const operator = fc.constantFrom('<', '<=', '>', '>=', '==', '!=');

function comparison(...features: string[]) {
  const quantity = fc
    .tuple(
      fc.constantFrom(...features),
      fc.constantFrom('@.x', '@.x', '@.y', '@.x * 2 - 1', '-@.x', '3 / @.y'),
    )
    .map(([feature, form]) => form.replace('@', feature));
  return fc
    .tuple(quantity, operator, number, fc.boolean())
    .map(([a, op, b, flip]) => (flip ? `${b} ${op} ${a}` : `${a} ${op} ${b}`));
}

function logic(atom: fc.Arbitrary<string>, depth: number): fc.Arbitrary<string> {
  if (depth === 0) return atom;
  const operand = fc.oneof(
    atom,
    logic(atom, depth - 1).map((inner) => `(${inner})`),
  );
  const next = fc.tuple(fc.constantFrom('AND', 'AND', 'OR', 'NOT'), operand);
  return fc
    .tuple(operand, fc.array(next, { maxLength: 3 }))
    .map(([first, rest]) => [first, ...rest.flat()].join(' '));
}

const feature = fc.constantFrom('A', 'A', 'B', 'B', 'C', 'T', 'absent');
const plain = fc.oneof(feature, feature, comparison('T', 'U'));

/** A file whose last define uses the others, by name and by field. */
export const sources: fc.Arbitrary<string> = fc
  .tuple(
    comparison('T'),
    fc.constantFrom('M', 'M OR U', 'M NOT C', '(M OR U.y > 1) NOT (A AND B)'),
    logic(plain, 1),
    logic(fc.oneof(plain, plain, fc.constantFrom('M', 'S', 'D'), comparison('M', 'S')), 2),
  )
  .map((bodies) => bodies.map((body, i) => `define ${'MSDR'[i]}: where ${body};`).join('\n'));

export const contexts = fc.constantFrom('patient' as const, 'document' as const);
