import { Failure } from '../../errors.ts';
import { endOfString, INCOMPLETE } from '../end-of-string.ts';
import { IMPORT_LIMITS, nestedTooDeep } from '../limits.ts';
import { countLines } from './scan.ts';

/** A quote that opens a string, a call such as `ObjectId("...")`, or a number. */
const TOKEN = /"|\b(?:new )?([A-Z]\w{0,16})\( ?"?([\w:.+-]*)"? ?\)|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

const SHELL_TYPES = new Map([
  ['ObjectId', '$oid'],
  ['ISODate', '$date'],
  ['NumberInt', '$numberInt'],
  ['NumberLong', '$numberLong'],
  ['NumberDecimal', '$numberDecimal'],
  ['Int32', '$numberInt'],
  ['Long', '$numberLong'],
  ['Double', '$numberDouble'],
  ['Decimal128', '$numberDecimal'],
  ['UUID', '$uuid'],
]);

/**
 * Rewrites what JSON.parse would refuse or round: the mongo shell's `ObjectId("...")`, Python's
 * `NaN`, and whole numbers too long for a double, which become text.
 */
function mendToken([token, type, argument]: RegExpExecArray): string {
  if (type === 'Date') {
    return `{"$date":${/^-?\d+$/.test(argument ?? '') ? `{"$numberLong":"${argument}"}` : `"${argument}"`}}`;
  }
  if (type !== undefined) {
    return SHELL_TYPES.has(type) ? `{"${SHELL_TYPES.get(type)}":"${argument}"}` : token;
  }
  const value = Number(token);
  if (/^-?\d+$/.test(token)) return Number.isSafeInteger(value) ? token : `"${token}"`;
  return token === 'NaN' || Math.abs(value) === Infinity ? `{"$numberDouble":"${value}"}` : token;
}

function mend(text: string): string {
  let mended = '';
  let copied = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    if (match[0] === '"') {
      const end = endOfString(text, match.index);
      if (end === INCOMPLETE) break;
      TOKEN.lastIndex = end;
    } else {
      mended += text.slice(copied, match.index) + mendToken(match);
      copied = TOKEN.lastIndex;
    }
  }
  return mended + text.slice(copied);
}

function isSoundItem(item: unknown, line: number, depth: number): boolean {
  if (typeof item === 'number') return Math.abs(item) <= Number.MAX_SAFE_INTEGER;
  return typeof item !== 'object' || item === null || isSound(item, line, depth + 1);
}

/** False if the value holds a rounded number or a `__proto__` key. Every result passes here. */
export function isSound(value: object, line: number, depth = 1): boolean {
  if (depth > IMPORT_LIMITS.nesting) throw nestedTooDeep(line);
  let sound = true;
  if (Array.isArray(value)) {
    for (const item of value) if (!isSoundItem(item, line, depth)) sound = false;
    return sound;
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (!isSoundItem(item, line, depth) || key === '__proto__') sound = false;
  }
  return sound;
}

/** The engine's own message quotes the text, which may be a patient's, so only its place is kept. */
export function syntaxFailure(line: number): Failure {
  return new Failure('invalid-input', `Line ${line} is not valid JSON.`);
}

/** The slow way to parse, for text that `JSON.parse` refused or that `isSound` doubted. */
export function parseCarefully(text: string, line: number): unknown {
  const mended = mend(text);
  try {
    return JSON.parse(mended, (key, value: unknown) => (key === '__proto__' ? undefined : value));
  } catch (error) {
    const position = Number(/at position (\d+)/.exec(String(error))?.[1] ?? NaN);
    if (position >= 0) throw syntaxFailure(line + countLines(mended.slice(0, position)));
    if (!text.includes('\n')) throw syntaxFailure(line);
    throw new Failure('invalid-input', `The result that starts on line ${line} is not valid JSON.`);
  }
}

export function tryParse(text: string): object | undefined {
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}
