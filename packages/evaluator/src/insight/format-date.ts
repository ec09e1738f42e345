const MONTHS =
  'January February March April May June July August September October November December';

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
