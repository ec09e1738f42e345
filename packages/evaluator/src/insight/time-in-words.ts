import { MILLISECONDS_A_DAY } from '../dates.ts';
import type { TimeRelation } from '../syntax/tree.ts';
import { counted, formatCount } from '../wording.ts';
import { formatDay } from './format-date.ts';

/** `31 January 2020` */
export const dayInWords = (day: number): string => formatDay(day * MILLISECONDS_A_DAY, 'long');

/** `within 2 days of`, `90 to 365 days after`. It leaves out any `NOT`. */
export function relationInWords({ direction, from, to }: TimeRelation): string {
  const side = direction.toLowerCase();
  if (!to) return side;
  if (to.value === 0) return 'on the same day as';
  const days = counted(to.value, 'day');
  if (!from?.value) return direction === 'OF' ? `within ${days} of` : `up to ${days} ${side}`;
  const range =
    from.value === to.value ? `exactly ${days}` : `${formatCount(from.value)} to ${days}`;
  return `${range} ${direction === 'OF' ? 'before or after' : side}`;
}

/** `41 days after`, for a thing that is `days` later than another. */
export function apartInWords(days: number): string {
  if (days === 0) return 'on the same day as';
  return `${counted(Math.abs(days), 'day')} ${days > 0 ? 'after' : 'before'}`;
}
