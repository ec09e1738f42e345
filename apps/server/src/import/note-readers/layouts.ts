import { NOTE_FIELDS, type NoteField } from '@nlpql/api';
import { listed } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import { nameKey } from '../cells/columns.ts';
import { needsOption } from '../needs-option.ts';

/** What is unknown is `''`. */
export type Note = Readonly<Record<NoteField, string>>;

/** The columns that the user names. An empty name says that no column holds that field. */
export type NoteColumns = Partial<Readonly<Record<NoteField, string>>>;

/** For each field, its columns. The first that is filled counts. */
type Columns = Readonly<Record<NoteField, readonly string[]>>;

export interface NoteLayout {
  readonly name: string;
  readonly columns: Columns;
}

function layout(name: string, columns: Omit<Columns, 'source'>): NoteLayout {
  return { name, columns: { ...columns, source: ['source'] } };
}

const CLARITY = layout('ClarityNLP', {
  subject: ['subject'],
  report_id: ['report_id'],
  report_date: ['report_date'],
  report_type: ['report_type'],
  report_text: ['report_text'],
});

const LAYOUTS: readonly NoteLayout[] = [
  CLARITY,
  layout('OMOP NOTE', {
    subject: ['person_id'],
    report_id: ['note_id'],
    report_date: ['note_datetime', 'note_date'],
    report_type: ['note_title'],
    report_text: ['note_text'],
  }),
  layout('MIMIC-III NOTEEVENTS', {
    subject: ['subject_id'],
    report_id: ['row_id'],
    report_date: ['charttime', 'chartdate'],
    report_type: ['category'],
    report_text: ['text'],
  }),
  layout('MIMIC-IV-Note', {
    subject: ['subject_id'],
    report_id: ['note_id'],
    report_date: ['charttime'],
    report_type: ['note_type'],
    report_text: ['text'],
  }),
];

export const NAMED_LAYOUT = 'named columns';
const TEXT_KEYS = new Set(LAYOUTS.flatMap(({ columns }) => columns.report_text.map(nameKey)));
const NAMES_LISTED = 20;

/** The column of exactly that name, or else one that is only spelled differently. */
function find(names: readonly string[], wanted: string): string[] {
  const key = nameKey(wanted);
  const name = names.includes(wanted) ? wanted : names.find((each) => nameKey(each) === key);
  return name === undefined ? [] : [name];
}

function columnsFrom(pick: (field: NoteField) => readonly string[]): Columns {
  return Object.fromEntries(NOTE_FIELDS.map((field) => [field, pick(field)])) as unknown as Columns;
}

export function hasTextColumn(names: readonly string[], given: NoteColumns): boolean {
  if (given.report_text) return find(names, given.report_text).length > 0;
  return names.some((name) => TEXT_KEYS.has(nameKey(name)));
}

/** The known layout that has most of these columns, with those that it has. */
function nearestLayout(names: readonly string[]): NoteLayout {
  const found = LAYOUTS.map(({ name, columns }) => ({
    name,
    columns: columnsFrom((field) => columns[field].flatMap((each) => find(names, each))),
  }));
  const score = ({ columns }: NoteLayout): number =>
    Object.values(columns).flat().length + 10 * columns.report_text.length;
  return found.reduce((best, each) => (score(each) > score(best) ? each : best));
}

/** Which of these columns holds each field: those given, and for the rest those of a known layout. */
export function layoutOf(names: readonly string[], given: NoteColumns): NoteLayout {
  const nearest = nearestLayout(names);
  if (Object.keys(given).length === 0) return nearest;
  const taken = Object.values(given).flatMap((name) => (name ? find(names, name) : []));
  const columns = columnsFrom((field) => {
    const name = given[field];
    if (name !== undefined) return name === '' ? [] : find(names, name);
    const own = find(names, field);
    return (own.length > 0 ? own : nearest.columns[field]).filter((each) => !taken.includes(each));
  });
  return { name: NAMED_LAYOUT, columns };
}

/** A common name such as `text` is not enough while another column may be the patient's. */
export function isKnownLayout(names: readonly string[]): boolean {
  const { name, columns } = nearestLayout(names);
  if (columns.report_text.length === 0 || holdsResults(names)) return false;
  const used = Object.values(columns).flat();
  return (
    name === CLARITY.name ||
    columns.subject.length > 0 ||
    names.every((each) => each.trim() === '' || used.includes(each))
  );
}

export const holdsResults = (names: readonly string[]): boolean =>
  find(names, 'nlpql_feature').length > 0;

/** Why notes cannot be read from these columns, if they cannot. */
export function columnsProblem(names: readonly string[], given: NoteColumns): Failure | undefined {
  const filled = names.map((name) => name.trim().slice(0, 64)).filter(Boolean);
  const shown = filled.length > NAMES_LISTED ? [...filled.slice(0, NAMES_LISTED), 'more'] : filled;
  const has =
    filled.length > 0 ? `The columns are ${listed(shown, 'and')}.` : 'No header was found.';
  const absent = Object.values(given).filter((name) => name && find(names, name).length === 0);
  if (absent.length > 0) {
    return needsOption('columns', `There is no column ${listed(absent, 'or')}. ${has} Name others`);
  }
  if (given.report_text) return undefined;
  if (holdsResults(names)) {
    return new Failure(
      'invalid-input',
      'This file holds results, not notes: it has nlpql_feature.',
    );
  }
  const isClear =
    Object.keys(given).length > 0 ? hasTextColumn(names, given) : isKnownLayout(names);
  if (isClear && given.report_text !== '') return undefined;
  return needsOption(
    'columns',
    `${has} Name the columns that hold the note's text and the patient`,
  );
}
