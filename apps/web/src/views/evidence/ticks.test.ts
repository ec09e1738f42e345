import { expect, test } from 'vitest';
import { ticksOf } from './ticks.ts';

test.each([
  ['2018-03-02', '2018-03-04', false, ['2 Mar', '3 Mar', '4 Mar']],
  ['2018-03-02T10:00Z', '2018-03-03T08:00Z', true, ['12:00', '18:00', '3 Mar', '06:00']],
  ['2018-10-20', '2019-02-10', false, ['Nov 2018', 'Dec 2018', 'Jan 2019', 'Feb 2019']],
  ['2115-06-01', '2119-02-16', false, ['2116', '2117', '2118', '2119']],
])('%s to %s', (from, to, timed, labels) => {
  const ticks = ticksOf({ from: Date.parse(from), to: Date.parse(to) }, timed);
  expect(ticks.map(({ label }) => label)).toEqual(labels);
});
