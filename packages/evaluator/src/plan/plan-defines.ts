import type { Analysis } from '../analysis/analyse.ts';
import type { ExpressionType } from '../analysis/classify.ts';
import type { Symbols } from '../analysis/symbols.ts';
import { LIMITS } from '../limits.ts';
import { error, spanOf } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { DefineStatement, Name } from '../syntax/tree.ts';
import { nodesOf } from '../syntax/walk.ts';
import type { TaskPlan } from '../tasks/task-plan.ts';
import { formatCount } from '../wording.ts';
import { buildClause } from './build-clause.ts';
import type { Clause } from './clause.ts';
import { orderDefines } from './define-order.ts';
import { featureLeaf } from './leaf.ts';
import type { ResultLeaf } from './leaf.ts';
import { measure, narrowedOperands, pastLimit } from './measure.ts';
import { taskLeaf } from './task-leaf.ts';

/** Everything that a file defines under one name. */
export interface Define {
  readonly name: string;
  /** `task` when all its statements are tasks: its results come from the job. */
  readonly kind: 'task' | 'expression';
  readonly final: boolean;
  readonly statements: readonly DefineStatement[];
  /** One for each statement that has an expression. */
  readonly analyses: readonly Analysis[];
  readonly type?: ExpressionType;
  /** The other defines that it names. */
  readonly uses: readonly string[];
  /** Absent when it cannot run. A task's clause is its stored feature. */
  readonly clause?: Clause;
  /** It has no error of its own, but rests on this define, which has. */
  readonly blockedBy?: string;
}

type UnplannedDefine = Omit<Define, 'clause' | 'blockedBy'> & {
  readonly references: readonly Name[];
};

function unplannedDefine(
  name: string,
  symbols: Symbols,
  all: ReadonlyMap<DefineStatement, Analysis>,
): UnplannedDefine {
  const statements = symbols.defines.get(name) ?? [];
  const analyses = statements.flatMap((statement) => all.get(statement) ?? []);
  const hasTask = statements.some(({ task }) => task);
  const references = analyses
    .filter(({ statement }) => !statement.partial)
    .flatMap(({ resolved }) => nodesOf(resolved))
    .flatMap((node) => ('feature' in node ? [node.feature] : []))
    .filter(({ text }) => symbols.defines.has(text) && !(hasTask && text === name));
  const joined = analyses.some(({ maths }) => maths.length > 0) ? 'mixed' : 'logic';
  return {
    name,
    kind: hasTask && statements.every(({ task }) => task) ? 'task' : 'expression',
    final: statements.some(({ final }) => final),
    statements,
    analyses,
    type: statements.length > 1 && analyses.length > 0 ? joined : analyses[0]?.type,
    uses: [...new Set(references.map(({ text }) => text))],
    references,
  };
}

/** The `OR` of a define's statements; stored results count once, however many tasks name them. */
function clauseOf(
  define: UnplannedDefine,
  planned: ReadonlyMap<string, Define>,
  diagnostics: Diagnostic[],
  budget: { narrowed: number },
): Clause | undefined {
  const bodyOf = (name: string): Clause | undefined =>
    planned.get(name)?.kind === 'expression' ? planned.get(name)?.clause : undefined;
  const { name, statements } = define;
  const at = statements[0]?.name;
  const narrowed = narrowedOperands(
    define.analyses.flatMap(({ maths }) => maths),
    bodyOf,
  );
  if (at && narrowed > budget.narrowed) {
    const message = `This file compares the fields of large defines too often. The limit is ${formatCount(LIMITS.narrowedOperands)} operands, with those defines written out.`;
    diagnostics.push(error('limit-narrowing', at, message));
    return undefined;
  }
  budget.narrowed -= narrowed;
  const task = statements.find((statement) => statement.task);
  const leafOf = (feature: string): ResultLeaf =>
    feature === name && define.kind === 'expression' ? taskLeaf(name) : featureLeaf(feature);
  const built = new Map(
    define.analyses.map((each) => [each.statement, buildClause(each, { bodyOf, leafOf })]),
  );
  const faults = [...built.values()].flatMap((each) => each.diagnostics);
  const operands = statements.flatMap((statement): Clause[] => {
    if (statement !== task) return [built.get(statement)?.clause ?? []].flat();
    return [{ kind: 'leaf', name, leaf: leafOf(name), ...spanOf(statement.name ?? statement) }];
  });
  if (!at || !operands[0]) return undefined;
  const clause: Clause =
    operands.length > 1 ? { kind: 'OR', operands, ...spanOf(at) } : operands[0];
  const fault = faults[0] ?? pastLimit(measure(clause), at);
  if (fault) diagnostics.push(fault);
  return fault ? undefined : clause;
}

interface Plan {
  readonly defines: readonly Define[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Plans each define after those it uses. An error stops only that define and its users. */
export function planDefines(
  symbols: Symbols,
  analyses: readonly Analysis[],
  tasks: ReadonlyMap<string, TaskPlan>,
): Plan {
  const byStatement = new Map(analyses.map((analysis) => [analysis.statement, analysis]));
  const unplanned = new Map(
    Array.from(
      symbols.defines.keys(),
      (name) => [name, unplannedDefine(name, symbols, byStatement)] as const,
    ),
  );
  const order = orderDefines(
    new Map([...unplanned].map(([name, each]) => [name, each.references])),
  );
  const diagnostics = [...order.cycles.values()];
  const planned = new Map<string, Define>();
  const budget = { narrowed: LIMITS.narrowedOperands };
  for (const define of order.names.flatMap((name) => unplanned.get(name) ?? [])) {
    const { references: _references, ...common } = define;
    const sound =
      !order.cycles.has(define.name) &&
      tasks.get(define.name)?.state !== 'not-run' &&
      define.statements.every(({ broken }) => !broken) &&
      define.analyses.every(({ valid }) => valid);
    const stopped = define.uses.find((name) => !planned.get(name)?.clause);
    if (!sound) planned.set(define.name, common);
    else if (stopped !== undefined) {
      planned.set(define.name, {
        ...common,
        blockedBy: planned.get(stopped)?.blockedBy ?? stopped,
      });
    } else
      planned.set(define.name, {
        ...common,
        clause: clauseOf(define, planned, diagnostics, budget),
      });
  }
  const defines = [...unplanned.keys()].flatMap((name) => planned.get(name) ?? []);
  return { defines, diagnostics };
}
