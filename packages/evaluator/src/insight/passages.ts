import { numberOf } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { displayOf, summaryText } from './result-text.ts';
import { fieldItems } from './field-items.ts';

/** A sentence, cut round its match. With no match to show, `before` is all of it. */
export interface Passage {
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

type Range = readonly [start: number, end: number];

const WORD = /^[\p{L}\p{N}]{2}$/u;
const ESCAPED = /[\\^$.*+?()[\]{}|/]/g;
const LONGEST_TERM = 500;

/** ClarityNLP's offsets count code points, where JavaScript counts UTF-16 units. */
function storedRange(sentence: string, start: unknown, end: unknown): Range | undefined {
  const [from = NaN, to = NaN] = [numberOf(start), numberOf(end)];
  const points = Array.from(sentence);
  if (!Number.isInteger(from) || !Number.isInteger(to)) return undefined;
  if (from < 0 || to <= from || to > points.length) return undefined;
  return [points.slice(0, from).join('').length, points.slice(0, to).join('').length];
}

function splitsNoWord(sentence: string, range: Range): boolean {
  return range.every((at) => at === 0 || !WORD.test(sentence.slice(at - 1, at + 1)));
}

function occurrences(sentence: string, term: unknown): Range[] {
  if (typeof term !== 'string' || term.trim() === '' || term.length > LONGEST_TERM) return [];
  const pattern = term.trim().replace(ESCAPED, '\\$&').replace(/\s+/g, '\\s+');
  return Array.from(sentence.matchAll(new RegExp(pattern, 'giu')), (found) => [
    found.index,
    found.index + found[0].length,
  ]);
}

/** The offsets if the matched words bear them out, else the nearest place that has those words. */
function matchIn(sentence: string, read: (field: string) => unknown): Range | undefined {
  const stored = storedRange(sentence, read('start'), read('end'));
  const [texts = [], terms = []] = ['text', 'term'].map((key) => occurrences(sentence, read(key)));
  const found = texts.length > 0 ? texts : terms;
  if (stored) {
    const [start, end] = stored;
    if (found.some(([from, to]) => start <= from && to <= end)) return stored;
    const touches = found.length === 0 || found.some(([from, to]) => from < end && start < to);
    if (touches && splitsNoWord(sentence, stored)) return stored;
  }
  const near = numberOf(read('start')) ?? 0;
  const whole = found.filter((range) => splitsNoWord(sentence, range));
  return (whole.length > 0 ? whole : found).toSorted(
    (a, b) => Math.abs(a[0] - near) - Math.abs(b[0] - near),
  )[0];
}

function passageOf(sentence: string, range: Range | undefined): Passage {
  const [start, end] = range ?? [sentence.length, sentence.length];
  return {
    before: sentence.slice(0, start),
    match: sentence.slice(start, end),
    after: sentence.slice(end),
  };
}

/** For a result with no sentence, what else it says, with the first of its highlights marked. */
function summaryOf(result: StoredResult): Passage[] {
  const summary = summaryText(result);
  const highlights = [displayOf(result).highlights, fieldItems(result, 'text')].flat();
  const [range] = highlights.flatMap((highlight) => occurrences(summary, highlight));
  return summary === '' ? [] : [passageOf(summary, range)];
}

/** A result's sentences: one, or several for a stored row of a logic expression. */
export function passagesOf(result: StoredResult): Passage[] {
  const items = (field: string): unknown[] => fieldItems(result, field);
  const sentences = items('sentence');
  const passages = sentences.flatMap((sentence, i) => {
    if (typeof sentence !== 'string' || sentence.trim() === '') return [];
    const range = matchIn(sentence, (field) => {
      const values = items(field);
      return values.length === sentences.length ? values[i] : undefined;
    });
    return passageOf(sentence, range);
  });
  return passages.length > 0 ? passages : summaryOf(result);
}
