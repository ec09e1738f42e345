import type { Fields } from '../types.ts';

/** Tells the records of a JSON file from what is wrapped round them. */
export interface JsonShape {
  /** It has a field that records have. */
  readonly isRecord: (value: Fields) => boolean;
  /** It is a record beyond doubt, whatever it holds. */
  readonly isWhole: (value: Fields) => boolean;
  /** The keys of lists in which every item is meant as a record. */
  readonly listKeys: readonly string[];
  /** True for the start of a record that may be far larger than others. */
  readonly mayBeLarge?: (start: string) => boolean;
  /** Hears each plain value of a wrapper. */
  readonly onWrapperValue?: (key: string, value: unknown) => void;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function holdsRecords(value: unknown, shape: JsonShape): boolean {
  if (!Array.isArray(value)) return isObject(value) && isWrapper(value, shape);
  return value.some(
    (item) => (isObject(item) && shape.isRecord(item)) || holdsRecords(item, shape),
  );
}

export function isWrapper(value: Fields, shape: JsonShape): boolean {
  if (shape.isWhole(value)) return false;
  if (shape.listKeys.some((key) => Array.isArray(value[key]))) return true;
  // pandas, with orient="split" and with orient="index".
  if (Array.isArray(value.columns) && Array.isArray(value.data)) return true;
  const values = Object.values(value);
  if (values.length > 0 && values.every((each) => isObject(each) && shape.isWhole(each)))
    return true;
  return values.some((each) => holdsRecords(each, shape));
}

/** The start of what pandas writes by default: `{"subject": {"0": ...`. */
export const BY_COLUMNS = /^\{\s*"[^"]*"\s*:\s*\{\s*"\d+"\s*:/;

const isColumn = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length > 1
    : isObject(value) && !Object.keys(value)[0]?.startsWith('$');

/** The records of a table that is stored by columns, each a list or an object keyed by row. */
export function rowsOfColumns(value: Fields, shape: JsonShape): Fields[] | undefined {
  for (const name in value) if (!isColumn(value[name])) return undefined;
  if (!shape.isRecord(value)) return undefined;
  const rows = new Map<string, Fields>();
  for (const [name, column] of Object.entries(value)) {
    for (const [label, item] of Object.entries(column as Fields)) {
      rows.set(label, Object.assign(rows.get(label) ?? {}, { [name]: item }));
    }
  }
  const isRectangle = Object.values(value).every(
    (column) => Object.keys(column as Fields).length === rows.size,
  );
  // One object inside another is a column only if its rows are numbered.
  const isTable = Object.keys(value).length > 1 || rows.has('0');
  return isRectangle && isTable ? [...rows.values()] : undefined;
}
