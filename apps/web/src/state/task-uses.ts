/** Which tasks a define, or a place in the source, has to do with. */
import type { Compilation, Define, Span } from '@nlpql/evaluator';

type Statement = Compilation['file']['statements'][number];

/** The tasks that a define rests on, itself included, in file order. It may have errors. */
export function tasksBehind({ defines, tasks }: Compilation, define: Define): string[] {
  if (tasks.size === 0) return [];
  const byName = new Map(defines.map((each) => [each.name, each]));
  const reached = new Set([define.name]);
  for (const name of reached) for (const used of byName.get(name)?.uses ?? []) reached.add(used);
  return [...tasks.keys()].filter((name) => reached.has(name));
}

/** The statement that the offset is in, or else the nearest before it. */
export function statementAt({ file }: Compilation, offset: number): Statement | undefined {
  return file.statements.findLast(({ start }) => start <= offset);
}

/** The task that a statement defines, or those that use the termset or document set it declares. */
export function tasksOfStatement(compilation: Compilation, statement: Statement): string[] {
  const { defines, tasks, file } = compilation;
  const name = statement.name?.text;
  if (name === undefined) return [];
  if (statement.kind === 'define') return tasks.has(name) ? [name] : [];
  const uses = file.tokens.filter(({ text }) => text === name || text === `"${name}"`);
  const holdsUse = ({ start, end }: Span): boolean =>
    uses.some((use) => start <= use.start && use.end <= end);
  return defines.flatMap((define) => {
    const plan = tasks.get(define.name);
    // A termset may reach a task through another termset.
    const hasTerms = plan?.state === 'run' && plan.terms.some(({ termset }) => termset === name);
    return plan && (hasTerms || define.statements.some(holdsUse)) ? define.name : [];
  });
}
