import { clausesOf, isTimed, subclausesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import type { Define } from '../plan/plan-defines.ts';
import { JobFacts } from './job-facts.ts';
import { DefineExtractor } from './rewrites/define-extractor.ts';
import { NameMaker } from './rewrites/names.ts';
import { SourceText } from '../syntax/source-text.ts';
import { WhereExpression } from './where-expression.ts';

/** A compiled file, with the look-ups and editing tools that its checks share. */
export interface CheckedFile {
  readonly compilation: Compilation;
  readonly defines: ReadonlyMap<string, Define>;
  /** In file order. A define with an error is left out, and so is not checked. */
  readonly expressions: readonly WhereExpression[];
  /** Those that have time or counts, or rest on them. The other checks pass over these. */
  readonly extended: readonly WhereExpression[];
  readonly expressionsOf: (define: Define) => readonly WhereExpression[];
  readonly facts: JobFacts;
  readonly text: SourceText;
  readonly names: NameMaker;
  readonly extractor: DefineExtractor;
}

function whereExpressionsOf(define: Define): WhereExpression[] {
  const { clause, statements, analyses } = define;
  if (!clause) return [];
  if (statements.length === 1)
    return analyses.map((each) => new WhereExpression(define, each, clause));
  // The clause is the `OR` of the statements' own, in file order, with one for all the tasks.
  const task = statements.find((each) => each.task);
  const planned = statements.filter((each) => each === task || each.expression);
  const operands = 'operands' in clause ? clause.operands : [];
  const clauses = new Map(planned.map((statement, i) => [statement, operands[i]]));
  return analyses.map(
    (each) => new WhereExpression(define, each, clauses.get(each.statement) ?? clause),
  );
}

export function checkedFileOf(compilation: Compilation): CheckedFile {
  const byDefine = new Map(compilation.defines.map((each) => [each, whereExpressionsOf(each)]));
  const all = [...byDefine.values()].flat().sort((a, b) => a.statement.start - b.statement.start);
  const known = new Map<Clause, boolean>();
  for (const clause of clausesOf(all.map((each) => each.clause))) {
    const isAddition = isTimed(clause) || clause.kind === 'atLeast';
    known.set(clause, isAddition || subclausesOf(clause).some((each) => known.get(each)));
  }
  const expressions = all.filter(({ clause }) => !known.get(clause));
  const text = new SourceText(compilation.file);
  const names = new NameMaker(compilation);
  return {
    compilation,
    defines: new Map(compilation.defines.map((define) => [define.name, define])),
    expressions,
    extended: all.filter(({ clause }) => known.get(clause)),
    expressionsOf: (define) => byDefine.get(define) ?? [],
    facts: new JobFacts(compilation),
    text,
    names,
    extractor: new DefineExtractor(expressions, text, names),
  };
}
