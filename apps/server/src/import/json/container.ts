import { PLACES_SHOWN, type Remarks } from '../remarks.ts';
import type { Fields } from '../types.ts';
import type { JsonShape } from './shape.ts';

interface Start {
  readonly closer: ']' | '}';
  readonly line: number;
  /** An object too large for a record is taken for a wrapper. It must then add to this count. */
  readonly foundBefore: number | undefined;
}

/** A list or a wrapper that is open around the records being read. */
export class Container implements Start {
  readonly closer: Start['closer'];
  readonly line: number;
  readonly foundBefore: number | undefined;
  /** The keys that lead here. */
  readonly path: readonly string[];
  /** In a wrapper, the key whose value comes next. */
  key: string | undefined;
  /** The names of the cells of each row, as pandas gives them with orient="split". */
  #columns: readonly string[] | undefined;
  /** Unknown until a record shows: a wrapper has other lists and objects too. */
  #holdsRecords: boolean | undefined;
  /** The items that came before the first record of a list. */
  readonly #strays = { count: 0, lines: [] as number[] };
  readonly #shape: JsonShape;
  readonly #remarks: Remarks;

  constructor(start: Start, outer: Container | undefined, shape: JsonShape, remarks: Remarks) {
    ({ closer: this.closer, line: this.line, foundBefore: this.foundBefore } = start);
    this.#shape = shape;
    this.#remarks = remarks;
    this.path = outer?.key === undefined ? (outer?.path ?? []) : [...outer.path, outer.key];
    if (this.closer === ']') {
      const key = this.path.at(-1);
      if (key === undefined || shape.listKeys.includes(key)) this.#holdsRecords = true;
      if (outer?.key === 'data') this.#columns = outer.#columns;
    }
    outer?.endValue();
  }

  /** True if the list that comes next is one value, and not a list of records. */
  get takesListWhole(): boolean {
    return this.closer === '}' ? this.key === 'columns' : this.#columns !== undefined;
  }

  endValue(): void {
    if (this.closer === '}')
      [this.key, this.#holdsRecords] = [undefined, this.#holdsRecords ?? false];
  }

  /** Whether an object here is to be read as a record. */
  admits(value: Fields, line: number): boolean {
    // A wrapper that starts with a record is a table keyed by row.
    if (this.closer === '}') return (this.#holdsRecords ??= this.#shape.isWhole(value));
    if (this.#holdsRecords) return true;
    if (!this.#shape.isRecord(value)) return this.#stray(line);
    this.#holdsRecords = true;
    const { count, lines } = this.#strays;
    for (let n = 0; n < count; n++) this.#remarks.leaveOut('not a record', lines[n] ?? line);
    return true;
  }

  #stray(line: number): false {
    if (++this.#strays.count <= PLACES_SHOWN) this.#strays.lines.push(line);
    return false;
  }

  /** Takes a key, or a value that is no object. Gives the record, if the value is a row. */
  hear(value: unknown, line: number): Fields | undefined {
    if (this.closer === ']') {
      if (this.#columns && Array.isArray(value) && value.length === this.#columns.length) {
        const entries = this.#columns.map((name, index) => [name, value[index]] as const);
        return Object.fromEntries(entries.filter(([name]) => name !== '__proto__'));
      }
      if (this.#holdsRecords || this.#columns) this.#remarks.leaveOut('not a JSON object', line);
      else this.#stray(line);
    } else if (this.key === undefined) this.key = String(value);
    else {
      if (Array.isArray(value)) this.#columns = value.map(String);
      else this.#shape.onWrapperValue?.(this.key, value);
      this.endValue();
    }
    return undefined;
  }
}
