import { fieldUnit } from '../analysis/field-unit.ts';
import { visitClause } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import { neededBy } from '../plan/narrow.ts';
import { originsOf } from '../plan/origins.ts';

/** What a reader must be told beside a name or a threshold, and that the text does not show. */
export interface FeatureFacts {
  readonly unitOf: (feature: string, field: string) => string | undefined;
  /** The job has no results of this task, or none of a task that this define needs. */
  readonly lacks: (name: string) => boolean;
}

export const NO_FACTS: FeatureFacts = { unitOf: () => undefined, lacks: () => false };

/** Whether the clause holds for nobody, just because the job has no results of some task. */
export function lacksResults(clause: Clause, facts: Pick<FeatureFacts, 'lacks'>): boolean {
  const lacks = (each: Clause): boolean => lacksResults(each, facts);
  return visitClause(clause, {
    leaf: ({ leaf }) => facts.lacks(leaf.feature),
    define: ({ name }) => facts.lacks(name),
    AND: ({ operands }) => operands.some(lacks),
    OR: ({ operands }) => operands.every(lacks),
    NOT: ({ operands }) => operands.slice(0, 1).some(lacks),
    atLeast: ({ count, operands }) => operands.filter((each) => !lacks(each)).length < count.value,
    time: (each) => neededBy(each).some(lacks),
    days: ({ operand }) => lacks(operand),
  });
}

export function featureFactsOf(compilation: Compilation): FeatureFacts {
  const { symbols, catalog, defines, tasks } = compilation;
  const origins = (name: string): readonly string[] => originsOf(compilation, name);
  const clauses = new Map(
    defines.flatMap(({ name, kind, clause }) => (kind === 'expression' ? [[name, clause]] : [])),
  );
  // A task that is run here was applied, even if it finds nothing.
  const isRun = (name: string): boolean => tasks.get(name)?.state === 'run';
  const known = new Map<string, boolean>();
  const lacks = (name: string): boolean => {
    if (!known.has(name)) {
      // Inside a define that shares its name with a task, the name means the task.
      known.set(name, catalog !== undefined && !isRun(name) && !symbols.stored.get(name)?.results);
      const clause = clauses.get(name);
      if (clause) known.set(name, lacksResults(clause, { lacks }));
    }
    return known.get(name) === true;
  };
  return { unitOf: (feature, field) => fieldUnit({ symbols, origins }, feature, field), lacks };
}
