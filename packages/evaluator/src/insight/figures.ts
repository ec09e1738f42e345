import type { Formula } from '../plan/formula.ts';
import { EVERYONE } from './branches.ts';
import type { Branch } from './branches.ts';
import type { OverlapCounter } from './overlap-counter.ts';
import { CountMasker, isSmall, SMALL_COUNT } from './disclosure.ts';
import { funnelOf } from './funnel.ts';
import { setsOf } from './upset-sets.ts';
import type { UpSetSet } from './upset-sets.ts';
import { columnsOf, combinationsOf, foremost } from './upset.ts';

/** A number on a chart, and who it counts. */
export interface Figure {
  readonly where: Formula;
  /** Absent when it is masked. */
  readonly count: number | undefined;
}

export interface StepFigures {
  readonly branch: Branch;
  readonly excluded: boolean;
  readonly dropped: Figure;
  readonly remaining: Figure;
}

export interface ColumnFigure extends Figure {
  /** For each set, whether these groups are in it. Absent in a column for all the others. */
  readonly members?: readonly boolean[];
  readonly kept: boolean;
}

/** All that the headline, the funnel and the overlaps show. It holds no count that is masked. */
export interface Figures {
  readonly total: Figure;
  readonly cohort: Figure;
  /** What may be said of a masked cohort: it is small, or it leaves out only a few. */
  readonly hint?: 'few' | 'nearly all';
  readonly steps: readonly StepFigures[];
  readonly sets: readonly UpSetSet[];
  readonly columns: readonly ColumnFigure[];
}

interface FigureOptions {
  /** Mask counts from 1 to 10, and those from which one could be worked out. */
  readonly masked: boolean;
  /** The most rows and the most combinations in the plot of overlaps. */
  readonly sets: number;
  readonly combinations: number;
}

export function figuresOf(root: Branch, counter: OverlapCounter, options: FigureOptions): Figures {
  const masker = options.masked ? new CountMasker(counter) : undefined;
  const figure = (where: Formula): Figure => ({
    where,
    count: masker ? masker.publish(where) : counter.count(where),
  });
  const total = figure(EVERYONE);
  const cohort = figure(root.where);
  // In a smaller job, the hint and the total together would leave too few possibilities.
  const hinted = cohort.count === undefined && (total.count ?? 0) > 2 * SMALL_COUNT;
  const hint = isSmall(counter.count(root.where)) ? 'few' : 'nearly all';

  let reached = total;
  const steps = funnelOf(root).map(({ branch, excluded, ...step }): StepFigures => {
    const remaining = figure(step.remaining);
    const [before, after] = [reached.count, remaining.count];
    const count = before === undefined || after === undefined ? undefined : before - after;
    reached = remaining;
    return { branch, excluded, remaining, dropped: { where: step.dropped, count } };
  });

  // The choice of rows must not tell one small count from another.
  const floor = options.masked ? SMALL_COUNT : 0;
  const sets = setsOf(root, options.sets, (where) => Math.max(floor, counter.count(where)));
  const candidates = combinationsOf(root, sets, counter).filter(({ count }) => count > floor);
  const shown = foremost(candidates, options.combinations).filter(
    ({ where }) => figure(where).count !== undefined,
  );
  const columns = columnsOf(root, shown, counter).map(({ members, kept, where }) => ({
    members,
    kept,
    ...figure(where),
  }));
  return { total, cohort, ...(hinted && { hint }), steps, sets, columns };
}
