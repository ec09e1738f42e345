import { counted } from '@nlpql/evaluator';
import type { Compilation, Context, Define } from '@nlpql/evaluator';

export interface Counts {
  /** The server's last answer, which may be about an earlier text. */
  readonly answer?: {
    readonly context: Context;
    readonly defines: readonly { name: string; groups: number; rows: number }[];
  };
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

function whyNoCount({ clause, blockedBy }: Define, failed: boolean | undefined): string {
  if (blockedBy !== undefined) return `no count: ${blockedBy} has an error`;
  if (!clause) return 'no count: this has an error';
  return failed ? 'no count: the job cannot be read' : 'counting…';
}

/** A label for every define statement, counted or not, so that each keeps its line. In file order. */
export function countLabels({ defines }: Compilation, { answer, failed }: Counts): CountLabel[] {
  const totals = new Map(answer?.defines.map((each) => [each.name, each]));
  const labels = defines.flatMap((define) => {
    const total = define.clause && totals.get(define.name);
    const rows = define.kind === 'task' ? 'result' : 'row';
    const text =
      answer && total
        ? `${counted(total.groups, answer.context)}, ${counted(total.rows, rows)}`
        : whyNoCount(define, failed);
    const label = { name: define.name, text, counted: total !== undefined };
    return define.statements.map(({ start }) => ({ ...label, start }));
  });
  return labels.sort((a, b) => a.start - b.start);
}
