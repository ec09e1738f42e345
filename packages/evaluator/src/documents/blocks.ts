import { isTimed, leavesOf, resultLeavesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import type { Define } from '../plan/plan-defines.ts';
import type { Value } from '../syntax/tree.ts';
import { tupleFeatures } from './tuple.ts';

/** One `where` statement of a define. */
export interface Derivation {
  readonly clause: Clause;
  readonly math: boolean;
  readonly timed: boolean;
  /** The expression as written, on one line. */
  readonly text: string;
  readonly tuple?: Value;
}

/** The documents that carry one `nlpql_feature`: the job's own, then those computed. */
export interface Block {
  readonly name: string;
  readonly final: boolean;
  readonly stored: boolean;
  readonly derivations: readonly Derivation[];
}

function derivationsOf(define: Define, clause: Clause, source: string): Derivation[] {
  // A name with several statements is their `OR`, in which its first task stands for all its tasks.
  const task = define.statements.find((statement) => statement.task);
  const parts = define.statements.filter((statement) => statement === task || !statement.task);
  const clauses = parts.length > 1 && clause.kind === 'OR' ? clause.operands : [clause];
  return define.analyses.map(({ statement, written, type }) => ({
    clause: clauses[parts.indexOf(statement)] ?? clause,
    math: type === 'math',
    timed: leavesOf(clause).some(isTimed),
    text: source.slice(written.start, written.end).replace(/\s*[\r\n]\s*/g, ' '),
    tuple: statement.tuple,
  }));
}

/**
 * The blocks of the defines that can run, in the file's order. A feature that the file uses and
 * does not define stands before its first user, so the blocks hold all that the answers rest on.
 */
export function blocksOf({ defines, file }: Compilation): Block[] {
  const placed = new Set(defines.map(({ name }) => name));
  return defines.flatMap((define): Block[] => {
    const { name, final, clause, statements } = define;
    if (!clause) return [];
    const derivations = derivationsOf(define, clause, file.source);
    const used = new Set([
      ...resultLeavesOf(clause).map(({ feature }) => feature),
      ...derivations.flatMap(({ tuple }) => (tuple ? tupleFeatures(tuple) : [])),
    ]);
    const features = [...used].filter((feature) => !placed.has(feature));
    for (const feature of features) placed.add(feature);
    return [
      ...features.map((each) => ({ name: each, final: false, stored: true, derivations: [] })),
      { name, final, stored: statements.some(({ task }) => task), derivations },
    ];
  });
}
