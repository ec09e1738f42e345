import type { Span } from '../note.ts';
import { DIGIT, kindAt, LETTER, skipSpace } from '../text/characters.ts';
import { type Measure, TEMPERATURE } from './measures.ts';
import { MAYBE_DATE, NOT_A_VALUE } from './not-values.ts';
import { matchAt, type Quantity, quantityAt } from './quantity.ts';
import { DURATION, SIZE } from './units.ts';

export const MOST_WORDS_BETWEEN = 8;

/** A number in words counts only when it plainly is the value: "pulse of ninety". */
const LINK = /[\s:=]{1,4}(?:(?:is|was|of|at|to|about|around)\s{1,3}){0,2}(?=[efnostz])/iy;
const COUNTED_THING = /\s{1,3}(?!(?:and|but|on|at|in|with|today|this|when|which)\b)[a-z]/iy;

/** The first quantity after a term that is no date, time, duration or size. */
export function quantityAfter(
  text: string,
  term: Span,
  limit: number,
  measure: Measure | undefined,
): Quantity | undefined {
  return inWords(text, term, limit) ?? inDigits(text, term, limit, measure);
}

function inWords(text: string, term: Span, limit: number): Quantity | undefined {
  const link = matchAt(LINK, text, term.end);
  const quantity = link && quantityAt(text, term.end + link[0].length, limit);
  if (!quantity || quantity.end > limit) return undefined;
  const counts = quantity.unit
    ? DURATION.test(quantity.unit)
    : matchAt(COUNTED_THING, text, quantity.end);
  return counts ? undefined : quantity;
}

function inDigits(
  text: string,
  term: Span,
  limit: number,
  measure: Measure | undefined,
): Quantity | undefined {
  let words = 0;
  let doubtful: Quantity | undefined;
  for (let at = term.end; at < limit && words <= MOST_WORDS_BETWEEN;) {
    const kind = kindAt(text, at);
    if (kind === LETTER) {
      const start = at;
      while (kindAt(text, at) === LETTER) at++;
      // "of98.6" and "gt110" lost a space; "O2" and "A1c" are names.
      const lostSpace = /^(?:of|to|is|was|on|at|and|from|than|approx|eq|[gl][te])$/.test(
        kindAt(text, at) === DIGIT ? text.slice(start, at) : '',
      );
      while (!lostSpace && kindAt(text, at) >= DIGIT) at++;
      at += matchAt(NUMBERED_NAME, text, at)?.[0].length ?? 0;
      if (!matchAt(PART_OF_SIZE, text, start)) words++;
    } else if (kind === DIGIT || startsDecimal(text, at, term)) {
      const skipped = matchAt(NOT_A_VALUE, text, at);
      const quantity = skipped
        ? undefined
        : quantityAt(text, at, limit, signAt(text, at, term, measure));
      if (quantity && isValue(quantity, measure)) {
        if (!quantity.unit && !quantity.second && matchAt(MAYBE_DATE, text, at)) {
          // A date is followed by the value itself: "INR 3/27 was 2.1".
          if (!measure) doubtful ??= quantity;
          if (doubtful && !matchAt(VALUE_FOLLOWS, text, quantity.end)) return doubtful;
        } else {
          return quantity;
        }
      }
      at = Math.max(quantity?.end ?? at + (skipped?.[0].length ?? 0), at + 1);
      while (kindAt(text, at) === DIGIT) at++;
    } else {
      at++;
    }
  }
  return doubtful;
}

/** The `-12` of "Chem-12", but not the `-98` of "oral-98.6". */
const NUMBERED_NAME = /(?<=[A-Z][A-Za-z]{1,12})-\d{1,2}(?![\d%/]|\.\d)(?=\s[a-z])/y;
const PART_OF_SIZE = /(?:x|by|[cm]m)(?![a-z])/iy;
const VALUE_FOLLOWS = /\)?\s{0,3}(?:[:=]|was|is|of|measured)\s{0,3}[<>~]?\d/iy;

/** `.5` is a number in "creatinine .5", and a full stop in "Temp.98". */
function startsDecimal(text: string, at: number, term: Span): boolean {
  return (
    text.charAt(at) === '.' &&
    kindAt(text, at + 1) === DIGIT &&
    at > term.end &&
    kindAt(text, at - 1) < DIGIT &&
    text.charAt(at - 1) !== '.'
  );
}

function isValue({ unit }: Quantity, measure: Measure | undefined): boolean {
  if (unit === undefined) return true;
  if (measure?.units.test(unit)) return true;
  // Oxygen given is passed over on the way to the saturation: "sats on 2L were 95%".
  if (measure && /^l(?:pm|it|\/|$)/i.test(unit)) return false;
  return !DURATION.test(unit) && !SIZE.test(unit);
}

const MINUS_WORD = /(?<=\b(?:minus|negative)\s)/iy;
const MAGNITUDE = /\d{1,9}/y;

/** A dash joined to the number and not to the term is a minus, if the measure can be negative. */
function signAt(text: string, at: number, term: Span, measure: Measure | undefined): number {
  const before = text.charAt(at - 1);
  if (before === '−') return -1;
  if (before !== '-' && before !== '–') return !measure && matchAt(MINUS_WORD, text, at) ? -1 : 1;
  if (at - 1 === term.end || !/[\s=:(<>~≤≥]/.test(text.charAt(at - 2))) return 1;
  if (!measure || skipSpace(text, term.end) < at - 1) return -1;
  return measure === TEMPERATURE && Number(matchAt(MAGNITUDE, text, at)?.[0]) < 30 ? -1 : 1;
}
