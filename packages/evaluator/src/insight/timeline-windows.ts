/** What a patient's timeline draws for time relations: the windows, and each row's partner. */
import { dayOf, MILLISECONDS_A_DAY, resultDate } from '../dates.ts';
import { isTimed, leavesOf } from '../plan/clause.ts';
import type { Clause, TimeClause } from '../plan/clause.ts';
import { rangesOf, rowSourcesOf } from '../plan/timed.ts';
import { resultId } from '../values.ts';
import type { GroupEvidence } from './group-evidence.ts';
import type { Period } from './timeline.ts';

/** A stretch of one feature's lane, from 0 to 1 across the period. */
interface WindowBand {
  readonly feature: string;
  readonly from: number;
  readonly to: number;
  /** A result in it rules a row out. */
  readonly negated: boolean;
}

/** The features that a side's rows start with. */
function featuresOf(side: Clause): string[] {
  return rowSourcesOf(side).flatMap(({ leaf }) =>
    isTimed(leaf) ? featuresOf(leaf.kind === 'time' ? leaf.left : leaf.operand) : [leaf.feature],
  );
}

const relationsIn = (clause: Clause): TimeClause[] =>
  leavesOf(clause).flatMap((leaf) => (isTimed(leaf) && leaf.kind === 'time' ? [leaf] : []));

/** The days, first to last, on which a partner may fall; with a fixed day, the row itself. */
function stretchesOf(
  { left, relation, right }: TimeClause,
  evidence: GroupEvidence,
): [number, number][] {
  const ranges = rangesOf(relation);
  if (typeof right === 'number') return ranges.map(([min, max]) => [right - max, right - min]);
  const days = rowSourcesOf(left).flatMap(({ leaf }) =>
    evidence.of(leaf).results.map((result) => dayOf(resultDate(result))),
  );
  const stretches: [number, number][] = [];
  const all = days
    .filter((day) => !Number.isNaN(day))
    .flatMap((day) => ranges.map(([min, max]) => [day + min, day + max] as const));
  for (const [first, last] of all.sort(([a], [b]) => a - b)) {
    const open = stretches.at(-1);
    if (open && first <= open[1] + 1) open[1] = Math.max(open[1], last);
    else stretches.push([first, last]);
  }
  return stretches;
}

/** The windows of the clause's relations, on the lanes of the results that they look for. */
export function windowBands(clause: Clause, evidence: GroupEvidence, period: Period): WindowBand[] {
  const at = (day: number): number =>
    (day * MILLISECONDS_A_DAY - period.from) / (period.to - period.from);
  return relationsIn(clause).flatMap((each) => {
    const { left, relation, right } = each;
    const stretches = stretchesOf(each, evidence).filter(
      ([first, last]) => at(first) <= 1 && at(last + 1) > 0,
    );
    return [...new Set(featuresOf(typeof right === 'number' ? left : right))].flatMap((feature) =>
      stretches.map(([first, last]) => ({
        feature,
        from: Math.max(0, at(first)),
        to: Math.min(1, at(last + 1)),
        negated: relation.negated,
      })),
    );
  });
}

/** The `_id`s of each loaded row's first result and of its partner's. */
export function partnerLinks(
  clause: Clause,
  evidence: GroupEvidence,
): [row: string, partner: string][] {
  return relationsIn(clause).flatMap((each) => {
    const { results, time } = evidence.of(each);
    return results.flatMap((result, i): [string, string][] => {
      const partner = time?.partners[i];
      return partner ? [[resultId(result), resultId(partner)]] : [];
    });
  });
}
