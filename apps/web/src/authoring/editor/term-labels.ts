import type { TaskReport } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import type { Compilation, Span } from '@nlpql/evaluator';
import type { RunReport } from '../../data/task-reports.ts';

type TermCounts = RunReport['terms'][number];

/** What stands beside a term in the editor. The span is the term's. */
export interface TermLabel extends Span {
  /** After the term and its comma. */
  readonly at: number;
  readonly text: string;
  /** A line for each task that uses the term. */
  readonly details: readonly string[];
  readonly findsNothing: boolean;
}

function inFull({ mentions, patients, leftOut }: TermCounts): string {
  if (mentions === 0)
    return leftOut === 0 ? 'finds nothing' : `none kept, ${counted(leftOut, 'mention')} left out`;
  return `${counted(mentions, 'mention')}, ${counted(patients, 'patient')}`;
}

function detailOf({ name, cutFrom }: RunReport, counts: TermCounts): string {
  const leftOut =
    counts.mentions > 0 && counts.leftOut > 0
      ? `; ${formatCount(counts.leftOut)} more left out`
      : '';
  return `${name}: ${inFull(counts)}${leftOut}${cutFrom === undefined ? '' : ' (cut short by limit)'}`;
}

/**
 * A label for each term that a task has counted. Where several tasks use a term, it has the
 * numbers of `preferred` if that is one of them, else of the first, and names that task.
 */
export function termLabels(
  { tasks, file }: Compilation,
  reports: readonly TaskReport[],
  preferred: string | undefined,
): TermLabel[] {
  const places = new Map<number, { term: Span; uses: Map<RunReport, TermCounts> }>();
  for (const report of reports) {
    const plan = tasks.get(report.name);
    if (report.state !== 'run' || plan?.state !== 'run') continue;
    const byText = new Map(report.terms.map((counts) => [counts.term, counts]));
    for (const term of plan.terms) {
      const counts = byText.get(term.text);
      const place = places.get(term.start) ?? { term, uses: new Map() };
      if (counts) places.set(term.start, { term, uses: place.uses.set(report, counts) });
    }
  }
  return [...places.values()].flatMap(({ term: { start, end }, uses }) => {
    const all = [...uses];
    const [report, counts] = all.find(([{ name }]) => name === preferred) ?? all[0] ?? [];
    if (!report || !counts) return [];
    const at = file.source[end] === ',' ? end + 1 : end;
    const endsLine = /^[ \t\])]*;?[ \t]*(?:\n|$)/.test(file.source.slice(at, at + 80));
    const figures =
      endsLine || counts.mentions === 0
        ? inFull(counts)
        : `${formatCount(counts.mentions)} in ${counted(counts.patients, 'patient')}`;
    const details = all.map((use) => detailOf(...use));
    const differ = all.some(([, other]) => inFull(other) !== inFull(counts));
    const text = [
      figures,
      differ && `for ${report.name}`,
      report.cutFrom !== undefined && '(limited)',
    ]
      .filter(Boolean)
      .join(' ');
    return { start, end, at, text, details, findsNothing: counts.mentions === 0 };
  });
}
