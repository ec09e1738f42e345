import { Failure } from '../../errors.ts';
import { INCOMPLETE } from '../end-of-string.ts';
import { IMPORT_LIMITS, nestedTooDeep, recordTooLarge } from '../limits.ts';
import type { Remarks } from '../remarks.ts';
import type { Fields, Found } from '../types.ts';
import { Container } from './container.ts';
import { isSound, parseCarefully, syntaxFailure, tryParse } from './parse.ts';
import { countLines, endOfValue } from './scan.ts';
import { BY_COLUMNS, isWrapper, rowsOfColumns, type JsonShape } from './shape.ts';

const LONG_VALUE = 65_536;

/**
 * A class, because V8 may decide that an object literal made here lives long. It then keeps every
 * parsed result until a full collection, and collecting takes six times as long.
 */
class FoundJson implements Found {
  readonly result: Found['result'];
  json: string | undefined;
  readonly line: number;
  readonly path: Found['path'];

  constructor(result: Fields, json: string | undefined, line: number, path: Found['path']) {
    this.path = path;
    this.result = result;
    this.json = json;
    this.line = line;
  }
}

/** Cuts JSON text into records, holding only the text of the one being read. */
export class JsonSplitter {
  readonly #shape: JsonShape;
  readonly #remarks: Remarks;
  readonly #open: Container[] = [];
  #found: Found[] = [];
  #text = '';
  #at = 0;
  #line = 1;
  #count = 0;
  /** Where the last line tried as a whole result ends, so that none is tried twice. */
  #triedUntil = 0;
  /** A long unfinished value is looked at again only when the text has doubled. */
  #wanted = 0;
  #sizeLimit: number = IMPORT_LIMITS.recordSize;

  constructor(shape: JsonShape, remarks: Remarks) {
    this.#shape = shape;
    this.#remarks = remarks;
  }

  /** The line that it has come to. */
  get line(): number {
    return this.#line;
  }

  /** It holds no text, and is inside no list or wrapper. */
  get isBetweenRecords(): boolean {
    return this.#at === this.#text.length && this.#open.length === 0;
  }

  /** Counts lines that were read elsewhere. */
  skipLines(count: number): void {
    this.#line += count;
  }

