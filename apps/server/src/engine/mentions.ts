/** What one task matched in a job's notes, and what else it might look for. */
import { LEFT_OUT_REASONS } from '@nlpql/api';
import type {
  listMentions as mentions,
  MentionInContext,
  OutputOf,
  suggestTerms,
} from '@nlpql/api';
import { excerpt } from '@nlpql/evaluator';
import type { RunnableTask, Slice } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { bindTasks } from '../notes/bind-tasks.ts';
import type { BoundFile } from '../notes/bind-tasks.ts';
import { marked } from '../notes/note-set.ts';
import { unitsIn } from '../notes/spans.ts';
import type { MentionLine } from '../notes/tasks/mention-rows.ts';
import { recipeOf } from '../notes/tasks/recipe.ts';
import { unionOf } from '../notes/tasks/selection.ts';
import type { TaskOutput } from '../notes/tasks/task-output.ts';
import { writtenTermsOf } from '../notes/term-counts.ts';
import type { CachedJob } from './cached-job.ts';
import { notesOf } from './notes.ts';

/** Suggestions come from about this much text, spread evenly over the task's notes. */
const SAMPLE_BYTES = 24 * 1024 ** 2;

interface TaskRequest {
  readonly source: string;
  readonly define: string;
}

async function taskNamed(
  job: CachedJob,
  { source, define }: TaskRequest,
  signal?: AbortSignal,
): Promise<{ bound: BoundFile; task: RunnableTask; output: TaskOutput }> {
  const bound = await bindTasks(notesOf(job), { source }, { signal, only: define });
  const task = bound.plans.get(define);
  const output = bound.job.bindings.run.get(define)?.output;
  if (task?.state === 'run' && output) return { bound, task, output };
  const why = !task
    ? 'is not a task of this file.'
    : task.state === 'not-run'
      ? `is not run. ${task.cause}`
      : "takes the job's stored results, so it is not run.";
  throw new Failure('invalid-input', `${excerpt(define)} ${why}`);
}

function inSentence(line: MentionLine): Pick<MentionInContext, 'sentence' | 'cues' | 'fields'> {
  if (!line.fields) {
    const { sentence, cue, sentenceStart } = line;
    const start = (cue?.start ?? 0) - sentenceStart;
    return { sentence, cues: cue ? [{ text: cue.text, start, end: start + cue.text.length }] : [] };
  }
  const { fields } = line;
  const unitOf = unitsIn(fields.sentence);
  const cues = ((fields.cues ?? []) as { text: string; note_start: number }[]).map((cue) => {
    const start = unitOf(cue.note_start - fields.note_start + fields.start);
    return { text: cue.text, start, end: start + cue.text.length };
  });
  return { sentence: fields.sentence, cues, fields };
}

export async function listMentions(
  job: CachedJob,
  request: TaskRequest & Slice & { readonly show: string; readonly term?: string },
  signal?: AbortSignal,
): Promise<OutputOf<typeof mentions>> {
  const { show, term, offset, limit } = request;
  const { bound, task, output } = await taskNamed(job, request, signal);
  const { notes, columns } = output.rows;
  const written = writtenTermsOf(output, task.terms);
  const hasTerm = written.map((texts) => term === undefined || texts.includes(term));
  const reasons = columns.leftOut.values as MentionInContext['leftOut'][];
  const isShown = reasons.map(
    (reason) => show === 'all' || show === reason || show === (reason ? 'left-out' : 'kept'),
  );
  const counts = reasons.map(() => 0);
  const page: MentionInContext[] = [];
  let total = 0;
  for (let row = 0; row < notes.length; row++) {
    const [terms = 0, reason = 0] = [columns.terms.codes[row], columns.leftOut.codes[row]];
    if (!hasTerm[terms]) continue;
    counts[reason] = (counts[reason] ?? 0) + 1;
    if (!isShown[reason] || total++ < offset || page.length >= limit) continue;
    const line = output.line(row);
    const { start, end, sentenceStart } = line;
    page.push({
      note: bound.job.contents.notes.header(notes[row] ?? 0),
      sentenceStart,
      match: { start: start - sentenceStart, end: end - sentenceStart },
      terms: written[terms] ?? [],
      leftOut: reasons[reason],
      ...inSentence(line),
    });
  }
  const leftOut = LEFT_OUT_REASONS.flatMap((reason) => {
    const count = counts[reasons.indexOf(reason)];
    return count ? [{ reason, mentions: count }] : [];
  });
  return { kept: counts[0] ?? 0, leftOut, total, mentions: page };
}

export async function suggestionsFor(
  job: CachedJob,
  request: TaskRequest,
  signal?: AbortSignal,
): Promise<OutputOf<typeof suggestTerms>> {
  const { bound, task, output } = await taskNamed(job, request, signal);
  const { notes } = bound.job.contents;
  const { pool, selections } = bound.job.services.runner;
  const { parts } = recipeOf(task, notes.fingerprint, bound.cohorts);
  const compute = async (shared: AbortSignal): Promise<OutputOf<typeof suggestTerms>> => {
    const selected = await Promise.all(parts.map((part) => selections.of(notes, part, shared)));
    const all = [...marked(unionOf(selected.map(({ marks }) => marks)))];
    const bytes = all.reduce((sum, position) => sum + (notes.headers[position]?.[5] ?? 0), 0);
    const share = Math.min(1, SAMPLE_BYTES / bytes);
    // The golden ratio's multiples never fall into step with a patient's regular run of notes.
    const sample = all.filter((_, i) => (i * 0.618_033_988_75) % 1 < share);
    const blocks = [];
    for (const block of notes.blocksOf(sample)) blocks.push(await notes.lines(block, shared));
    const terms = task.terms.flatMap(({ forms }) => forms);
    const excludedTerms = parts.flatMap(({ spec }) => spec.excludedTerms ?? []);
    const suggestions = await pool.run('suggest', { terms, excludedTerms, blocks }, shared);
    return { suggestions: [...suggestions], notesRead: sample.length, notes: all.length };
  };
  return job.remember(['suggestions', output.fingerprint], compute, { signal });
}
