import type { Context } from '@nlpql/evaluator';
import { figuresOf, funnelOf, plainWords } from '@nlpql/evaluator/insight';
import type { Figures, Passage, PlainWords } from '@nlpql/evaluator/insight';
import type { CountedDefine } from '../cohort/use-counted-define.ts';

/** One patient or document of the cohort, with the results of its first row. */
export interface ExampleSentences {
  readonly id: string;
  readonly entries: readonly {
    readonly feature: string;
    readonly day: string;
    readonly passage: Passage | undefined;
  }[];
}

/** Everything on the page. The screen, the printer and the file all show just this. */
export interface Report {
  readonly title: string;
  readonly description: string | undefined;
  readonly define: string;
  readonly unit: Context;
  /** Where the results come from. */
  readonly origin: string;
  readonly words: PlainWords;
  readonly figures: Figures;
  readonly masked: boolean;
  /** The only part with identifiers or note text. */
  readonly examples?: readonly ExampleSentences[];
}

interface ReportOptions {
  readonly masked: boolean;
  /** The name that the phenotype is saved under. */
  readonly savedAs?: string;
  readonly demo?: boolean;
}

function originOf(job: string, demo = false): string {
  if (demo) return 'Synthetic demo data';
  // A job's name or a made-up id may come from a file that is named after a patient.
  return /^\d+$/.test(job) ? `NLP results of job ${job}` : 'Imported NLP results';
}

export function reportOf(
  { question, written, counter }: CountedDefine,
  options: ReportOptions,
): Report {
  const { compilation, define, clause, context, job } = question;
  const { masked, savedAs, demo } = options;
  const declared = (kind: 'phenotype' | 'description'): string | undefined =>
    compilation.file.statements.findLast((each) => each.kind === kind)?.name?.text.trim() ||
    undefined;
  // An audience follows a few named rows better than every feature behind them.
  const sets = Math.min(7, Math.max(5, funnelOf(written).length));
  return {
    title: declared('phenotype') ?? savedAs ?? define.name,
    description: declared('description'),
    define: define.name,
    unit: context,
    origin: originOf(job, demo),
    words: plainWords(clause, { context, open: true }),
    figures: figuresOf(written, counter, { masked, sets, combinations: 8 }),
    masked,
  };
}
