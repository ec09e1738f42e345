/** How a stored date is read. `mongo/day.ts` states the same rules for MongoDB. */
import { fieldOf, numberOf } from './values.ts';
import type { StoredResult } from './values.ts';

export const MILLISECONDS_A_DAY = 86_400_000;

/** The first of these that gives a day is the result's date. */
export const DATE_FIELDS = ['report_date', 'report_date_1', 'date_time'] as const;

/** JavaScript and MongoDB read this pattern alike. */
export const DAY_PATTERN = '^[0-9]{4}-[0-9]{2}-[0-9]{2}';
const DATE_TEXT = new RegExp(
  `(${DAY_PATTERN})(?:[T ]([01]\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?)?`,
);

/** A date as the note states it. It is read and printed as UTC, so no time zone moves it. */
export interface NoteDate {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** False at midnight, which is how a date with no time of day is stored. */
  readonly hasTime: boolean;
}

function writtenTime(text: string): number {
  const [, day, hours = 0, minutes = 0, seconds = 0] = DATE_TEXT.exec(text) ?? [];
  const midnight = Date.parse(`${day}T00:00:00Z`);
  // `Date.parse` takes 30 February for a day in March.
  if (new Date(midnight).getUTCDate() !== Number(day?.slice(8))) return NaN;
  return midnight + ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
}

function timeOf(value: unknown): number {
  if (typeof value === 'string') return writtenTime(value);
  if (typeof value !== 'object' || value === null || !('$date' in value)) return NaN;
  const { $date } = value;
  if (typeof $date !== 'string') return new Date(numberOf($date) ?? NaN).getTime();
  return /T.*(?:Z|[+-]\d\d:?\d\d)$/.test($date) ? Date.parse($date) : writtenTime($date);
}

/** Text that starts `YYYY-MM-DD`, whatever zone follows, or a BSON date. Of a list, the first. */
export function noteDate(value: unknown): NoteDate | undefined {
  const time = timeOf(Array.isArray(value) ? value[0] : value);
  return Number.isNaN(time) ? undefined : { time, hasTime: time % MILLISECONDS_A_DAY !== 0 };
}

export function resultDate(result: StoredResult): NoteDate | undefined {
  return DATE_FIELDS.reduce<NoteDate | undefined>(
    (found, field) => found ?? noteDate(fieldOf(result, field)),
    undefined,
  );
}

/** A date's calendar day, counted from 1 January 1970. NaN when there is no date. */
export function dayOf(date: NoteDate | undefined): number {
  return Math.floor((date?.time ?? NaN) / MILLISECONDS_A_DAY);
}

/** The day that `2020-01-31` names. NaN for any other text. */
export function parseDay(text: string): number {
  return text.length === 10 ? dayOf(noteDate(text)) : NaN;
}

/** `2020-01-31` */
export function printDay(day: number): string {
  return new Date(day * MILLISECONDS_A_DAY).toISOString().slice(0, 10);
}
