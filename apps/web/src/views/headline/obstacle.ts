import { positionsIn } from '@nlpql/evaluator';
import type { Compilation, Define, Diagnostic } from '@nlpql/evaluator';

export interface Obstacle {
  readonly title: string;
  readonly reason: string;
  readonly diagnostic: Diagnostic | undefined;
}

/** Why a define cannot run: its own first error, or that of the define it rests on. */
export function obstacleOf(compilation: Compilation, define: Define): Obstacle | undefined {
  if (define.clause) return undefined;
  const { defines, diagnostics, file } = compilation;
  const culprit = define.blockedBy ?? define.name;
  const own = defines.find(({ name }) => name === culprit)?.statements ?? [];
  const places =
    own.length > 0 ? own : file.statements.filter(({ name }) => name?.text === culprit);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const title = `${define.name} cannot run`;
  const plan = compilation.tasks.get(culprit);
  // What stops a task may stand in a declaration far from it.
  const notRun = errors.find(
    ({ code, start }) =>
      code === 'task-not-run' && plan?.state === 'not-run' && start === plan.start,
  );
  if (notRun && plan?.state === 'not-run') {
    const lead = define.blockedBy === undefined ? '' : `It uses ${culprit}, which is not run. `;
    return {
      title,
      reason: lead + plan.cause,
      diagnostic: { ...notRun, fixes: plan.fixes },
    };
  }
  // An error about something missing may stand just past its statement.
  const diagnostic =
    errors.find((error) =>
      places.some(({ start, end }) => start <= error.start && error.start <= end),
    ) ?? errors.find((error) => error.start >= (places[0]?.start ?? 0));
  const line = diagnostic && positionsIn(file.source)(diagnostic.start).line;
  const blocked = define.blockedBy === undefined ? '' : `It uses ${culprit}, which has an error. `;
  return {
    title,
    reason: blocked + (diagnostic ? `Line ${line}: ${diagnostic.message}` : ''),
    diagnostic,
  };
}
