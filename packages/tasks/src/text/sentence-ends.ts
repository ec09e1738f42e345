import {
  NEVER_LAST,
  SENTENCE_OPENERS,
  SOMETIMES_LAST,
  SPECIES,
  TITLES,
  UNFINISHED,
} from './abbreviations.ts';
import {
  DIGIT,
  isLowerAt,
  isUpperAt,
  isWordAt,
  kindAt,
  LETTER,
  skipSpace,
  skipSpaceBack,
  SPACE,
} from './characters.ts';
import { isHeadingLine } from './headings.ts';

/** No rule looks further than this from the character that it judges. */
const REACH = 120;
const LONGEST_WORD = 16;

export const LIST_MARKER =
  /(?:[•·▪●◦‣*#]|[-–—](?![\d-])|\(?\d{1,2}[.)](?!\d)|\(?[a-z]\)|\[[ xX]?\])/y;
const LABEL = /[A-Za-z][A-Za-z0-9/&'-]{0,24}(?:,? [A-Za-z0-9/&'-]{1,24}){0,4} ?:(?!\d\d\b(?!\/))/y;
const ANSWER = /(?:yes|no|none|denies|denied|negative|positive|[yn])[ \t]{0,8}(?:[\r\n.,;]|$)/iy;

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

function wordStart(text: string, end: number): number {
  let start = end;
  while (end - start < LONGEST_WORD && isWordAt(text, start - 1)) start--;
  return start;
}

function wordAt(text: string, start: number): string {
  let end = start;
  while (end - start < LONGEST_WORD && isWordAt(text, end)) end++;
  return text.slice(start, end);
}

/** Whether a sentence ends with the character at `index`. It depends on nearby text alone. */
export function endsSentence(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (code > 63) return code === 0x2029 || code === 0x2022;
  if (code === 46) return stopEnds(text, index);
  if (code === 10 || code === 12) return lineEnds(text, index);
  if (code === 13) return text.charAt(index + 1) !== '\n' && lineEnds(text, index);
  if (code !== 33 && code !== 63) return false;
  // "?pneumonia" is a doubt, and "Fever? No" is one statement.
  return (
    isWordAt(text, index - 1) &&
    kindAt(text, index + 1) === SPACE &&
    !matchesAt(ANSWER, text, skipSpace(text, index + 1, index + REACH))
  );
}

function stopEnds(text: string, index: number): boolean {
  const start = wordStart(text, index);
  const word = text.slice(start, index);
  const lower = word.toLowerCase();
  if (kindAt(text, index + 1) !== SPACE) {
    if (`)"”'`.includes(text.charAt(index + 1))) return false;
    const runOn = isUpperAt(text, index + 1) && isLowerAt(text, index + 2);
    return runOn && word.length > 3 && !SOMETIMES_LAST.has(lower) && !NEVER_LAST.has(lower);
  }
  if (word === '') return true;
  const next = skipSpace(text, index + 1, index + REACH);
  if (kindAt(text, start) === DIGIT) {
    // A number's unit may be joined to it: "1.5cm. x 2cm."
    if (kindAt(text, index - 1) === LETTER || word.length > 2) {
      return !SOMETIMES_LAST.has(lower.replace(/^[\dx]+/, '')) || isUpperAt(text, next);
    }
    return !numbersAnItem(text, start);
  }
  if (word.length > 7) return true;
  const dotted = word.length === 1 && text.charAt(start - 1) === '.';
  if (dotted && NEVER_LAST.has(text.slice(start - 2, index).toLowerCase())) return false;
  if (TITLES.has(word) || (NEVER_LAST.has(lower) && word !== 'CA')) {
    return SENTENCE_OPENERS.has(wordAt(text, next)) && isLowerAt(text, next + 1);
  }
  if (lower === 'no') return kindAt(text, next) !== DIGIT;
  if (word.length > 1 && !SOMETIMES_LAST.has(lower)) return true;
  if (!isUpperAt(text, next)) return false;
  const following = wordAt(text, next);
  if (following === 'X' || SPECIES.has(following.toLowerCase())) return false;
  return (
    word.length > 1 || !/\b(?:Dr|Mrs?|Ms)\.? $/.test(text.slice(Math.max(0, start - 6), start))
  );
}

/** The `2` of "2. Asthma", and not of "pain is 2. She". */
function numbersAnItem(text: string, start: number): boolean {
  const before = skipSpaceBack(text, start, Math.max(0, start - REACH));
  if (before === 0) return true;
  if (before === start) return false;
  const previous = text.charAt(before - 1);
  if (previous === '.')
    return kindAt(text, before - 2) !== LETTER || stopEndsPlainWord(text, before);
  if (previous === ':' && text.startsWith('1.', start)) return true;
  return /[\r\n]/.test(text.slice(before, start)) && !unfinished(text, before);
}

function stopEndsPlainWord(text: string, afterStop: number): boolean {
  const word = text.slice(wordStart(text, afterStop - 1), afterStop - 1).toLowerCase();
  return word.length > 1 && !SOMETIMES_LAST.has(word) && !NEVER_LAST.has(word);
}

function unfinished(text: string, end: number): boolean {
  if (',(/=<>&'.includes(text.charAt(end - 1))) return true;
  const start = wordStart(text, end);
  const word = text.slice(start, end).toLowerCase();
  // "Fever: no" is complete.
  const answer = ':?-'.includes(text.charAt(skipSpaceBack(text, start, start - 4) - 1) || ' ');
  return word === 'a' ? isLowerAt(text, start) : UNFINISHED.has(word) && !answer;
}

/** A line break ends a sentence unless the line was wrapped. */
function lineEnds(text: string, index: number): boolean {
  let next = index + 1;
  while (next - index < REACH && (text.charAt(next) === ' ' || text.charAt(next) === '\t')) next++;
  if (kindAt(text, next) === SPACE) return true;

  let lineStart = index - (text.charAt(index - 1) === '\r' ? 1 : 0);
  while (lineStart > 0 && index - lineStart < REACH && !isBreakAt(text, lineStart - 1)) lineStart--;
  const end = skipSpaceBack(text, index, lineStart);
  if (end === lineStart) return true;

  const goesOn = unfinished(text, end);
  if (matchesAt(LIST_MARKER, text, next)) return !(goesOn && kindAt(text, next) === DIGIT);
  if (text.charAt(end - 1) === ':') {
    const isValue = kindAt(text, next) === DIGIT || matchesAt(ANSWER, text, next);
    return !isValue || isHeadingLine(text, lineStart, end);
  }
  if (isUpperAt(text, next) && matchesAt(LABEL, text, next) && !goesOn) return true;
  if (isHeadingLine(text, lineStart, end) || isHeadingLine(text, next)) return true;
  if (goesOn) return false;

  const word = wordAt(text, next);
  const width = end - lineStart;
  if (isLowerAt(text, next)) {
    if (UNFINISHED.has(word) && word !== 'no' && !word.startsWith('den')) return false;
    return width < 30 || (width < 55 && matchesAt(LABEL, text, next));
  }
  if (SENTENCE_OPENERS.has(word) || width >= REACH - 1) return true;
  if (kindAt(text, next) === DIGIT && kindAt(text, end - 1) === LETTER && width >= 40) return false;
  return width + word.length < (isLowerAt(text, next + 1) ? 70 : 58);
}

function isBreakAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === 10 || code === 13;
}
