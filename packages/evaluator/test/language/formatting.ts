import { expect } from 'vitest';
import { format } from '../../src/language/index.ts';
import { compile } from '../../src/plan/compile.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';
import { parseFile } from '../../src/syntax/parse-file.ts';

export const formatted = (source: string) => applyEdits(source, format(compile(source)));

/** A tree without its places in the source. */
export function shapeOf(tree: unknown): unknown {
  const places = ['start', 'end', 'operatorSpan'];
  return JSON.parse(
    JSON.stringify(tree, (key, value) => (places.includes(key) ? undefined : value)),
  );
}

function contentOf(source: string) {
  const { tokens, statements, diagnostics } = parseFile(source);
  return {
    tokens: tokens.map(({ kind, text }) =>
      kind === 'logic' ? text.toUpperCase() : text.trimEnd(),
    ),
    statements: shapeOf(statements),
    codes: diagnostics.map(({ code }) => code),
    broken: statements
      .filter(({ broken }) => broken)
      .map(({ start, end }) => source.slice(start, end)),
  };
}

/** Every token, comment and parenthesis stays, as do the tree and each broken statement. */
export function expectSafeFormat(source: string): void {
  const once = formatted(source);
  expect(contentOf(once)).toEqual(contentOf(source));
  expect(formatted(once)).toBe(once);
}
