import type { TaskReport } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import type { Compilation, Context, Define } from '@nlpql/evaluator';
import { documentSetTypes } from '@nlpql/evaluator/language';
import { cutShort } from '../../data/task-reports.ts';
import { tasksBehind } from '../../state/task-uses.ts';
import { documentSetSummary } from '../tasks/wording.ts';

export interface Counts {
  /** The server's last answer, which may be about an earlier text. */
  readonly answer?: {
    readonly context: Context;
    readonly defines: readonly { name: string; groups: number; rows: number }[];
  };
  /** The last run of the tasks on the job's notes, which may also be of an earlier text. */
  readonly tasks?: readonly TaskReport[];
  /** The user stopped the tasks. */
  readonly stopped?: boolean;
  /** There will be no answer for now. */
  readonly failed?: boolean;
}

export interface CountLabel {
  /** Where the define's statement starts. */
  readonly start: number;
  readonly name: string;
  readonly text: string;
  /** The text holds numbers, which can go stale. */
  readonly counted: boolean;
}

function whyNoCount(
  { tasks }: Compilation,
  { name, clause, blockedBy }: Define,
  counts: Counts,
): string {
  const plan = tasks.get(blockedBy ?? name);
  if (plan?.state === 'not-run') {
    return blockedBy === undefined ? `not run: ${plan.cause}` : `no count: ${blockedBy} is not run`;
  }
  if (blockedBy !== undefined) return `no count: ${blockedBy} has an error`;
  if (!clause) return 'no count: this has an error';
  if (counts.stopped) return 'no count: the tasks were stopped';
  return counts.failed ? 'no count: the job cannot be read' : 'counting…';
}

/** On a job with notes, where a task's results come from, and whether `limit` cut a count short. */
function originOf(compilation: Compilation, define: Define, reports: Counts['tasks']): string {
  if (compilation.tasks.get(define.name)?.state === 'stored')
    return ' · stored in the job, not run';
  const report = reports?.find(({ name }) => name === define.name);
  const read = report?.state === 'run' ? ` · run on ${counted(report.notes, 'note')}` : '';
  const isLimited = reports?.some((each) => each.state === 'run' && each.cutFrom !== undefined);
  const isCut = isLimited && cutShort(reports, tasksBehind(compilation, define)).length > 0;
  return isCut ? `${read} · cut short by limit` : read;
}

/**
 * A label for every define statement, counted or not, so that each keeps its line, and for every
 * document set on a job with notes. In file order.
 */
export function countLabels(compilation: Compilation, counts: Counts): CountLabel[] {
  const { answer } = counts;
  const totals = new Map(answer?.defines.map((each) => [each.name, each]));
  const labels = compilation.defines.flatMap((define) => {
    const total = define.clause && totals.get(define.name);
    const rows = define.kind === 'task' ? 'result' : 'row';
    const text =
      answer && total
        ? `${counted(total.groups, answer.context)}, ${counted(total.rows, rows)}${originOf(compilation, define, counts.tasks)}`
        : whyNoCount(compilation, define, counts);
    const label = { name: define.name, text, counted: total !== undefined };
    return define.statements.map(({ start }) => ({ ...label, start }));
  });
  const sets = documentSetTypes(compilation).map((set) => ({
    start: set.start,
    name: set.name,
    text: documentSetSummary(set),
    counted: false,
  }));
  return [...labels, ...sets].sort((a, b) => a.start - b.start);
}
