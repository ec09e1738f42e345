import type { DateOrder } from '../types.ts';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)?(?: ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?)$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- ]?([a-z]{3})[a-z]*[.,]?[- ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3})[a-z]*\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i;
const LONGEST = 60;

export interface DateReading {
  /** Asked about a date such as 01/02/2024. */
  readonly dateOrder: (text: string) => DateOrder;
  readonly note: (sentence: string) => void;
}

type Day = readonly [year: string | undefined, month: number, day: number];

const monthNamed = (name = ''): number => MONTHS.indexOf(name.toLowerCase()) + 1;

/** The order that a date proves, as 25/12/2024 does. */
export function orderShownBy(text: string): DateOrder | undefined {
  if (text.length > LONGEST) return undefined;
  const [, first, , second] = YEAR_LAST.exec(text.replace(TIME, '')) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

function readDay(text: string, reading: DateReading): Day | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return [parts[1], Number(parts[2] ?? parts[4]), Number(parts[3] ?? parts[5])];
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

function millisecondsOf(time: readonly (string | undefined)[]): number {
  const [, hours = 0, minutes = 0, seconds = 0, fraction = 0, half, sign, zoneHours, zoneMinutes] =
    time;
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 60) return NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours ?? 0) * 60 + Number(zoneMinutes ?? 0));
  const whole = (hour * 60 + Number(minutes) - zone) * 60 + Number(seconds);
  return whole * 1000 + Number(String(fraction).padEnd(3, '0').slice(0, 3));
}

/** Excel counts days from the end of 1899. */
export function dateOfSerial(days: number): Date {
  return new Date(Date.UTC(1899, 11, 30) + Math.round(days * 86_400_000));
}

/** The moment that a cell spells. One with no zone is in UTC, as MongoDB's dates are. */
export function readDate(text: string, reading: DateReading): Date | undefined {
  if (text.length > LONGEST) return undefined;
  if (/^1?\d{5}(?:[.,]\d+)?$/.test(text)) {
    reading.note("A date was a bare number and was read as Excel's count of days");
    return dateOfSerial(Number(text.replace(',', '.')));
  }
  const spaced = text.replace(/\s+/g, ' ');
  const time = TIME.exec(spaced);
  const parts = readDay(spaced.slice(0, time?.index).replace(WEEKDAY, ''), reading);
  if (!parts) return undefined;
  const [digits = '', month, day] = parts;
  const century = digits.length === 4 ? 0 : Number(digits) < 69 ? 2000 : 1900;
  const year = century + Number(digits);
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const moment = new Date(midnight.getTime() + millisecondsOf(time ?? []));
  const exists = midnight.getUTCFullYear() === year && midnight.getUTCMonth() === month - 1;
  if (!exists || Number.isNaN(moment.getTime())) return undefined;
  if (century) reading.note('A year had two digits and was taken to lie between 1969 and 2068');
  return moment;
}

/** As ClarityNLP writes `report_date`. */
export function isoText(date: Date): string {
  return date.toISOString().replace('.000Z', 'Z');
}
