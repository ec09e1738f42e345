import type { Span } from '../note.ts';
import { countWords, kindAt, LETTER } from '../text/characters.ts';
import { type Condition, OPEN_ENDED, WORDING } from './comparisons.ts';
import { BLOOD_PRESSURE, type Measure, MEASURE_NAMES } from './measures.ts';
import { matchAt, type Quantity } from './quantity.ts';
import { quantityAfter } from './quantity-after.ts';

export interface Value extends Span {
  readonly quantity: Quantity;
  readonly condition: Condition;
  /** Words that make it an aim and no measurement. */
  readonly target: Span | undefined;
}

/** The `2` of "CO2 24" is part of a name. */
const REST_OF_NAME = /\d(?=[\s:=]{1,4}\d|[a-z]{2})|\d{1,2}(?=-[a-z]{3})/iy;
/** `T-wave`, `r/o` and `P.O.` hold no term. */
const JOINED_LETTER = /[/.&][a-z](?![a-z])|[- ](?:waves?|cells?|tube|spine|score)\b/iy;
const NEW_SUBJECT =
  /[,;]\s{0,3}(?:and\s)?(?!(?:it|which|now|was|is|at|to|up|down|around|about|approximately|currently|today|max|range|ranging|last|most|as|estimated|measured|with)\b)[a-z][\w ]{0,24}[:=]|;\s{0,3}[a-z]/i;

/** The first value after a term and before `limit`. */
export function valueAfter(
  text: string,
  term: Span,
  limit: number,
  measure: Measure | undefined,
): Value | undefined {
  if (term.end - term.start === 1 && isPartOfName(text, term)) return undefined;
  if (kindAt(text, term.end - 1) === LETTER && matchAt(REST_OF_NAME, text, term.end))
    return undefined;
  const quantity = quantityAfter(text, term, limit, measure);
  if (!quantity || (measure && !fits(quantity, measure))) return undefined;
  return withWording(text, term, quantity, measure);
}

function isPartOfName(text: string, letter: Span): boolean {
  if (kindAt(text, letter.start) !== LETTER) return false;
  const afterJoiner = '/.&'.includes(text.charAt(letter.start - 1) || ' ');
  const joinedBack =
    afterJoiner &&
    kindAt(text, letter.start - 2) === LETTER &&
    kindAt(text, letter.start - 3) !== LETTER;
  return joinedBack || matchAt(JOINED_LETTER, text, letter.end) !== null;
}

function withWording(
  text: string,
  term: Span,
  quantity: Quantity,
  measure: Measure | undefined,
): Value | undefined {
  let condition: Condition = 'EQUAL';
  let target: Span | undefined;
  if (quantity.start - term.end > 1 || text.charAt(term.end) !== ' ') {
    if (belongsToAnother(text, term, quantity, measure)) return undefined;
    for (const found of WORDING.find(text, term.end, quantity.start)) {
      const adjacent =
        countWords(text, found.end, quantity.start) <= (found.meaning === 'APPROX' ? 0 : 1);
      if (found.meaning === 'MISSING') return undefined;
      if (found.meaning === 'TARGET') target = found;
      else if (found.meaning !== 'CHANGE')
        condition = adjacent && !isPreposition(text, found, quantity) ? found.meaning : condition;
      else if (adjacent && measure) return undefined;
    }
  }
  let { end } = quantity;
  if (quantity.second) {
    condition = quantity.first.denominator === undefined ? 'RANGE' : 'FRACTION_RANGE';
  } else if (condition === 'EQUAL') {
    const open = matchAt(OPEN_ENDED, text, end);
    if (open) condition = open[1] ? 'GREATER_THAN_OR_EQUAL' : 'LESS_THAN_OR_EQUAL';
    end += open?.[0].length ?? 0;
  }
  return { start: quantity.start, end, quantity, condition, target };
}

/** "Over" compares in "over 100", and not in "over night 100". */
function isPreposition(text: string, wording: Span, quantity: Span): boolean {
  return /[a-z]/i.test(
    text.slice(wording.end, quantity.start).replace(/\b(?:of|than|to|an?)\b/i, ''),
  );
}

/** A temperature is not in mg, and `120/80` is no pulse. */
function fits({ unit, first: { value, denominator = 0 } }: Quantity, measure: Measure): boolean {
  if (unit !== undefined) return measure.units.test(unit);
  return measure === BLOOD_PRESSURE || value < 70 || denominator < 30 || value - denominator < 20;
}

/** "Temp afebrile, HR 103", "pulse ox 98": another measure's name stands before the number. */
function belongsToAnother(
  text: string,
  term: Span,
  quantity: Span,
  measure: Measure | undefined,
): boolean {
  const between = text.slice(term.end, quantity.start);
  if (!/[a-z]/i.test(between)) return false;
  if (NEW_SUBJECT.test(between)) return true;
  return MEASURE_NAMES.find(text, term.start, quantity.start).some(({ start, end, meaning }) => {
    if (end <= term.end || meaning === measure) return false;
    const named = end - start > 2 || countWords(text, end, quantity.start) === 0;
    return named && (measure !== undefined || /[,;]|\band\b/i.test(text.slice(term.end, start)));
  });
}
