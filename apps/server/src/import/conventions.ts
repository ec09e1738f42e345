import { Failure } from '../errors.ts';
import { bareText, type Conventions } from './cells/cell.ts';
import { unspread, type ColumnKind } from './cells/columns.ts';
import { orderShownBy, showsSeconds } from './cells/dates.ts';
import { hasLetters, isRoundedId } from './cells/ids.ts';
import { markShownBy } from './cells/numbers.ts';
import { needsOption } from './needs-option.ts';
import { Remarks } from './remarks.ts';
import type { DateOrder, DecimalMark, ReadOptions } from './types.ts';

export interface Field {
  readonly field: string;
  readonly kind: ColumnKind;
}

/** Raised by the first value that only the rest of the file can explain. */
class SecondPassNeeded extends Error {}

const GROUPING_FIELD = /^(?:subject|report_id|job_id)(?:_\d+)?$/;

type Sign = DecimalMark | DateOrder | 'letters' | 'seconds';

/** What the unambiguous values of a file show about each of its columns. */
export class Spellings {
  readonly #signs = new Map<string, Set<Sign>>();

  look(value: unknown, { field, kind }: Field): void {
    if (Array.isArray(value)) return value.forEach((item) => this.look(item, { field, kind }));
    if (typeof value !== 'string' && typeof value !== 'number') return;
    const text = bareText(String(value));
    if (kind === 'any' || kind === 'id') this.#add(field, markShownBy(text));
    if (kind === 'id' && text[0] !== '[' && hasLetters(text)) this.#add(field, 'letters');
    if (kind !== 'date' && kind !== 'dateText') return;
    this.#add(field, showsSeconds(text) ? 'seconds' : orderShownBy(text));
  }

  #add(field: string, sign: Sign | undefined): void {
    if (sign === undefined) return;
    const name = unspread(field);
    this.#signs.set(name, (this.#signs.get(name) ?? new Set<Sign>()).add(sign));
  }

  /** Which of the signs one column shows, or with no field, any column. */
  shown<T extends Sign>(signs: readonly T[], field?: string): T[] {
    const sets =
      field === undefined ? [...this.#signs.values()] : [this.#signs.get(unspread(field))];
    return signs.filter((sign) => sets.some((set) => set?.has(sign)));
  }
}

/** How to get the records of a file, and what to do with each. */
export interface Passes<Raw, Result> {
  /** Called a second time, only to look, if a value is ambiguous. */
  readonly records: (remarks: Remarks, purpose: 'read' | 'look') => AsyncIterable<readonly Raw[]>;
  readonly look: (raw: Raw, spellings: Spellings) => void;
  /** It may be called twice for one record. */
  readonly read: (raw: Raw) => Result | undefined;
}

/** A file's way with numbers, ids and dates: from the user, else from its other values, never a guess. */
export class FileConventions implements Conventions {
  /** The value being read. */
  column: Field = { field: '', kind: 'any' };
  #line = 0;
  #spellings: Spellings | undefined;
  /** The notes on the record being read, which count only once it has been. */
  #notes: string[] = [];
  readonly #options: ReadOptions;
  readonly #usualMark: DecimalMark | undefined;
  readonly #remarks: Remarks;

  /** `usualMark` is the one that the format suggests. */
  constructor(options: ReadOptions, usualMark: DecimalMark | undefined, remarks: Remarks) {
    this.#options = options;
    this.#usualMark = usualMark;
    this.#remarks = remarks;
  }

  async *readAll<Raw extends { readonly line: number }, Result>(
    passes: Passes<Raw, Result>,
  ): AsyncGenerator<Result[]> {
    for await (const records of passes.records(this.#remarks, 'read')) {
      const batch: Result[] = [];
      for (const raw of records) {
        this.#line = raw.line;
        let result: Result | undefined;
        try {
          result = passes.read(raw);
        } catch (error) {
          if (!(error instanceof SecondPassNeeded)) throw error;
          const spellings = new Spellings();
          for await (const all of passes.records(new Remarks(), 'look')) {
            for (const each of all) passes.look(each, spellings);
          }
          [this.#spellings, this.#notes] = [spellings, []];
          result = passes.read(raw);
        }
        if (result !== undefined) batch.push(result);
        if (this.#notes.length === 0) continue;
        for (const sentence of this.#notes.splice(0)) this.#remarks.note(sentence, raw.line);
      }
      yield batch;
    }
  }

  #shown<T extends Sign>(signs: readonly T[], where: 'column' | 'file'): T[] {
    if (!this.#spellings) throw new SecondPassNeeded();
    return this.#spellings.shown(signs, where === 'column' ? this.column.field : undefined);
  }

  #markOfFile(): DecimalMark | undefined {
    const own = this.#shown(['point', 'comma'], 'column');
    if (own.length > 0) return own.length === 1 ? own[0] : undefined;
    const others = this.#shown(['point', 'comma'], 'file');
    if (!this.#usualMark) return others.length === 1 ? others[0] : undefined;
    return others.length === 0 || others.includes(this.#usualMark) ? this.#usualMark : undefined;
  }

  readonly decimalMark = (text: string): DecimalMark => {
    const mark = this.#options.decimalMark ?? this.#markOfFile();
    if (mark && text.includes(mark === 'point' ? ',' : '.') && this.column.kind !== 'id') {
      const example = mark === 'point' ? '1,250' : '1.250';
      this.note(`In column ${this.column.field}, a number such as ${example} was read as 1250`);
    }
    if (mark) return mark;
    // An id may be a patient's, and messages get logged.
    const shown = this.column.kind === 'id' ? text.replace(/\d/g, '9') : text;
    throw needsOption(
      'decimalMark',
      `${this.#place()}: a number such as ${shown} may have a decimal mark or a thousands separator. Give the decimal mark`,
    );
  };

  readonly dateOrder = (text: string): DateOrder => {
    if (this.#options.dateOrder) return this.#options.dateOrder;
    const own = this.#shown(['mdy', 'dmy'], 'column');
    const [order, other] = own.length > 0 ? own : this.#shown(['mdy', 'dmy'], 'file');
    if (order && !other) return order;
    // No country puts the month first between dots.
    if (text.includes('.')) return 'dmy';
    throw needsOption(
      'dateOrder',
      `${this.#place()}: ${text} may have its month or its day first. Give the date order`,
    );
  };

  readonly countsSeconds = (): boolean => this.#shown(['seconds'], 'column').length > 0;

  readonly idsAreDigits = (): boolean => this.#shown(['letters'], 'column').length === 0;

  readonly wholeId = (text: string): string => {
    if (!isRoundedId(text) || !GROUPING_FIELD.test(this.column.field)) return text;
    throw new Failure(
      'invalid-input',
      `${this.#place()}: a spreadsheet has rounded this id to a form like 1.23E+15, so different ids may now be equal. Use the original file, or keep the column as text.`,
    );
  };

  readonly note = (sentence: string): void => {
    if (!this.#notes.includes(sentence)) this.#notes.push(sentence);
  };

  /** The same, for a cell that a workbook stores as a number. */
  readonly forNumber: Conventions = {
    decimalMark: () => 'point',
    dateOrder: this.dateOrder,
    countsSeconds: this.countsSeconds,
    idsAreDigits: () => true,
    wholeId: (text) => this.wholeId(text.toUpperCase()) && text,
    note: this.note,
  };

  #place(): string {
    return `Line ${this.#line}, column ${this.column.field}`;
  }
}
