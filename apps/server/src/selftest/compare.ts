import { compile, type Context, counted, formulaOf, leavesOf, totalsOf } from '@nlpql/evaluator';
import type { JobReader } from '../stores/store.ts';
import type { Members } from './sets.ts';

/** How the store's answer to an expression differs from the expected one, if it does. */
export async function differenceOf(
  job: JobReader,
  question: { readonly text: string; readonly context: Context },
  expected: Members,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const { text, context } = question;
  const compilation = compile(`define selftest$: where ${text};`, { assumeFeatures: true });
  const clause = compilation.defines[0]?.clause;
  if (!clause) return `it did not compile: ${compilation.diagnostics[0]?.message}`;

  const cohort = await job.cohort(context, { where: formulaOf(clause) }, signal);
  const listed = await cohort.ids({ offset: 0, limit: Math.max(cohort.total, 1) }, signal);
  const ids = new Set(listed);
  const extra = listed.filter((id) => !expected.has(id)).length + listed.length - ids.size;
  const missing = [...expected.keys()].filter((id) => !ids.has(id)).length;
  if (extra + missing > 0) {
    return `of ${counted(expected.size, context)}, the store missed ${missing} and added ${extra}`;
  }

  const leaves = leavesOf(clause);
  const [totals] = totalsOf([clause], await job.tallies(context, leaves, signal));
  const groups = [cohort.total, totals?.groups].find((count) => count !== expected.size);
  if (groups !== undefined) {
    return `the store counted ${counted(groups, context)}, not ${expected.size}`;
  }
  const rows = [...expected.values()].reduce((sum, count) => sum + count, 0);
  return totals?.rows === rows
    ? undefined
    : `the store counted ${counted(totals?.rows ?? 0, 'row')}, not ${rows}`;
}
