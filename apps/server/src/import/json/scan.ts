import { endOfString, INCOMPLETE } from '../end-of-string.ts';
import { IMPORT_LIMITS, nestedTooDeep } from '../limits.ts';

const QUOTE = 0x22;
const COMMA = 0x2c;
const SPACE = 0x20;
// A bracket and its brace differ in one bit.
const isOpening = (code: number): boolean => (code | 0x20) === 0x7b;
const isClosing = (code: number): boolean => (code | 0x20) === 0x7d;

/** The offset just past the JSON value at `start`, found by its brackets and quotes alone. */
export function endOfValue(text: string, start: number, line: number): number {
  let depth = 0;
  for (let at = start; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = endOfString(text, at);
      if (at === INCOMPLETE || depth === 0) return at;
      continue;
    }
    if (depth === 0 && at > start && (code <= SPACE || code === COMMA || isClosing(code)))
      return at;
    at++;
    if (isOpening(code) && ++depth > IMPORT_LIMITS.nesting) throw nestedTooDeep(line);
    if (isClosing(code) && --depth <= 0) return at;
  }
  return INCOMPLETE;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
