import { Failure } from '../../errors.ts';
import { readCell } from '../cells/cell.ts';
import { kindOf, KNOWN_FIELDS, nameKey } from '../cells/columns.ts';
import type { Field } from '../conventions.ts';
import type { Row } from '../types.ts';
import { kindOfPath, pathOf, type FieldPath } from './flattened.ts';

export interface TableColumn extends Field {
  readonly index: number;
  /** For a column such as `value[0]` or `result_display.date`, where its cells belong. */
  readonly path: FieldPath | undefined;
}

const KNOWN = new Map(KNOWN_FIELDS.map((field) => [nameKey(field), field]));
const REQUIRED = ['nlpql_feature', 'subject'];
const IDENTIFYING = ['_id', 'job_id', 'report_id', ...REQUIRED];

/** Two of the columns that identify a result make a header. */
export function isHeader(cells: readonly string[]): boolean {
  const keys = new Set(cells.filter(Boolean).map((cell) => nameKey(cell).replace(/[01]$/, '')));
  return IDENTIFYING.filter((field) => keys.has(nameKey(field))).length >= 2;
}

export function noHeader(): Failure {
  return new Failure(
    'invalid-input',
    'No header was found. Results are JSON, or a table with the columns nlpql_feature, subject and report_id. If it holds notes, import it as notes.',
  );
}

function fieldNames(cells: readonly string[]): string[] {
  const names = cells.map((cell) =>
    cell.startsWith("'") ? String(readCell(cell) as string) : cell.trim(),
  );
  const written = new Set(names);
  // In a header as ClarityNLP wrote it, `Value` would be a task's own field and not a slip.
  const isOriginal = written.has('nlpql_feature') && written.has('subject');
  const isCapitals = names.every((name) => name === name.toUpperCase());
  return names.map((name) => {
    // `value[1]` is an item of a list, and not the field `value1`.
    const known = /[.[][\d$]/.test(name) ? undefined : KNOWN.get(nameKey(name));
    if (known === undefined) return isCapitals ? name.toLowerCase() : name;
    // `value_1` is the first of several values, and `value1` a field of its own.
    if (/_\d+$/.test(name)) return isOriginal ? name : name.toLowerCase();
    return written.has(known) || (isOriginal && !IDENTIFYING.includes(known)) ? name : known;
  });
}

export function readHeader({ cells, line }: Row): TableColumn[] {
  const fields = fieldNames(cells);
  const written = new Set(fields);
  const paths = fields.map((field) => pathOf(field, written));
  const missing = REQUIRED.filter(
    (name) =>
      !written.has(name) && !written.has(`${name}_1`) && !paths.some((path) => path?.[0] === name),
  );
  if (missing.length > 0) {
    throw new Failure(
      'invalid-input',
      `Line ${line}: the header has no ${missing.join(' or ')} column, which every result needs.`,
    );
  }
  const columns = new Map<string, TableColumn>();
  for (const [index, field] of fields.entries()) {
    if (field === '' || field === '__proto__') continue;
    if (columns.has(field)) {
      throw new Failure(
        'invalid-input',
        `Line ${line}: the header has two columns named ${field}.`,
      );
    }
    const path = paths[index];
    columns.set(field, { index, field, path, kind: path ? kindOfPath(path) : kindOf(field) });
  }
  return [...columns.values()];
}
