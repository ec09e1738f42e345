import { numberOf, single } from '../values.ts';

/** A date as the note states it. It is read and printed as UTC, so no time zone moves it. */
export interface NoteDate {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** False at midnight, which is how a date with no time of day is stored. */
  readonly hasTime: boolean;
}

const DAY = 86_400_000;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?|$)/;
const MONTHS =
  'January February March April May June July August September October November December';

function timeOf(value: unknown): number {
  if (typeof value === 'object' && value !== null && '$date' in value) {
    if (typeof value.$date === 'string') return timeOf(value.$date);
    const time = new Date(numberOf(value.$date) ?? NaN);
    return Number.isNaN(time.getTime()) ? NaN : timeOf(time.toISOString());
  }
  const [, day, clock = '00:00', seconds = ':00'] =
    (typeof value === 'string' && ISO_DATE.exec(value.trim())) || [];
  const time = Date.parse(`${day}T${clock}${seconds}Z`);
  // `Date.parse` takes 30 February for a day in March.
  return day && !Number.isNaN(time) && new Date(time).toISOString().startsWith(day) ? time : NaN;
}

/** The one date that a field holds, as ISO text or a BSON date. A list may repeat it. */
export function noteDate(value: unknown): NoteDate | undefined {
  const [time = NaN, ...others] = [single(value)].flat().map(timeOf);
  if (Number.isNaN(time) || others.some((other) => other !== time)) return undefined;
  return { time, hasTime: time % DAY !== 0 };
}

/** `3 March 2018`, or `3 Mar 2018` when short. */
export function formatDay(time: number, month: 'long' | 'short' = 'short'): string {
  const date = new Date(time);
  const name = MONTHS.split(' ')[date.getUTCMonth()] ?? '';
  return `${date.getUTCDate()} ${month === 'long' ? name : name.slice(0, 3)} ${date.getUTCFullYear()}`;
}

/** `14:20` */
export function formatClock(time: number): string {
  return new Date(time).toISOString().slice(11, 16);
}
