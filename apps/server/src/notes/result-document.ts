import type { StoredResult, TaskPart } from '@nlpql/evaluator';
import { TASK_OWNER } from '@nlpql/evaluator/documents';
import { resultDisplay } from '@nlpql/tasks';
import type { Note, ResultFields } from '@nlpql/tasks';
import { digestOf } from './digest.ts';

/*
 * A result's `_id` is an ObjectId made of, from the left: two zero bits, which keep it below those
 * made from the clock; 30 bits for the job and its first note, so that the files of a corpus can be
 * extracted apart and added to one job; 26 for the note's position; 20 for the place in the note;
 * and 18 for the task's slot, plus one for each earlier result of the task at that place.
 */
const SLOTS = 2 ** 18;
const SLOT_WIDTH = 32;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

export function idPrefixOf(job: string, firstChecksum: number): string {
  return hex(Number.parseInt(digestOf([job, firstChecksum], 8), 16) >>> 2, 8);
}

/** A slot follows from the task's name, unless an earlier task of the file has taken it. */
export function slotsOf(names: Iterable<string>): Map<string, number> {
  const slots = new Map<string, number>();
  const taken = new Set<number>();
  for (const name of names) {
    let slot = (Number.parseInt(digestOf(name, 8), 16) * SLOT_WIDTH) % SLOTS;
    while (taken.has(slot) && taken.size < SLOTS / SLOT_WIDTH) slot = (slot + SLOT_WIDTH) % SLOTS;
    taken.add(slot);
    slots.set(name, slot);
  }
  return slots;
}

/** What the results of one task define share. */
export interface ResultHeading {
  readonly job: string | number;
  readonly idPrefix: string;
  readonly name: string;
  readonly final: boolean;
  readonly slot: number;
  /** Its place among the file's tasks, from 1. */
  readonly pipeline: number;
  /** For each of its statements. */
  readonly labels: readonly TaskPart['labels'][];
}

export interface FoundResult {
  readonly fields: ResultFields;
  /** Which of the define's statements found it. */
  readonly part: number;
  /** How many results of the define start at the same place before it. */
  readonly repeat: number;
}

/** A result in ClarityNLP's layout. */
export function resultDocument(
  heading: ResultHeading,
  note: Omit<Note, 'report_text'>,
  { position, date }: { readonly position: number; readonly date: string },
  { fields, part, repeat }: FoundResult,
): StoredResult {
  const place =
    (position % 4) * 2 ** 38 + fields.note_start * SLOTS + ((heading.slot + repeat) % SLOTS);
  const labels = heading.labels[part];
  return {
    _id: { $oid: heading.idPrefix + hex(position >>> 2, 6) + hex(place, 10) },
    job_id: heading.job,
    nlpql_feature: heading.name,
    subject: note.subject,
    report_id: note.report_id,
    report_date: note.report_date,
    report_type: note.report_type,
    source: note.source,
    solr_id: note.report_id,
    ...fields,
    display_name: labels?.display_name ?? heading.name,
    concept_code: labels?.concept_code,
    concept_code_system: labels?.concept_code_system,
    owner: TASK_OWNER,
    pipeline_id: heading.pipeline,
    batch: 0,
    inserted_date: { $date: date },
    phenotype_final: heading.final,
    result_display: resultDisplay(fields, note.report_date),
  };
}
