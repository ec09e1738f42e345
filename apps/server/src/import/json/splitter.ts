import { Failure } from '../../errors.ts';
import { INCOMPLETE } from '../end-of-string.ts';
import { IMPORT_LIMITS, nestedTooDeep, recordTooLarge } from '../limits.ts';
import type { Remarks } from '../remarks.ts';
import type { Found } from '../types.ts';
import { isSound, parseCarefully, syntaxFailure, tryParse } from './parse.ts';
import { countLines, endOfValue } from './scan.ts';
import { featureOfKey, isWrapper, looksLikeResult, readStringifiedLists } from './wrappers.ts';

const LONG_VALUE = 65_536;

/** A list or wrapper that is open around the results being read. */
interface Container {
  readonly closer: ']' | '}';
  readonly line: number;
  readonly isWrapped: boolean;
  /** What results here are called if they do not say. */
  readonly feature: string | undefined;
  /** In a wrapper, the key whose value comes next. */
  key?: string | undefined;
  /** An object too large for a result is taken for a wrapper. It must then add to this count. */
  readonly foundBefore: number | undefined;
}

/**
 * A class, because V8 may decide that an object literal made here lives long. It then keeps every
 * parsed result until a full collection, and collecting takes six times as long.
 */
class FoundJson implements Found {
  readonly result: Found['result'];
  json: string | undefined;
  readonly line: number;

  constructor(result: Found['result'], json: string | undefined, line: number) {
    this.result = result;
    this.json = json;
    this.line = line;
  }
}

/** Cuts JSON text into results, holding only the text of the one being read. */
export class JsonSplitter {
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

  constructor(remarks: Remarks) {
    this.#remarks = remarks;
  }

  /** Gives the results that this piece of text completes. */
  push(piece: string, isLast = false): Found[] {
    this.#text = this.#text.slice(this.#at) + piece + (isLast ? '\n' : '');
    this.#at = this.#triedUntil = 0;
    this.#found = [];
    if (!isLast && this.#text.length < this.#wanted) return [];
    while (this.#skipSpace() && this.#step());
    const rest = this.#text.length - this.#at;
    this.#wanted = rest < LONG_VALUE ? 0 : Math.min(2 * rest, IMPORT_LIMITS.recordSize);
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
    if (char === '[' || (char === '{' && inWrapper)) return this.#enter();
    if (char === '{') return this.#readLine() || this.#readObject();
    if (!container) throw syntaxFailure(this.#line);
    return this.#readScalar(container);
  }

  #enter(foundBefore?: number): true {
    if (this.#open.length === IMPORT_LIMITS.nesting) throw nestedTooDeep(this.#line);
    const outer = this.#open.at(-1);
    const closer = this.#text[this.#at++] === '[' ? ']' : '}';
    const feature =
      outer?.key === undefined ? outer?.feature : featureOfKey(outer.key, outer.feature);
    const isWrapped = closer === '}' || (outer?.isWrapped ?? false);
    if (outer) outer.key = undefined;
    this.#open.push({ closer, line: this.#line, isWrapped, feature, foundBefore });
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
    if (size > IMPORT_LIMITS.recordSize) return this.#enter(this.#count);
    if (end === INCOMPLETE) return false;
    const json = this.#text.slice(this.#at, end);
    const value = tryParse(json);
    if (value && isSound(value, this.#line)) return this.#take(value, json, !json.includes('\n'));
    return this.#take(parseCarefully(json, this.#line) as object, json, false);
  }

  #take(value: object, json: string, isReusable: boolean): true {
    const result = value as Found['result'];
    if (isWrapper(result)) return this.#enter();
    const container = this.#open.at(-1);
    const found = new FoundJson(result, isReusable ? json : undefined, this.#line);
    if (container?.feature !== undefined && !result.nlpql_feature && looksLikeResult(result)) {
      result.nlpql_feature = container.feature;
      found.json = undefined;
    }
    readStringifiedLists(found, container?.isWrapped ?? false);
    this.#found.push(found);
    if (result.nlpql_feature !== undefined) this.#count++;
    this.#at += json.length;
    if (!isReusable) this.#line += countLines(json);
    return true;
  }

  #readScalar(container: Container): boolean {
    const end = endOfValue(this.#text, this.#at, this.#line);
    const size = (end === INCOMPLETE ? this.#text.length : end) - this.#at;
    if (size > IMPORT_LIMITS.recordSize) throw recordTooLarge(container.line);
    if (end === INCOMPLETE) return false;
    const value = parseCarefully(this.#text.slice(this.#at, end), this.#line);
    this.#at = end;
    if (container.closer === ']') this.#remarks.leaveOut('not a JSON object', this.#line);
    else container.key = container.key === undefined ? String(value) : undefined;
    return true;
  }
}
