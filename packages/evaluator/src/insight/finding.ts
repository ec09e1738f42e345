import { resultDate } from '../dates.ts';
import type { NoteDate } from '../dates.ts';
import { fieldOf, idOf, isFilled, numberOf, resultId } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { fieldItems } from './field-items.ts';

/** What a task says about a mention. `notable` when it may not be about this patient, now. */
interface Qualifier {
  readonly field: 'negation' | 'temporality' | 'experiencer';
  readonly text: string;
  readonly notable: boolean;
}

/** A stored result as a reader wants it. Text is empty where the result has none. */
export interface Finding {
  readonly id: string;
  readonly result: StoredResult;
  readonly subject: string;
  readonly reportId: string;
  readonly date: NoteDate | undefined;
  /** With its units: `101.2`, `11 × 9 mm`. */
  readonly value: string;
  readonly noteType: string;
  readonly section: string;
  readonly qualifiers: readonly Qualifier[];
}

const ORDINARY = [
  ['negation', /^affirmed$/i],
  ['temporality', /^(recent|current)$/i],
  ['experiencer', /^patient$/i],
] as const;

const UNITS = new Map([
  ['MILLIMETERS', 'mm'],
  ['SQUARE_MILLIMETERS', 'mm²'],
  ['CUBIC_MILLIMETERS', 'mm³'],
]);

const SIGNS = new Map([
  ['GREATER_THAN', '> '],
  ['GREATER_THAN_OR_EQUAL', '≥ '],
  ['LESS_THAN', '< '],
  ['LESS_THAN_OR_EQUAL', '≤ '],
  ['APPROX', 'about '],
]);

function scalarText(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  const number = numberOf(value);
  return number === undefined ? (idOf(value) ?? JSON.stringify(value)) : String(number);
}

/** A field as one line of text. A list gives each of its values once. */
function fieldText(result: StoredResult, field: string): string {
  const values = fieldItems(result, field).filter(isFilled);
  return [...new Set(values.map(scalarText))].join(', ');
}

/** `HISTORY_PRESENT_ILLNESS` becomes `History present illness`. Mixed case is left alone. */
function readable(code: string): string {
  if (/[a-z]/.test(code) || !/_|[A-Z]{5}/.test(code)) return code;
  return code.charAt(0) + code.slice(1).toLowerCase().replaceAll('_', ' ');
}

function valueOf(result: StoredResult): string {
  const condition = fieldText(result, 'condition');
  const sizes = ['X', 'Y', 'Z'].flatMap(
    (axis) => numberOf(fieldOf(result, `dimension_${axis}`)) ?? [],
  );
  const joint = condition === 'RANGE' ? ' to ' : condition.startsWith('FRACTION') ? '/' : ' × ';
  const amount = sizes.length > 1 ? sizes.join(joint) : fieldText(result, 'value') || sizes.join();
  if (amount === '') return '';
  const units = fieldText(result, 'units');
  return `${SIGNS.get(condition) ?? ''}${amount} ${UNITS.get(units) ?? units}`.trim();
}

export function findingOf(result: StoredResult): Finding {
  const id = (field: string): string => idOf(fieldOf(result, field)) ?? fieldText(result, field);
  return {
    id: resultId(result),
    result,
    subject: id('subject'),
    reportId: id('report_id'),
    date: resultDate(result),
    value: valueOf(result),
    noteType: fieldText(result, 'report_type'),
    section: readable(fieldText(result, 'section')),
    qualifiers: ORDINARY.flatMap(([field, ordinary]) => {
      const text = readable(fieldText(result, field));
      return text === '' ? [] : { field, text, notable: !ordinary.test(text) };
    }),
  };
}
