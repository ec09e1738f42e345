import type { Span } from '../note.ts';
import { NUMBER_IN_DIGITS, NUMBER_IN_WORDS, numberOf, scaled } from './numbers.ts';
import { NOT_A_VALUE } from './not-values.ts';
import { DURATION, UNIT } from './units.ts';

/** One number, or a fraction such as `120/80`, with its unit. */
export interface Amount extends Span {
  readonly value: number;
  readonly denominator: number | undefined;
  /** 1,000 for `71k`. It is already in the value. */
  readonly factor: number;
  readonly unit: string | undefined;
}

/** An amount, or a range of two. */
export interface Quantity extends Span {
  readonly first: Amount;
  readonly second: Amount | undefined;
  readonly unit: string | undefined;
}

const NUMBER = `${NUMBER_IN_DIGITS}|${NUMBER_IN_WORDS}`;
const DECADE = "(?:(?<=0)['’]?s\\b)?";
const AMOUNT = new RegExp(
  `(${NUMBER})${DECADE}(?:(?:\\s{0,2}/\\s{0,2}|\\s(?:over|out of)\\s|(?<=\\b1):)(\\d{1,6}(?:\\.\\d{1,4})?)(?![\\d%]|\\s?l\\b)${DECADE})?` +
    '(k\\b(?!/)| k\\b(?![/+]|[\\s:=-]{0,3}\\d)|\\s(?:thousand|million)\\b)?',
  'iy',
);
const RANGE_JOINT =
  /\s{0,3}(?:[-–—~]|(?:to|through)(?![a-z]))\s{0,3}(?:(?:low|mid|high)[ -])?([-−](?=[\d.]))?/iy;
const AND = /\s{1,3}(?:and|&)\s{1,3}([-−](?=[\d.]))?/iy;
const AFTER_BETWEEN = /(?<=\b(?:between|btwn?|b\/w)\s{1,3}[-−]?)/iy;
/** `120-130/70-80`: each part of the fraction has its own range. */
const LOWER_RANGE = /-(\d{1,3})(?:['’]?s\b)?(?![\d/.])/y;

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function amountAt(text: string, start: number, limit: number, sign: number): Amount | undefined {
  const found = matchAt(AMOUNT, text, start);
  if (!found) return undefined;
  const numberEnd = start + found[0].length;
  const factor = found[3] === undefined ? 1 : found[3].endsWith('n') ? 1e6 : 1000;
  const unit = matchAt(UNIT, text, numberEnd);
  const hasUnit = unit !== null && numberEnd + unit[0].length <= limit && !isLabel(text, unit);
  return {
    start,
    end: hasUnit ? numberEnd + unit[0].length : numberEnd,
    value: sign * scaled(numberOf(found[1] ?? ''), factor) || 0,
    denominator: found[2] === undefined ? undefined : Number(found[2]),
    factor,
    unit: hasUnit ? unit[1] : undefined,
  };
}

const OWN_VALUE = /\s{0,2}(?:[:=]|-?\s{0,2}(?:of\s|was\s|is\s)?[<>~]?\d)/y;
const ALSO_A_LABEL = /^(?:hr|h|mg|d|y|m|u|g|min|ms)$/i;

/** The `HR` of "T 98.6 HR 72" is no hour, and the `Mg` of "K 4.1 Mg 2.0" no milligram. */
function isLabel(text: string, unit: RegExpExecArray): boolean {
  const written = unit[1] ?? '';
  if (!ALSO_A_LABEL.test(written)) return false;
  if (written === 'HR' || written === 'Mg') return unit[0] !== written;
  const end = unit.index + unit[0].length;
  return /^hr$/i.test(written) && unit[0] !== written && matchAt(OWN_VALUE, text, end) !== null;
}

/** The quantity that starts at a place, if one does. */
export function quantityAt(
  text: string,
  start: number,
  limit: number,
  sign = 1,
): Quantity | undefined {
  const first = amountAt(text, start, limit, sign);
  if (!first) return undefined;
  const single = { start, end: first.end, first, second: undefined, unit: first.unit };
  const joint =
    matchAt(RANGE_JOINT, text, first.end) ??
    (matchAt(AFTER_BETWEEN, text, start) && matchAt(AND, text, first.end));
  if (!joint || joint[0].includes('\n-')) return single;
  const next = first.end + joint[0].length;
  if (next >= limit || matchAt(NOT_A_VALUE, text, next)) return single;
  const second = amountAt(text, next, limit, joint[1] ? -1 : 1);
  if (!second) return single;

  const unit = second.unit ?? first.unit;
  if (first.denominator === undefined && second.denominator !== undefined) {
    return sharedFraction(text, first, second) ?? single;
  }
  if (first.denominator !== undefined && second.denominator === undefined) {
    // `120/70-80`
    const top = { ...second, value: first.value, denominator: second.value };
    return joint[0] === '-' ? { start, end: second.end, first, second: top, unit } : single;
  }
  // "101 - 2 days ago" and "98.6 F - 80 bpm" are no ranges.
  if (second.unit && DURATION.test(second.unit) && second.value < first.value) return single;
  if (first.unit && second.unit && !sameUnit(first.unit, second.unit)) return single;
  const shared = first.factor === 1 && first.value * second.factor <= second.value * 10;
  const low = shared ? { ...first, value: scaled(first.value, second.factor) } : first;
  return { start, end: second.end, first: low, second, unit };
}

function sameUnit(a: string, b: string): boolean {
  return b.toLowerCase().includes(a.toLowerCase()) || a.toLowerCase().includes(b.toLowerCase());
}

/** `3-4/10` and `120-130/70-80`. */
function sharedFraction(text: string, first: Amount, second: Amount): Quantity | undefined {
  if (first.unit || !Number.isInteger(first.value) || first.value > second.value) return undefined;
  const lower = matchAt(LOWER_RANGE, text, second.end);
  const end = second.end + (lower?.[0].length ?? 0);
  return {
    start: first.start,
    end,
    first: { ...first, denominator: second.denominator },
    second: { ...second, denominator: lower ? Number(lower[1]) : second.denominator },
    unit: second.unit,
  };
}
