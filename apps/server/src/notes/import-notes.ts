import { counted, excerpt } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { KeyTable } from '../key-table.ts';
import { checkJobId, jobChanged, jobExists } from '../stores/jobs.ts';
import { NOTE_LIMITS } from './limits.ts';
import { inBlocks, tooManyNotes } from './storage/in-blocks.ts';
import type { NoteBatches } from './storage/in-blocks.ts';
import { encodeNote } from './storage/note-block.ts';
import type { EncodedNote } from './storage/note-block.ts';
import { countNotes, newPart, NOTES_FORMAT_VERSION } from './storage/note-store.ts';
import type { NotePart, NotesRecord } from './storage/note-store.ts';
import type { StoreWithNotes } from './store-with-notes.ts';

export interface NotesImport {
  readonly job: string;
  readonly name?: string;
  readonly add?: boolean;
  /** Replaces the job's notes. Its results stay. */
  readonly replace?: boolean;
  readonly signal?: AbortSignal;
}

export interface ImportedNotes {
  readonly job: string;
  readonly notes: number;
  readonly patients: number;
  readonly reportTypes: { name: string; notes: number }[];
  readonly remarks: string[];
}

/** The checksum of each note of a job, by `report_id`. */
class KnownNotes {
  private readonly checksums = new KeyTable();
  private readonly parts = new Set<string>();

  /** False if one of the parts' notes has an id that is already here. */
  async include(
    { notes }: StoreWithNotes,
    job: string,
    parts: readonly NotePart[],
  ): Promise<boolean> {
    let isApart = true;
    for (const part of parts.filter(({ id }) => !this.parts.has(id))) {
      this.parts.add(part.id);
      for (const { headers } of (await notes.openPart(job, part)).blocks)
        for (const header of headers)
          if (this.checksums.add(header[1], header[6]) !== undefined) isApart = false;
    }
    return isApart;
  }

  /** Two different notes under one id would count as one document, so that is refused. */
  isNew({ note, checksum }: EncodedNote, job: string): boolean {
    const known = this.checksums.add(note.report_id, checksum);
    if (known === undefined || known === (checksum | 0)) return known === undefined;
    const message = `Job ${job} has another note with the report_id ${excerpt(note.report_id)}, so nothing was added. Give the notes ids of their own, or replace the job's notes.`;
    throw new Failure('invalid-input', message);
  }
}

/** Streams notes into a job, all or nothing. */
export async function importNotes(
  store: StoreWithNotes,
  batches: NoteBatches,
  { job, name, add, replace, signal }: NotesImport,
): Promise<ImportedNotes> {
  checkJobId(job);
  if (add && replace) throw new Failure('usage', 'Choose either to add or to replace.');
  if (job === store.file?.id) {
    const message = `Job ${job} is served from the --notes files, which would hide this one. Give it another id.`;
    throw new Failure('invalid-input', message);
  }
  const results = await store.resultsOf(job);
  const current = (): Promise<NotesRecord | undefined> =>
    replace ? Promise.resolve(undefined) : store.notes.find(job);
  let record = await current();
  if ((record ?? results) && !add && !replace) throw jobExists(job);
  const known = add ? new KnownNotes() : undefined;
  await known?.include(store, job, record?.parts ?? []);

  const patients = new KeyTable();
  const types = new Map<string, number>();
  let [count, repeats] = [0, 0];
  const writer = await store.notes.createPart(job);
  try {
    for await (const notes of inBlocks(batches, signal)) {
      const block = notes.map(encodeNote).filter((each) => known?.isNew(each, job) ?? true);
      repeats += notes.length - block.length;
      count += block.length;
      for (const { note } of block) {
        patients.count(note.subject);
        types.set(note.report_type, (types.get(note.report_type) ?? 0) + 1);
      }
      if (block.length > 0) await writer.add(block);
    }
    if (count === 0) await writer.abort();
    const listedName = (await store.results.jobs()).jobs.find(({ id }) => id === job)?.name;
    for (let isStored = count === 0; !isStored;) {
      signal?.throwIfAborted();
      const before = record?.parts ?? [];
      const next: NotesRecord = {
        formatVersion: NOTES_FORMAT_VERSION,
        id: job,
        name: record?.name ?? (results && listedName) ?? name,
        parts: [...before, newPart(writer.id, count)],
      };
      if (countNotes(next) > NOTE_LIMITS.notes) throw tooManyNotes();
      isStored = await writer.commit(next, replace ? undefined : before);
      if (isStored) break;
      // Another import came first. These notes can follow its, unless the two share some.
      if (!known) throw jobExists(job);
      record = await current();
      const parts = record?.parts ?? [];
      const isLonger = before.every(({ id }, i) => parts[i]?.id === id);
      if (!isLonger || !(await known.include(store, job, parts))) throw jobChanged(job);
    }
  } catch (error) {
    await writer.abort().catch(() => undefined);
    throw error;
  }
  if (count > 0) await store.services.runner.cache.forget(job);

  const remarks: string[] = [];
  if (repeats > 0)
    remarks.push(`Job ${job} already had ${counted(repeats, 'note')} of these, which it keeps.`);
  if (results) {
    remarks.push(
      `Job ${job} keeps its stored results. A task takes those of its name, unless the workbench wrote them.`,
    );
  }
  const reportTypes = [...types].map(([type, notes]) => ({ name: type, notes }));
  reportTypes.sort((a, b) => b.notes - a.notes);
  return { job, notes: count, patients: patients.size, reportTypes, remarks };
}
