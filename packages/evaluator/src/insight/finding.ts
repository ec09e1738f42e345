import { noteDate, resultDate } from '../dates.ts';
import type { NoteDate } from '../dates.ts';
import { fieldOf, idOf, resultId } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { displayOf, fieldText, firstText, valueText } from './result-text.ts';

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

/** `HISTORY_PRESENT_ILLNESS` becomes `History present illness`. Mixed case is left alone. */
function readable(code: string): string {
  if (/[a-z]/.test(code) || !/_|[A-Z]{5}/.test(code)) return code;
  return code.charAt(0) + code.slice(1).toLowerCase().replaceAll('_', ' ');
}

export function findingOf(result: StoredResult): Finding {
  const id = (field: string): string => idOf(fieldOf(result, field)) ?? fieldText(result, field);
  return {
    id: resultId(result),
    result,
    subject: id('subject'),
    reportId: id('report_id'),
    date: resultDate(result) ?? noteDate(displayOf(result).date),
    value: valueText(result),
    noteType: firstText(result, ['report_type', 'resourceType']),
    section: readable(fieldText(result, 'section')),
    qualifiers: ORDINARY.flatMap(([field, ordinary]) => {
      const text = readable(fieldText(result, field));
      return text === '' ? [] : { field, text, notable: !ordinary.test(text) };
    }),
  };
}
