import { Failure } from '../../errors.ts';
import { IMPORT_LIMITS, nestedTooDeep } from '../limits.ts';
import { countLines } from './scan.ts';

const TOKEN =
  /"[^"\\]*(?:\\.[^"\\]*)*"|\b([A-Z]\w{0,16})\(\s*"?([\w:.+-]*)"?\s*\)|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

const SHELL_TYPES = new Map([
  ['ObjectId', '$oid'],
  ['ISODate', '$date'],
  ['NumberInt', '$numberInt'],
  ['NumberLong', '$numberLong'],
  ['NumberDecimal', '$numberDecimal'],
]);

/**
 * Rewrites what JSON.parse would refuse or round: the mongo shell's `ObjectId("...")`, Python's
 * `NaN`, and whole numbers too long for a double, which become text.
 */
function mend(text: string): string {
  return text.replace(TOKEN, (token, type?: string, argument?: string) => {
    if (token.startsWith('"')) return token;
    if (type !== undefined) {
      return SHELL_TYPES.has(type) ? `{"${SHELL_TYPES.get(type)}":"${argument}"}` : token;
    }
    if (
      !Number.isFinite(Number(token)) &&
      /^(?:NaN|-?Infinity|-?\d+(?:\.\d+)?e\+?\d+)$/i.test(token)
    ) {
      return `{"$numberDouble":"${Number(token)}"}`;
    }
    return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
}

/** False if the value holds a rounded number or a `__proto__` key. */
export function isSound(value: object, line: number, depth = 1): boolean {
  if (depth > IMPORT_LIMITS.nesting) throw nestedTooDeep(line);
  let sound = !Object.hasOwn(value, '__proto__');
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof item === 'number') sound &&= Math.abs(item) <= Number.MAX_SAFE_INTEGER;
    else if (typeof item === 'object' && item !== null && !isSound(item, line, depth + 1)) {
      sound = false;
    }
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
