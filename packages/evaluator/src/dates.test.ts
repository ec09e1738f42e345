import { expect, test } from 'vitest';
import { dayOf, noteDate, printDay, resultDate } from './dates.ts';
import { formatClock, formatDay } from './insight/format-date.ts';

function shown(value) {
  const date = noteDate(value);
  return date && `${formatDay(date.time)}${date.hasTime ? ` ${formatClock(date.time)}` : ''}`;
}

test.each([
  ['2119-02-16T00:00:00Z', '16 Feb 2119'],
  ['2018-03-03', '3 Mar 2018'],
  ['2018-03-03 23:30:00', '3 Mar 2018 23:30'],
  ['2018-03-03T23:30:00-05:00', '3 Mar 2018 23:30'],
  [['2018-03-03T00:00:00Z'], '3 Mar 2018'],
  [['2018-03-03', '2018-03-03'], '3 Mar 2018'],
  [{ $date: '2018-03-03T01:05:00.120Z' }, '3 Mar 2018 01:05'],
  [{ $date: { $numberLong: '-86400000' } }, '31 Dec 1969'],
  [{ $date: 0 }, '1 Jan 1970'],
  [{ $date: 1e300 }, undefined],
  [['2018-03-03', '2018-03-04'], '3 Mar 2018'],
  [{ $date: '2018-03-03T23:30:00-05:00' }, '4 Mar 2018 04:30'],
  ['2018-03-03 at noon', '3 Mar 2018'],
  [' 2018-03-03', undefined],
  ['2018-02-30', undefined],
  ['2018-13-01', undefined],
  ['3/4/18', undefined],
  ['35:54.7', undefined],
  [20180303, undefined],
  [null, undefined],
  [[], undefined],
])('%j is %s', (value, expected) => {
  expect(shown(value)).toBe(expected);
});

test.each([
  [{ report_date: '2018-03-03T23:30:00-05:00', date_time: '2001-01-01' }, '2018-03-03'],
  [{ report_date: 'unknown', report_date_1: '2018-03-04', date_time: '2001-01-01' }, '2018-03-04'],
  [{ report_date: '2018-02-30', date_time: { $date: { $numberLong: '-1' } } }, '1969-12-31'],
])('the day of %j is %s', (result, day) => {
  expect(printDay(dayOf(resultDate(result)))).toBe(day);
});
