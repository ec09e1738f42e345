import { analyse } from '../analysis/analyse.ts';
import type { Catalog } from '../analysis/catalog.ts';
import { ALL_CHECKS } from '../analysis/checks/all-checks.ts';
import { collectSymbols } from '../analysis/symbols.ts';
import type { Symbols } from '../analysis/symbols.ts';
import { withUnitAdvice } from '../analysis/unit-advice.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { parseFile } from '../syntax/parse-file.ts';
import type { Context, SourceFile } from '../syntax/tree.ts';
import { readTasks } from '../tasks/read-tasks.ts';
import type { TaskPlan } from '../tasks/task-plan.ts';
import { leavesOf, resultLeavesUnder } from './clause.ts';
import type { Leaf } from './clause.ts';
import { conditionFields } from './condition.ts';
import { originsOf } from './origins.ts';
import { planDefines } from './plan-defines.ts';
import type { Define } from './plan-defines.ts';

export interface CompileOptions {
  /** The job's features. Without it, only what the file defines is known. */
  readonly catalog?: Catalog;
  /** Overrides the file's `context` statement. */
  readonly context?: Context;
  /** Take a name that is not known to be a stored feature, where it would be an error. */
  readonly assumeFeatures?: boolean;
}

/** Plain data, so that a Web Worker can post it. */
export interface Compilation {
  readonly file: SourceFile;
  readonly context: Context;
  readonly catalog: Catalog | undefined;
  readonly symbols: Symbols;
  /** In file order, each name once. */
  readonly defines: readonly Define[];
  /** What becomes of each task. It is empty unless the job has notes. */
  readonly tasks: ReadonlyMap<string, TaskPlan>;
  /** In file order. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles any text, as far as it goes. The browser and the server both call this. */
export function compile(source: string, options: CompileOptions = {}): Compilation {
  const { catalog, assumeFeatures = false } = options;
  const file = parseFile(source);
  const symbols = collectSymbols(file, catalog);
  const analyses = file.statements.flatMap((statement) =>
    statement.kind === 'define' && statement.expression
      ? [analyse(statement, statement.expression, { source, symbols, assumeFeatures })]
      : [],
  );
  const read = catalog?.notes && readTasks(file, catalog.notes, symbols);
  const tasks = read?.tasks ?? new Map<string, TaskPlan>();
  const plan = planDefines(symbols, analyses, tasks);
  const stated = file.statements.flatMap((each) => (each.kind === 'context' && each.context) || []);
  const context = options.context ?? stated.at(-1) ?? 'patient';
  const input = {
    file,
    context,
    symbols,
    catalog,
    origins: (name: string) => originsOf(plan, name),
    analyses: analyses.filter(({ valid }) => valid),
  };
  const diagnostics = [
    ...file.diagnostics,
    ...analyses.flatMap((analysis) => analysis.diagnostics),
    ...plan.diagnostics,
    ...(read?.diagnostics ?? []),
    ...ALL_CHECKS.flatMap((check) => check(input)),
  ]
    .map((diagnostic) => withUnitAdvice(input, diagnostic))
    .sort((a, b) => a.start - b.start);
  return { file, context, catalog, symbols, defines: plan.defines, tasks, diagnostics };
}

/** The leaves of every define that can run, tasks included. One pass over them serves the file. */
export function leavesOfFile({ defines }: Compilation): Leaf[] {
  return leavesOf(...defines.flatMap(({ clause }) => clause ?? []));
}

export interface FieldUse {
  readonly feature: string;
  readonly field: string;
}

/** The stored fields that the file compares, once each. Checks need exact profiles of these. */
export function fieldsUsed(compilation: Compilation): FieldUse[] {
  const uses = new Map<string, FieldUse>();
  for (const { feature, condition } of resultLeavesUnder(leavesOfFile(compilation))) {
    for (const field of condition ? conditionFields(condition) : []) {
      uses.set(`${feature}.${field}`, { feature, field });
    }
  }
  return [...uses.values()];
}

/** The define that the offset is in, or else the nearest one before it, or else the first. */
export function defineAt({ defines }: Compilation, offset: number): Define | undefined {
  let nearest = defines[0];
  let nearestStart = -1;
  for (const define of defines) {
    for (const { start } of define.statements) {
      if (start <= offset && start > nearestStart) [nearest, nearestStart] = [define, start];
    }
  }
  return nearest;
}

/** The define to answer for when none is named: the last final one, or expression, or task. */
export function defaultDefine(defines: readonly Define[]): Define | undefined {
  return (
    defines.findLast(({ final }) => final) ??
    defines.findLast(({ kind }) => kind === 'expression') ??
    defines.at(-1)
  );
}
