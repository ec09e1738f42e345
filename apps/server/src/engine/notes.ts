/** Reading a job's notes. */
import type { getNote, listNotes as notesOfGroup, OutputOf } from '@nlpql/api';
import { compareText, excerpt, featureLeaf, idOf, resultId } from '@nlpql/evaluator';
import type { Context, Slice } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { NotesJob } from '../notes/notes-job.ts';
import { locatorIn } from '../notes/spans.ts';
import type { CachedJob } from './cached-job.ts';
import { evidenceOf } from './evidence.ts';

const OPENING_LENGTH = 200;
/** Of one feature in one note. */
const MOST_RESULTS = 5000;

export function notesOf({ reader }: CachedJob): NotesJob {
  if (reader instanceof NotesJob) return reader;
  throw new Failure('not-found', `Job ${excerpt(reader.id)} has no notes.`);
}

async function positionsOf(
  { contents }: NotesJob,
  context: Context,
  id: string,
  signal?: AbortSignal,
): Promise<number[]> {
  const { positions, ofNote } = (await contents.groups(signal))[context];
  const group = positions.get(id) ?? -1;
  const found = [];
  for (let at = ofNote.indexOf(group); at >= 0; at = ofNote.indexOf(group, at + 1)) found.push(at);
  return found;
}

export async function listNotes(
  job: CachedJob,
  { context, group, offset, limit }: Slice & { readonly context: Context; readonly group: string },
  signal?: AbortSignal,
): Promise<OutputOf<typeof notesOfGroup>> {
  const { reader } = job;
  if (!(reader instanceof NotesJob)) return { total: 0, notes: [] };
  const { notes } = reader.contents;
  const all = (await positionsOf(reader, context, group, signal)).map((at) => notes.header(at));
  // Those with no date come last.
  all.sort((a, b) => compareText(a.report_date || '~', b.report_date || '~'));
  const page = all.slice(offset, offset + limit);
  const openings = new Map<number | undefined, string>();
  for (const block of notes.blocksOf(page.map(({ position }) => position).sort((a, b) => a - b))) {
    for (const [i, { report_text }] of (await notes.read(block, signal)).entries()) {
      const words = report_text
        .slice(0, 10 * OPENING_LENGTH)
        .replace(/\s+/g, ' ')
        .trim();
      openings.set(block[i], words.slice(0, OPENING_LENGTH).replace(/[\uD800-\uDBFF]$/, ''));
    }
  }
  return {
    total: all.length,
    notes: page.map((header) => ({ ...header, opening: openings.get(header.position) ?? '' })),
  };
}

export interface NoteRequest {
  readonly report_id: string;
  readonly subject?: string;
  readonly position?: number;
  readonly features: readonly string[];
}

export async function readNote(
  job: CachedJob,
  { report_id: group, subject, position, features }: NoteRequest,
  signal?: AbortSignal,
): Promise<OutputOf<typeof getNote>> {
  const reader = notesOf(job);
  const { notes } = reader.contents;
  const header = (await positionsOf(reader, 'document', group, signal))
    .map((at) => notes.header(at))
    .find(
      (each) =>
        each.subject === (subject ?? each.subject) && each.position === (position ?? each.position),
    );
  const [note] = header ? await notes.read([header.position], signal) : [];
  if (!header || !note)
    throw new Failure('not-found', `Job ${excerpt(reader.id)} does not hold this note.`);
  const leaves = [...new Set(features)].map((feature) => featureLeaf(feature));
  const request = { context: 'document', group, leaves, offset: 0, limit: MOST_RESULTS } as const;
  const locate = locatorIn(note.report_text);
  const results = (await evidenceOf(job, request, signal)).flatMap((evidence, i) =>
    evidence.results
      .filter((result) => (idOf(result.subject) ?? header.subject) === header.subject)
      .map((result) => ({
        feature: leaves[i]?.feature ?? '',
        id: resultId(result),
        span: locate(result),
        result,
      })),
  );
  return { note: { ...header, report_text: note.report_text }, results };
}
