export const INCOMPLETE = -1;

const BACKSLASH = 0x5c;

/**
 * The offset just past the JSON or Python string whose quote is at `start`. A regular expression
 * would overflow its stack on a string with millions of escapes.
 */
export function endOfString(text: string, start: number): number {
  const quote = text.charAt(start);
  for (let at = text.indexOf(quote, start + 1); at !== -1; at = text.indexOf(quote, at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return INCOMPLETE;
}
