import { formatClock, formatDay } from '@nlpql/evaluator/insight';
import type { Period } from '@nlpql/evaluator/insight';
import { scaleUtc } from 'd3-scale';

const TICKS = 4;

const isMidnight = (tick: Date): boolean => formatClock(+tick) === '00:00';

/** A timeline's labels, as coarse as they can be. Hours show only if some result has a time. */
export function ticksOf(
  { from, to }: Period,
  timed: boolean,
): { position: number; label: string }[] {
  const scale = scaleUtc([from, to], [0, 1]);
  const ticks = scale
    .ticks(TICKS)
    .filter((tick) => (timed ? +tick % 60_000 === 0 : isMidnight(tick)));
  const onMonths =
    ticks.length > 1 && ticks.every((tick) => isMidnight(tick) && tick.getUTCDate() === 1);
  const onYears = onMonths && ticks.every((tick) => tick.getUTCMonth() === 0);
  return ticks.map((tick) => {
    const [day, month, year] = formatDay(+tick).split(' ');
    const date = onYears ? `${year}` : onMonths ? `${month} ${year}` : `${day} ${month}`;
    return { position: scale(tick), label: isMidnight(tick) ? date : formatClock(+tick) };
  });
}
