import { RULES_VERSION } from '@nlpql/tasks';
import { z } from 'zod';
import { Failure } from '../../errors.ts';
import { damagedNotes } from './damaged-notes.ts';
import type { BlockIndex, EncodedNote } from './note-block.ts';

export const NOTES_FORMAT_VERSION = 1;

/** The notes of one import. A part never changes. */
const partSchema = z.object({
  id: z.uuid(),
  notes: z.int().positive(),
  importedAt: z.string(),
  /** The rules that made its signatures. Under other rules they are made again. */
  rules: z.union([z.string(), z.number()]),
});
export type NotePart = z.infer<typeof partSchema>;

const recordSchema = z.object({
  formatVersion: z.literal(NOTES_FORMAT_VERSION),
  id: z.string(),
  name: z.string().optional(),
  parts: z.array(partSchema),
});

/** A job's notes. Writing this record is the one step that makes a part count. */
export type NotesRecord = z.infer<typeof recordSchema>;

export function newPart(id: string, notes: number, date = new Date()): NotePart {
  return { id, notes, importedAt: date.toISOString(), rules: RULES_VERSION };
}

export function countNotes({ parts }: NotesRecord): number {
  return parts.reduce((sum, { notes }) => sum + notes, 0);
}

export function parseRecord(content: unknown, place: string): NotesRecord {
  const record = recordSchema.safeParse(content).data;
  if (record) return record;
  const newer = z.object({ formatVersion: z.int().gt(NOTES_FORMAT_VERSION) }).safeParse(content);
  throw newer.success
    ? new Failure('unavailable', `${place} is from a newer NLPQL Workbench. Upgrade to open it.`)
    : damagedNotes(place);
}

export interface OpenPart {
  readonly blocks: readonly BlockIndex[];
  /** The JSON lines of the notes at these places in the part, which rise. */
  readonly lines: (places: readonly number[], signal?: AbortSignal) => Promise<Uint8Array>;
}

export interface PartWriter {
  readonly id: string;
  add(block: readonly EncodedNote[]): Promise<void>;
  /**
   * Stores the record, which names this part. It does nothing, and gives false, if the job's parts
   * are no longer `expected`.
   */
  commit(record: NotesRecord, expected?: readonly NotePart[]): Promise<boolean>;
  abort(): Promise<void>;
}

/** Where the notes of jobs are kept. Reading never writes. */
export interface NoteStore {
  records(): Promise<{ records: NotesRecord[]; damaged: string[] }>;
  find(job: string): Promise<NotesRecord | undefined>;
  openPart(job: string, part: NotePart): Promise<OpenPart>;
  createPart(job: string): Promise<PartWriter>;
  rename(job: string, name: string): Promise<void>;
  delete(job: string): Promise<void>;
}
