import { endOfString, INCOMPLETE } from '../end-of-string.ts';
import { IMPORT_LIMITS } from '../limits.ts';

/** Punctuation, the quote that opens a string, an object's `<repr>`, or a word or number. */
const TOKEN = /\s*([[\]{}(),:=]|[ub]?['"]|<[\w. ]+>|[\w.+-]+)/y;
const ESCAPE = /\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4}|[^])/g;
const NUMBER = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' }),
);
const CONSTANTS = new Map<string, () => unknown>([
  ['None', () => null],
  ['True', () => true],
  ['False', () => false],
  // A list that was written as JSON reads as well.
  ['null', () => null],
  ['true', () => true],
  ['false', () => false],
  ['nan', () => ({ $numberDouble: 'NaN' })],
  ['inf', () => ({ $numberDouble: 'Infinity' })],
  ['-inf', () => ({ $numberDouble: '-Infinity' })],
]);

/** Thrown and caught inside this file only, and made once: most cells that fail are plain text. */
const NOT_PYTHON = new Error('Not a Python literal');

function unquote(token: string): string {
  return token
    .slice(/^[ub]/.test(token) ? 2 : 1, -1)
    .replace(ESCAPE, (whole, code: string) =>
      code.length > 1
        ? String.fromCodePoint(parseInt(code.slice(1), 16))
        : (ESCAPES.get(code) ?? whole),
    );
}

/** A whole number too long for a double stays text. */
function number(token: string): number | string {
  const value = Number(token);
  const isExact = /^-?\d+$/.test(token) ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isExact ? value : token;
}

function date(args: readonly unknown[]): unknown {
  const numbers = args.filter((item) => typeof item === 'number');
  const [year = NaN, month = NaN, day = NaN, hour = 0, minute = 0, second = 0, micro = 0] = numbers;
  const time = new Date(Date.UTC(2000, 0, 1, hour, minute, second, micro / 1000));
  if (Number.isNaN(time.setUTCFullYear(year, month - 1, day))) throw NOT_PYTHON;
  return { $date: time.toISOString() };
}

function construct(name: string, args: readonly unknown[]): unknown {
  const [first] = args;
  if (/^datetime\.date(?:time)?$/.test(name)) return date(args);
  if (name === 'ObjectId' && typeof first === 'string' && /^[0-9a-f]{24}$/i.test(first)) {
    return { $oid: first };
  }
  if (/^Decimal(?:128)?$/.test(name) && typeof first === 'string' && NUMBER.test(first)) {
    return number(first);
  }
  throw NOT_PYTHON;
}

class PythonParser {
  readonly #text: string;
  #at = 0;
  #token = '';

  constructor(text: string) {
    this.#text = text;
    this.#next();
  }

  whole(): unknown {
    const value = this.#value(1);
    if (this.#token !== '' || this.#text.slice(this.#at).trim() !== '') throw NOT_PYTHON;
    return value;
  }

  /** Moves on, and gives the token left behind. */
  #next(): string {
    const passed = this.#token;
    TOKEN.lastIndex = this.#at;
    this.#token = TOKEN.exec(this.#text)?.[1] ?? '';
    if (this.#token !== '') this.#at = TOKEN.lastIndex;
    if (/['"]$/.test(this.#token)) {
      const end = endOfString(this.#text, this.#at - 1);
      if (end === INCOMPLETE) throw NOT_PYTHON;
      this.#token += this.#text.slice(this.#at, end);
      this.#at = end;
    }
    return passed;
  }

  #eat(token: string): boolean {
    return this.#token === token && this.#next() === token;
  }

  /** items = [ item { "," item } [ "," ] ] closer */
  #items<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.#eat(closer)) {
      items.push(item());
      if (!this.#eat(',') && this.#token !== closer) throw NOT_PYTHON;
    }
    return items;
  }

  /** value = list | tuple | dict | text | number | constant | name "(" arguments ")" */
  #value(depth: number): unknown {
    if (depth >= IMPORT_LIMITS.nesting) throw NOT_PYTHON;
    const inner = (): unknown => this.#value(depth + 1);
    const token = this.#next();
    if (token === '[') return this.#items(']', inner);
    if (token === '(') return this.#items(')', inner);
    if (token === '{') return this.#dict(inner);
    if (/^[ub]?['"]/.test(token)) return unquote(token);
    if (NUMBER.test(token)) return number(token);
    if (this.#eat('('))
      return construct(
        token,
        this.#items(')', () => this.#argument(inner)),
      );
    const constant = CONSTANTS.get(token);
    if (!constant) throw NOT_PYTHON;
    return constant();
  }

  /** argument = value | "tzinfo" "=" zone. MongoDB's dates are in UTC, so the zone is passed over. */
  #argument(inner: () => unknown): unknown {
    if (!this.#eat('tzinfo')) return inner();
    if (!this.#eat('=') || !/utc|FixedOffset object/i.test(this.#next())) throw NOT_PYTHON;
    return undefined;
  }

  /** dict = "{" items of ( value ":" value ) */
  #dict(inner: () => unknown): unknown {
    const entries = this.#items('}', () => {
      const key = inner();
      if (typeof key === 'object' || !this.#eat(':')) throw NOT_PYTHON;
      return [String(key as string | number), inner()] as const;
    });
    return Object.fromEntries(entries.filter(([key]) => key !== '__proto__'));
  }
}

/** The list or dict that Python's `repr` wrote, as Extended JSON data; undefined for other text. */
export function parsePython(text: string): unknown {
  if (text[0] !== '[' && text[0] !== '{') return undefined;
  try {
    return new PythonParser(text).whole();
  } catch (error) {
    if (error === NOT_PYTHON) return undefined;
    throw error;
  }
}