  /** Gives the results that this piece of text completes. */
  push(piece: string, isLast = false): Found[] {
    this.#text = this.#text.slice(this.#at) + piece + (isLast ? '\n' : '');
    this.#at = this.#triedUntil = 0;
    this.#found = [];
    if (!isLast && this.#text.length < this.#wanted) return [];
    while (this.#skipSpace() && this.#step());
    const rest = this.#text.length - this.#at;
    this.#wanted = rest < LONG_VALUE ? 0 : Math.min(2 * rest, this.#sizeLimit);
    const unfinished = rest > 0 ? this.#line : this.#open.at(-1)?.line;
    if (isLast && unfinished !== undefined) {
      throw new Failure(
        'invalid-input',
        `The file is cut short: the JSON that starts on line ${unfinished} does not end.`,
      );
    }
    return this.#found;
  }

  #skipSpace(): boolean {
    for (; this.#at < this.#text.length; this.#at++) {
      const char = this.#text[this.#at];
      if (char === '\n') this.#line++;
      else if (char === ':' && this.#open.at(-1)?.key !== undefined) continue;
      else if (!' ,\r\t\uFEFF'.includes(char ?? '')) return true;
    }
    return false;
  }

  /** Reads one thing. False if it needs more text. */
  #step(): boolean {
    const char = this.#text[this.#at];
    const container = this.#open.at(-1);
    const inWrapper = container?.closer === '}';
    if (char === container?.closer) {
      if (container?.foundBefore === this.#count) throw recordTooLarge(container.line);
      this.#open.pop();
      this.#at++;
      return true;
    }
    if (inWrapper && container.key === undefined && char !== '"') throw syntaxFailure(this.#line);
    if (char === '[') return container?.takesListWhole ? this.#readValue(container) : this.#enter();
    if (char === '{') return this.#readLine() || this.#readObject();
    if (!container) throw syntaxFailure(this.#line);
    return this.#readValue(container);
  }

  #enter(foundBefore?: number): true {
    if (this.#open.length === IMPORT_LIMITS.nesting) throw nestedTooDeep(this.#line);
    const closer = this.#text[this.#at++] === '[' ? ']' : '}';
    const start = { closer, line: this.#line, foundBefore } as const;
    this.#open.push(new Container(start, this.#open.at(-1), this.#shape, this.#remarks));
    return true;
  }

  /** The fast way, for a result that fills the rest of its line. */
  #readLine(): boolean {
    if (this.#at < this.#triedUntil) return false;
    const text = this.#text;
    let end = text.indexOf('\n', this.#at);
    this.#triedUntil = end === -1 ? text.length : end;
    if (text[end - 1] === '\r') end--;
    if (text[end - 1] === ',') end--;
    if (text[end - 1] !== '}' || end - this.#at > IMPORT_LIMITS.recordSize) return false;
    const json = text.slice(this.#at, end);
    const value = tryParse(json);
    return value !== undefined && isSound(value, this.#line) && this.#take(value, json, true);
  }

  #readObject(): boolean {
    const end = endOfValue(this.#text, this.#at, this.#line);
    const size = (end === INCOMPLETE ? this.#text.length : end) - this.#at;
    if (size > IMPORT_LIMITS.recordSize) {
      const start = this.#text.slice(this.#at, this.#at + 1000);
      if (!BY_COLUMNS.test(start) && !this.#shape.mayBeLarge?.(start))
        return this.#enter(this.#count);
      this.#sizeLimit = IMPORT_LIMITS.wholeValueSize;
      if (size > this.#sizeLimit) throw recordTooLarge(this.#line, this.#sizeLimit);
    }
    if (end === INCOMPLETE) return false;
    const json = this.#text.slice(this.#at, end);
    const value = tryParse(json);
    if (value && isSound(value, this.#line)) return this.#take(value, json, !json.includes('\n'));
    return this.#take(parseCarefully(json, this.#line) as object, json, false);
  }

  #take(value: object, json: string, isReusable: boolean): true {
    const fields = value as Fields;
    const container = this.#open.at(-1);
    const rows = container ? undefined : rowsOfColumns(fields, this.#shape);
    if (rows) for (const row of rows) this.#add(row, undefined, undefined);
    else if (isWrapper(fields, this.#shape)) return this.#enter();
    else if (container?.admits(fields, this.#line) ?? true) {
      this.#add(fields, isReusable ? json : undefined, container?.path);
    }
    container?.endValue();
    this.#at += json.length;
    if (!isReusable) this.#line += countLines(json);
    this.#sizeLimit = IMPORT_LIMITS.recordSize;
    return true;
  }

  #add(fields: Fields, json: string | undefined, path: Found['path']): void {
    this.#found.push(new FoundJson(fields, json, this.#line, path));
    if (this.#open.length > 0 && this.#shape.isRecord(fields)) this.#count++;
  }

  /** Reads a key, a plain value, or a list that is one row or the names of the columns. */
  #readValue(container: Container): boolean {
    const end = endOfValue(this.#text, this.#at, this.#line);
    const size = (end === INCOMPLETE ? this.#text.length : end) - this.#at;
    if (size > IMPORT_LIMITS.recordSize) throw recordTooLarge(container.line);
    if (end === INCOMPLETE) return false;
    const json = this.#text.slice(this.#at, end);
    const row = container.hear(parseCarefully(json, this.#line), this.#line);
    if (row) this.#add(row, undefined, undefined);
    this.#at = end;
    this.#line += countLines(json);
    return true;
  }
}

/** The records of JSON text, in batches. */
export async function* jsonRecords(
  text: AsyncIterable<string>,
  splitter: JsonSplitter,
): AsyncGenerator<Found[]> {
  for await (const piece of text) {
    // Finishing the broken line by itself saves copying the whole piece onto its start.
    const cut = piece.indexOf('\n') + 1;
    yield splitter.push(piece.slice(0, cut)).concat(splitter.push(piece.slice(cut)));
  }
  yield splitter.push('', true);
}
