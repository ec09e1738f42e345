/** Turns the ways that tools spell a date into ISO text, which is all that the evaluator reads. */
import { noteDate } from '@nlpql/evaluator';
import type { DateOrder } from '../types.ts';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME =
  /(?:T|,? (?:at )?|(?<=[a-z]{3}\d{2,4}):)(\d\d?)(?::|\.(?=\d\d\.\d\d))(\d\d)(?:[:.](\d\d)(?:[.,:](\d+))?)?(?: ?([ap])\.?m\.?)?(?: ?(?:Z|UTC|[A-Z]{1,3}T)? ?(?:([+-])(\d\d?):?(\d\d)?)?)(?: \([\w ]+\))?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_THEN_NAME = /^(\d{4})[-/ ]([a-z]{3})[a-z]*[-/ ](\d\d?)$/i;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3})[a-z]*[.,]?[-/ ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3})[a-z]*\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/i;
/** HL7 and DICOM: 20190216233000-0500. */
const COMPACT =
  /^((?:19|2[0-2])\d\d(?:0[1-9]|1[0-2])[0-3]\d)T?([0-2]\d)([0-5]\d)([0-5]\d(?:\.\d+)?)?(Z|[+-]\d{4})?$/;
/** C and Java: Feb 16 23:30:00 EST 2019. */
const YEAR_AFTER_TIME = /^([a-z]{3} \d\d?) (\d\d:.+) (\d{4})$/i;
const ISO_TEXT = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/;
const LONGEST = 70;
const DAY = 86_400_000;
/** As seconds this is the year 2255, and as milliseconds April 1970. */
const MOST_SECONDS = 9e9;

export interface DateReading {
  /** Asked about a date such as 01/02/2024. */
  readonly dateOrder: (text: string) => DateOrder;
  /** Asked about a number that may count seconds or milliseconds since 1970. */
  readonly countsSeconds: () => boolean;
  readonly note: (sentence: string) => void;
}

type Day = readonly [year: string | undefined, month: number, day: number];

const monthNamed = (name = ''): number => MONTHS.indexOf(name.toLowerCase()) + 1;
const two = (number: number | string): string => String(number).padStart(2, '0');

export const isIsoText = (text: string): boolean => ISO_TEXT.test(text);

/** The order that a date proves, as 25/12/2024 does. */
export function orderShownBy(text: string): DateOrder | undefined {
  if (text.length > LONGEST) return undefined;
  const [, first, , second] = YEAR_LAST.exec(text.replace(TIME, '')) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

/** True for a count since 1970 that cannot be whole days in milliseconds. */
export function showsSeconds(text: string): boolean {
  return /^-?\d{9,10}(?:\.\d+)?$/.test(text) && +text < MOST_SECONDS && +text % DAY !== 0;
}

function readDay(text: string, reading: DateReading): Day | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return [parts[1], Number(parts[2] ?? parts[4]), Number(parts[3] ?? parts[5])];
  parts = YEAR_THEN_NAME.exec(text);
  if (parts) return [parts[1], monthNamed(parts[2]), Number(parts[3])];
  parts = DAY_THEN_NAME.exec(text);
  if (parts) return [parts[3], monthNamed(parts[2]), Number(parts[1])];
  parts = NAME_THEN_DAY.exec(text);
  if (parts) return [parts[3], monthNamed(parts[1]), Number(parts[2])];
  parts = YEAR_LAST.exec(text);
  if (!parts) return undefined;
  const [first, second] = [Number(parts[1]), Number(parts[3])];
  const isPlain = first === second || Math.max(first, second) > 12;
  const order = isPlain ? orderShownBy(text) : reading.dateOrder(text);
  return order === 'dmy' ? [parts[4], second, first] : [parts[4], first, second];
}

/** Such as `23:30:00-05:00`. With no zone it is UTC, as MongoDB's dates are. */
function clockOf(time: readonly (string | undefined)[]): string | undefined {
  const [
    ,
    hours = 0,
    minutes = 0,
    seconds = 0,
    fraction = '',
    half,
    sign,
    zone = 0,
    zoneMinutes = 0,
  ] = time;
  if (+hours > 23 || +minutes > 59 || +seconds > 60 || +zone > 14 || +zoneMinutes > 59) {
    return undefined;
  }
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours;
  const milliseconds = `.${fraction.padEnd(3, '0').slice(0, 3)}`.replace('.000', '');
  const offset = +zone + +zoneMinutes > 0 ? `${sign}${two(zone)}:${two(zoneMinutes)}` : 'Z';
  return `${two(hour)}:${two(minutes)}:${two(Math.min(+seconds, 59))}${milliseconds}${offset}`;
}

/** As ClarityNLP writes `report_date`. */
export function isoText(date: Date): string {
  return date.toISOString().replace('.000Z', 'Z');
}

/** Excel counts days from the end of 1899. */
export function dateOfSerial(days: number): Date {
  return new Date(Date.UTC(1899, 11, 30) + Math.round(days * DAY));
}

/** A count since 1970, in the unit that puts it between the years 1685 and 2255. */
export function respellCount(count: number, reading: DateReading): string | undefined {
  const size = Math.abs(count);
  const isSeconds = size < MOST_SECONDS && (count % DAY !== 0 || reading.countsSeconds());
  const scale = isSeconds ? 0.001 : [1, 1e3, 1e6].find((each) => size / each < MOST_SECONDS * 1e3);
  if (scale === undefined) return undefined;
  reading.note(
    `A date was a bare number and was read as ${isSeconds ? 'seconds' : 'time'} since 1970`,
  );
  return isoText(new Date(Math.round(count / scale)));
}

/** The date as ISO text, on the day and in the zone that it was written in. */
export function respellDate(text: string, reading: DateReading): string | undefined {
  if (text.length > LONGEST) return undefined;
  if (/^1?\d{5}(?:[.,]\d+)?$/.test(text)) {
    reading.note("A date was a bare number and was read as Excel's count of days");
    return isoText(dateOfSerial(Number(text.replace(',', '.'))));
  }
  const isCompact = COMPACT.test(text) && !(text.length === 12 && +text % 60_000 === 0);
  if (!isCompact && /^-?\d{9,19}(?:\.\d+)?$/.test(text)) return respellCount(+text, reading);
  const spaced = text
    .replace(COMPACT, (_, day, hours, minutes, seconds = '00', zone = '') => {
      return `${day} ${hours}:${minutes}:${seconds}${zone}`;
    })
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(YEAR_AFTER_TIME, '$1 $3 $2');
  const time = TIME.exec(spaced);
  const [digits, month = 0, day = 0] = readDay(spaced.slice(0, time?.index), reading) ?? [];
  const clock = clockOf(time ?? []);
  if (digits === undefined || clock === undefined) return undefined;
  const century = digits.length === 4 ? '' : Number(digits) < 69 ? '20' : '19';
  const iso = `${century}${digits}-${two(month)}-${two(day)}T${clock}`;
  if (!noteDate(iso)) return undefined;
  if (century) reading.note('A year had two digits and was taken to lie between 1969 and 2068');
  return iso;
}
