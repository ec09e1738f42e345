import type { Review } from '@nlpql/api';
import type { Context } from '@nlpql/evaluator';
import { figuresOf, funnelOf, plainWords } from '@nlpql/evaluator/insight';
import type { FeatureFacts, Figures, Passage, PlainWords } from '@nlpql/evaluator/insight';
import { factsOf } from '../../state/feature-facts.ts';
import type { Question } from '../../state/workbench.ts';
import type { CountedDefine } from '../cohort/use-counted-define.ts';
import { reviewFingerprint } from '../review/fingerprint.ts';
import { headingOf } from './heading.ts';
import { caveatSentence, type Doubted, reviewSentences } from './remarks.ts';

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
  /** The version and the date. */
  readonly edition: string;
  readonly define: string;
  readonly unit: Context;
  /** Where the results come from. */
  readonly origin: string;
  readonly words: PlainWords;
  readonly facts: FeatureFacts;
  readonly figures: Figures;
  readonly masked: boolean;
  readonly caveats: readonly string[];
  /** The chart review's result; empty without one. */
  readonly review: readonly string[];
  /** The only part with identifiers or note text. */
  readonly examples?: readonly ExampleSentences[];
}

interface ReportOptions {
  readonly masked: boolean;
  readonly date: Date;
  readonly saved?: { readonly name: string; readonly version?: number; readonly edited: boolean };
  readonly demo?: boolean;
  readonly review?: Review;
  readonly doubted?: readonly Omit<Doubted, 'among'>[];
  /** Sentences on what the count leaves out. */
  readonly omissions?: readonly string[];
}

function originOf(job: string, demo: boolean | undefined, hasNotes: boolean): string {
  if (demo) return 'Synthetic demo data';
  // A job's name or a made-up id may come from a file that is named after a patient.
  if (hasNotes) return /^\d+$/.test(job) ? `Notes of job ${job}` : 'Imported notes';
  return /^\d+$/.test(job) ? `NLP results of job ${job}` : 'Imported NLP results';
}

/** The file's own version may stay the same through many saves, so both are given. */
function editionOf(declared: string | undefined, { saved, date }: ReportOptions): string {
  const save = saved?.version === undefined ? 'saved' : `save ${saved.version}`;
  const state = !saved ? 'not saved' : saved.edited ? `edited since ${save}` : save;
  const version =
    declared === undefined
      ? state.replace(/^./, (first) => first.toUpperCase())
      : `Version ${declared} (${state})`;
  return `${version} · Counted on ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}`;
}

function reviewOutcome(question: Question, review: Review, size: number): string[] {
  const { fingerprint, cohortSize } = review.draw;
  if (reviewFingerprint(question) !== fingerprint) return reviewSentences(review, 'definition');
  return reviewSentences(review, size === cohortSize ? undefined : 'job');
}

export function reportOf(
  { question, written, counter }: CountedDefine,
  options: ReportOptions,
): Report {
  const { compilation, define, clause, context, job } = question;
  const { masked, saved, demo, review, doubted = [], omissions = [] } = options;
  const { title, description, version } = headingOf(compilation);
  // An audience follows a few named rows better than every feature behind them.
  const sets = Math.min(7, Math.max(5, funnelOf(written).length));
  const figures = figuresOf(written, counter, { masked, sets, combinations: 8 });
  const facts = factsOf(compilation);
  const hidesCohort = figures.cohort.count === undefined;
  const masking = hidesCohort ? 'the cohort' : masked ? 'small counts' : 'none';
  const sizes = {
    lost: counter.count(written.where),
    gained: counter.count({ not: written.where }),
  };
  return {
    title: title ?? saved?.name ?? define.name,
    description,
    edition: editionOf(version, options),
    define: define.name,
    unit: context,
    origin: originOf(job, demo, compilation.tasks.size > 0),
    words: plainWords(clause, { context, open: true, facts }),
    facts,
    figures,
    masked,
    caveats: [
      ...omissions,
      ...doubted.map((each) =>
        caveatSentence({ ...each, among: sizes[each.side] }, context, masking),
      ),
    ],
    // A sample can be the whole cohort, and would then give its size away.
    review: review && !hidesCohort ? reviewOutcome(question, review, sizes.lost) : [],
  };
}
