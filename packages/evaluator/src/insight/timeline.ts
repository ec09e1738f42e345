import { MILLISECONDS_A_DAY } from '../dates.ts';
import type { Finding } from './finding.ts';

/** The stretch of time that a timeline shows. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

/** Findings too close in time to be told apart, earliest first. */
interface TimelineMark<Item> {
  /** From 0 to 1 across the period. */
  readonly position: number;
  readonly items: readonly Item[];
}

interface Lane<Item> {
  readonly marks: readonly TimelineMark<Item>[];
  readonly undated: readonly Item[];
}

/** From the first date to the last, and at least a day either side of a single moment. */
export function periodOf(findings: readonly Pick<Finding, 'date'>[]): Period | undefined {
  const times = findings.flatMap(({ date }) => date?.time ?? []);
  if (times.length === 0) return undefined;
  const from = times.reduce((a, b) => Math.min(a, b));
  const to = times.reduce((a, b) => Math.max(a, b));
  return from === to
    ? { from: from - MILLISECONDS_A_DAY, to: to + MILLISECONDS_A_DAY }
    : { from, to };
}

/** Puts each finding in one mark, or among the undated. Marks are at least `gap` apart. */
export function laneOf<Item extends Pick<Finding, 'date'>>(
  findings: readonly Item[],
  period: Period | undefined,
  gap: number,
): Lane<Item> {
  const marks: { position: number; items: Item[] }[] = [];
  const undated: Item[] = [];
  for (const finding of byDate(findings)) {
    if (!finding.date || !period) {
      undated.push(finding);
      continue;
    }
    const position = (finding.date.time - period.from) / (period.to - period.from);
    const last = marks.at(-1);
    if (last && position - last.position < gap) last.items.push(finding);
    else marks.push({ position, items: [finding] });
  }
  return { marks, undated };
}

/** Earliest first, then the undated. Ties keep their order. */
export function byDate<Item extends Pick<Finding, 'date'>>(findings: readonly Item[]): Item[] {
  const timeOf = ({ date }: Item): number => date?.time ?? Number.MAX_SAFE_INTEGER;
  return findings.toSorted((a, b) => timeOf(a) - timeOf(b));
}
