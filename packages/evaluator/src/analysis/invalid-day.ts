import { parseDay } from '../dates.ts';
import { changeTo, error } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { quote } from '../syntax/quoting.ts';
import type { Expression } from '../syntax/tree.ts';

/** The error for text, or arithmetic that looks like a date, on the right of a time relation. */
export function invalidDay(node: Expression, source: string): Diagnostic | undefined {
  const text = node.kind === 'text' ? node.value : source.slice(node.start, node.end);
  if (node.kind !== 'text' && !/^\d+(?:[-/]\d+){2}$|^\d{4}$/.test(text)) return undefined;
  // With the year first, the order of month and day is beyond doubt.
  const [, year, month = '', day = ''] =
    /^\s*(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/.exec(text) ?? [];
  const meant = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const exists = !Number.isNaN(parseDay(meant));
  const message =
    year && !exists
      ? `The calendar has no day ${meant}.`
      : 'A day is written in quotes, as year, month and day: "2020-01-31".';
  return error('invalid-day', node, message, ...(exists ? [changeTo(node, quote(meant))] : []));
}
