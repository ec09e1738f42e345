import { LIMITS } from '../limits.ts';
import { error } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { DefineStatement, Expression } from '../syntax/tree.ts';
import { classify, depthOf } from './classify.ts';
import type { Classification } from './classify.ts';
import { foldLiterals } from './fold-literals.ts';
import { resolveNames } from './resolve-names.ts';
import type { Symbols } from './symbols.ts';
import { validate } from './validate.ts';

/** One `where` expression at each stage. Every node keeps its place in the source. */
export interface Analysis extends Classification {
  readonly statement: DefineStatement;
  readonly written: Expression;
  /** With run-together names split. */
  readonly resolved: Expression;
  /** `resolved` with its literals folded. `maths` are nodes of this tree. */
  readonly folded: Expression;
  /** It has no error that stops it. */
  readonly valid: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

interface AnalysisInput {
  readonly source: string;
  readonly symbols: Symbols;
  readonly assumeFeatures: boolean;
}

export function analyse(
  statement: DefineStatement,
  written: Expression,
  input: AnalysisInput,
): Analysis {
  const names = resolveNames(written, input.symbols, input.assumeFeatures, statement.name?.text);
  const folding = foldLiterals(names.expression);
  const classification = classify(folding.expression);
  const message = `This calculation is nested too deeply. The limit is ${LIMITS.mathDepth} operators inside one another.`;
  // A statement that was not read to its end has one diagnostic, the parser's.
  const diagnostics = statement.partial ? [] : [...names.diagnostics, ...folding.diagnostics];
  if (!statement.partial && folding.diagnostics.length === 0) {
    diagnostics.push(...validate(names.expression, input.source, names.unknown));
  }
  const sound = (): boolean => diagnostics.every(({ severity }) => severity !== 'error');
  if (!statement.partial && sound()) {
    const deep = classification.maths.find(({ node }) => depthOf(node) > LIMITS.mathDepth);
    if (deep) diagnostics.push(error('limit-math-depth', deep.node, message));
  }
  return {
    statement,
    written,
    resolved: names.expression,
    folded: folding.expression,
    ...classification,
    valid: !statement.broken && sound(),
    diagnostics,
  };
}
