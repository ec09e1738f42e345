import { NOTE_FIELDS, type ImportPreview, type NoteField } from '@nlpql/api';
import { nameKey } from '../cells/columns.ts';
import { aboutFile } from '../needs-option.ts';
import { noteFiles } from '../note-readers/folder.ts';
import { holdsResults, isKnownLayout, layoutOf } from '../note-readers/layouts.ts';
import { readNotes } from '../note-readers/read-notes.ts';
import { openFile } from '../open-file.ts';
import { Remarks } from '../remarks.ts';
import type { InputFile, ReadOptions } from '../types.ts';
import { isProse, SAMPLE_ROWS, sampleOf, type Sample } from './sample.ts';

const CELL_LENGTH = 300;
const MOST_COLUMNS = 500;

/** Names that hospitals give these columns. They only fill in the form, which the user then checks. */
const USUAL_NAMES: readonly (readonly [NoteField, RegExp])[] = [
  ['subject', /^(?:mrn|empi|(?:pat(?:ient)?|person|subject)(?:mrn)?(?:id|key|no|num|number)?)$/],
  ['report_id', /^(?:note|doc|document|report)(?:id|key|no|num|number)$/],
  ['report_date', /^(?!.*(?:birth|death|update)).*(?:date|dttm|datetime|time)/],
  ['report_type', /type$|title$|category$|kind$/],
];
const TEXT_NAME = /(?:text|notes?|body|content|narrative|report)$/;
const DAY = /^\d{1,4}([-/.])\w{1,3}\1\d{2,4}/;
const RESULT_NAMES = ['sentence', 'jobid', 'term'];

type Table = Exclude<Sample, string>;

function shortened(row: Readonly<Record<string, string>>): Record<string, string> {
  const cells = Object.entries(row).slice(0, MOST_COLUMNS);
  return Object.fromEntries(cells.map(([name, text]) => [name, text.slice(0, CELL_LENGTH)]));
}

function guessedColumns({ columns, rows }: Table): ImportPreview['chosen'] {
  const length = (name: string): number =>
    rows.reduce((sum, row) => sum + (row[name]?.length ?? 0), 0);
  const [text] = columns
    .filter((name) => TEXT_NAME.test(nameKey(name)) || rows.some((row) => isProse(row[name] ?? '')))
    .toSorted((a, b) => length(b) - length(a));
  const others = USUAL_NAMES.flatMap(([field, usual]) => {
    const name = columns.find((each) => each !== text && usual.test(nameKey(each)));
    return name === undefined ? [] : [[field, name] as const];
  });
  const day = columns.find(
    (name) =>
      !/birth|dob|death/.test(nameKey(name)) && rows.some((row) => DAY.test(row[name] ?? '')),
  );
  return {
    ...(day !== undefined && day !== text && { report_date: day }),
    ...Object.fromEntries(others),
    ...(text !== undefined && { report_text: text }),
  };
}

function previewOfTable(table: Table): ImportPreview {
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const rows = table.rows.map(shortened);
  if (holdsResults(columns)) return { holds: 'results', columns: [], chosen: {}, rows: [] };
  const layout = layoutOf(columns, {});
  const own = NOTE_FIELDS.flatMap((field) => {
    const names = layout.columns[field];
    const name = names.find((each) => rows.some((row) => row[each])) ?? names[0];
    return name === undefined ? [] : [[field, name] as const];
  });
  const chosen = { ...guessedColumns({ columns, rows }), ...Object.fromEntries(own) };
  const isKnown = isKnownLayout(columns);
  // A layout that lacks the patient, where another column seems to hold one, is not the file's.
  if (isKnown && (layout.columns.subject.length > 0 || chosen.subject === undefined)) {
    return { holds: 'notes', layout: layout.name, columns, chosen: Object.fromEntries(own), rows };
  }
  const isResults = !isKnown && columns.some((name) => RESULT_NAMES.includes(nameKey(name)));
  return { holds: chosen.report_text && !isResults ? 'notes' : 'results', columns, chosen, rows };
}

async function previewOfNotes(
  inputs: readonly InputFile[],
  options: ReadOptions,
): Promise<ImportPreview> {
  const reader = readNotes(inputs, options);
  const rows: Record<string, string>[] = [];
  for await (const batch of reader.batches) {
    rows.push(...batch.slice(0, SAMPLE_ROWS).map(shortened));
    break;
  }
  const chosen = Object.fromEntries(NOTE_FIELDS.map((field) => [field, field]));
  return { holds: 'notes', layout: reader.summary().layout, columns: [], chosen, rows };
}

/** What the first of these files holds. Only its start is read, so that may be all there is of it. */
export async function previewImport(
  inputs: readonly InputFile[],
  options: ReadOptions,
): Promise<ImportPreview> {
  const [named] = await noteFiles(inputs, new Remarks());
  if (!named) return previewOfNotes(inputs, options);
  const file = await openFile(named.path, options.signal);
  const sample = await sampleOf(named, file, options)
    .catch((error: unknown) => Promise.reject(aboutFile(named.name, error)))
    .finally(file.close);
  if (sample !== 'notes') return previewOfTable(sample);
  // That the first few cannot be read says nothing of the rest.
  const none = { holds: 'notes', columns: [], chosen: {}, rows: [] } as const;
  return previewOfNotes(inputs, options).catch(() => none);
}
