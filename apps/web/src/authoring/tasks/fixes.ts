import type { Compilation, Diagnostic } from '@nlpql/evaluator';

/**
 * The edits that would let a task run. Where several tasks are stopped by the same cause, each in
 * its own arguments, the first mends them all.
 */
export function fixesOfTask({ tasks }: Compilation, name: string): Diagnostic['fixes'] {
  const plan = tasks.get(name);
  if (plan?.state !== 'not-run') return [];
  const [first] = plan.fixes;
  const alike = [...tasks.values()].flatMap((other) =>
    other.state === 'not-run' && other.cause === plan.cause
      ? other.fixes.filter(({ title }) => title === first?.title)
      : [],
  );
  // Tasks that share a document set share the edit too.
  const edits = [
    ...new Map(alike.flatMap((fix) => fix.edits).map((edit) => [edit.start, edit])).values(),
  ];
  if (!first || edits.length === first.edits.length) return plan.fixes;
  return [{ title: `${first.title} (all ${alike.length} tasks)`, edits }, ...plan.fixes];
}
