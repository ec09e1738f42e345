import { Failure } from '../../errors.ts';
import { readCell } from '../cells/cell.ts';
import { kindOf, KNOWN_FIELDS, type ColumnKind } from '../cells/columns.ts';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export interface Column {
  readonly index: number;
  readonly field: string;
  readonly kind: ColumnKind;
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const KNOWN = new Map(KNOWN_FIELDS.map((field) => [keyOf(field), field]));
const REQUIRED = ['nlpql_feature', 'subject'];
const IDENTIFYING = ['_id', 'job_id', 'report_id', ...REQUIRED];

/** How many of the columns that identify a result these cells name. Two make a header. */
export function headerScore(cells: readonly string[]): number {
  const keys = new Set(cells.filter(Boolean).map(keyOf));
  return IDENTIFYING.filter((field) => keys.has(keyOf(field))).length;
}

export function noHeader(): Failure {
  return new Failure(
    'invalid-input',
    'No header was found. Results are JSON, or a table with the columns nlpql_feature, subject and report_id.',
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
    const known = KNOWN.get(keyOf(name));
    if (known === undefined) return isCapitals ? name.toLowerCase() : name;
    // `value_1` is the first of several values, and `value1` a field of its own.
    if (/_\d+$/.test(name)) return isOriginal ? name : name.toLowerCase();
    return written.has(known) || (isOriginal && !IDENTIFYING.includes(known)) ? name : known;
  });
}

export function readHeader({ cells, line }: Row): Column[] {
  const fields = fieldNames(cells);
  const missing = REQUIRED.filter(
    (name) => !fields.includes(name) && !fields.includes(`${name}_1`),
  );
  if (missing.length > 0) {
    throw new Failure(
      'invalid-input',
      `Line ${line}: the header has no ${missing.join(' or ')} column, which every result needs.`,
    );
  }
  const columns = new Map<string, Column>();
  for (const [index, field] of fields.entries()) {
    if (field === '' || field === '__proto__') continue;
    if (columns.has(field)) {
      throw new Failure(
        'invalid-input',
        `Line ${line}: the header has two columns named ${field}.`,
      );
    }
    columns.set(field, { index, field, kind: kindOf(field) });
  }
  return [...columns.values()];
}
