import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlightTokens, references, renameSymbol } from '../../src/language/index.ts';
import { leavesOf } from '../../src/plan/clause.ts';
import { compile } from '../../src/plan/compile.ts';
import { Cursor } from '../../src/syntax/cursor.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';
import { tokenize } from '../../src/syntax/lexer.ts';
import { OPERATORS } from '../../src/syntax/operators.ts';
import { parseExpression } from '../../src/syntax/parse-expression.ts';
import { printExpression } from '../../src/syntax/print.ts';
import type { Expression } from '../../src/syntax/tree.ts';
import { rewrite } from '../../src/syntax/walk.ts';
import { anyText, FUZZ, soundFile } from './arbitraries.ts';
import { callEveryFeature } from './every-feature.ts';
import { shapeOf } from './formatting.ts';
import { catalogOf, JOB, RESULTS } from './harness.ts';

const name = fc.constantFrom('A', 'orthopnea', '5FU', 'code', '$x').map((text) => ({ text }));
const node = (kind: string, parts: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 6, depthSize: 'large' },
    fc.oneof(
      node('feature', { feature: name }),
      node('field', { feature: name, field: name }),
      node('number', { value: fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }) }),
      node('text', { value: fc.string({ unit: 'binary' }) }),
      node('boolean', { value: fc.boolean() }),
    ),
    node('sign', { operator: fc.constantFrom('+', '-'), operand: tie('tree') }),
    {
      weight: 3,
      arbitrary: node('binary', {
        operator: fc.constantFrom(...Object.keys(OPERATORS)),
        left: tie('tree'),
        right: tie('tree'),
      }),
    },
  ),
}));

test.each(['full', 'minimal'] as const)(
  'a tree printed with %s parentheses parses back',
  (parentheses) => {
    const property = fc.property(tree, (original) => {
      const cursor = new Cursor(
        tokenize(printExpression(original as unknown as Expression, { parentheses })),
      );
      const parsed = rewrite(parseExpression(cursor), (each) =>
        each.kind === 'paren' ? each.inner : each,
      );
      expect([cursor.diagnostics, cursor.peek().kind]).toEqual([[], 'end']);
      expect(shapeOf(parsed)).toEqual(original);
    });
    fc.assert(property, FUZZ);
  },
);

const options = fc.constantFrom({}, { catalog: JOB }, { assumeFeatures: true });

test('no text and no cursor makes anything throw, or point outside the text', () => {
  const property = fc.property(anyText, options, (whole, chosen) => {
    const source = whole.slice(0, 600);
    const offsets = Array.from({ length: source.length + 1 }, (_, offset) => offset);
    const spans = [
      callEveryFeature(compile(source, chosen), offsets).filter(({ end }) => end > source.length),
      callEveryFeature(compile(whole, chosen), []).filter(
        ({ start, end }) => !(0 <= start && start <= end && end <= whole.length),
      ),
    ];
    expect(spans.flat()).toEqual([]);
  });
  fc.assert(property, FUZZ);
});

test('a define that cannot run has an error to show for it', () => {
  const property = fc.property(anyText, options, (source, chosen) => {
    const { defines, diagnostics } = compile(source, chosen);
    const stopped = defines.some(({ clause }) => !clause);
    expect(!stopped || diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
  });
  fc.assert(property, FUZZ);
});

test('highlights cover every token once', () => {
  const property = fc.property(anyText, (source) => {
    const compilation = compile(source, { catalog: JOB });
    const covered = highlightTokens(compilation).map(({ start, end }) => source.slice(start, end));
    expect(covered.join('')).toBe(compilation.file.tokens.map(({ text }) => text).join(''));
  });
  fc.assert(property, FUZZ);
});

test('renaming an expression define leaves every define on the same results', () => {
  const catalog = catalogOf({
    ...RESULTS,
    A: [],
    T: [],
    D: [],
    aFeatureWithAVeryLongNameIndeed: [],
  });
  const leaves = (source: string) =>
    compile(source, { catalog }).defines.map(
      ({ clause }) => clause && leavesOf(clause).map(({ key }) => key),
    );
  const property = fc.property(soundFile, (rest) => {
    const source = `define E: where Pulse;\n${rest}`;
    const compilation = compile(source, { catalog });
    fc.pre(compilation.defines[0]!.statements.every(({ task }) => !task));
    const outcome = renameSymbol(compilation, 7, 'Renamed');
    const renamed = applyEdits(source, 'edits' in outcome ? outcome.edits : []);
    expect(renamed.split('Renamed').length - 1).toBe(references(compilation, 7).length);
    expect(leaves(renamed)).toEqual(leaves(source));
  });
  fc.assert(property, FUZZ);
});
