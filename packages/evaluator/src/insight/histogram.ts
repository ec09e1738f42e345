import type { Distribution } from '../results/profile.ts';
import { calculate, isArithmetic } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { unwrap } from '../syntax/walk.ts';
import type { Bound, ComparedQuantity } from './thresholds.ts';

const BINS = 36;

function quantityAt(written: Expression, stored: number): number {
  const node = unwrap(written);
  if (node.kind === 'field') return stored;
  if (node.kind === 'sign')
    return quantityAt(node.operand, stored) * (node.operator === '-' ? -1 : 1);
  if (node.kind === 'binary' && isArithmetic(node.operator)) {
    return calculate(node.operator, quantityAt(node.left, stored), quantityAt(node.right, stored));
  }
  return node.kind === 'number' ? node.value : NaN;
}

/** The values of a quantity on one field, from that field's distribution in each of its features. */
export function quantityValues(
  compared: ComparedQuantity,
  distributions: readonly Distribution[],
): Distribution {
  const merged = new Map<number, number>();
  for (const [stored, results] of distributions.flat()) {
    const value = quantityAt(compared.quantity, stored) + 0;
    if (Number.isFinite(value)) merged.set(value, (merged.get(value) ?? 0) + results);
  }
  return [...merged].sort(([a], [b]) => a - b);
}

export interface Bar {
  /** From `>=` up to `<`. A bar of outliers has only one of them. */
  readonly bounds: readonly Bound[];
  readonly values: Distribution;
  readonly results: number;
}

/** It does not depend on any threshold, so it stands still while one moves. */
interface HistogramBins {
  /** One more than `bars`, evenly spaced. */
  readonly edges: readonly number[];
  readonly bars: readonly Bar[];
  /** Outliers, too far off to draw to scale. */
  readonly below: Bar;
  readonly above: Bar;
  /** How far a threshold moves at a time: a power of ten. */
  readonly step: number;
}

const resultsIn = (values: Distribution): number =>
  values.reduce((sum, [, results]) => sum + results, 0);

/** The nearest multiple of a step, without the noise of binary fractions. */
export function snap(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(15)) + 0;
}

/** The range to draw to scale: all values but those far from the bulk. */
function bulkOf(values: Distribution): [number, number] {
  const total = resultsIn(values);
  const quantile = (share: number): number => {
    let passed = 0;
    return values.find(([, results]) => (passed += results) >= share * total)?.[0] ?? 0;
  };
  const fences = [0.1, 0.01, 0].map((tail) => [quantile(tail), quantile(1 - tail)] as const);
  const [low, high] = fences.find(([a, b]) => a < b) ?? [quantile(0), quantile(0)];
  const reach = 1.5 * (high - low);
  const near = values.filter(([value]) => value >= low - reach && value <= high + reach);
  const drawable = (value = 0): number => Math.max(-1e300, Math.min(1e300, value));
  return [drawable(near[0]?.[0]), drawable(near.at(-1)?.[0])];
}

const powerBelow = (value: number): number => Number(`1e${Math.floor(Math.log10(value))}`);

export function histogramOf(values: Distribution): HistogramBins {
  const [low, high] = bulkOf(values);
  const bulk = values.filter(([value]) => value >= low && value <= high);
  // Bins finer than the values were recorded would make a comb.
  const grain = [1, 0.1, 0.01].find((unit) => bulk.every(([value]) => snap(value, unit) === value));
  const size = Math.max(Math.abs(low), Math.abs(high));
  const least = Math.max((high - low) / BINS || size / BINS, grain ?? 1e-12, size * 1e-12);
  const power = powerBelow(least);
  const width = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  // An empty bin at each end lets a threshold pass every value.
  const first = Math.floor(snap(low / width, 1e-6)) - 1;
  const last = Math.floor(snap(high / width, 1e-6)) + 2;
  const edges = Array.from({ length: last - first + 1 }, (_, i) =>
    snap((first + i) * width, width),
  );
  const bar = (from = -Infinity, to = Infinity): Bar => {
    const inside = values.filter(([value]) => value >= from && value < to);
    const bounds: Bound[] = [
      { operator: '>=', value: from },
      { operator: '<', value: to },
    ];
    return {
      bounds: bounds.filter(({ value }) => Number.isFinite(value)),
      values: inside,
      results: resultsIn(inside),
    };
  };
  return {
    edges,
    bars: edges.slice(1).map((to, i) => bar(edges[i], to)),
    below: bar(undefined, edges[0]),
    above: bar(edges.at(-1), undefined),
    step: Math.max(grain ?? 0, powerBelow(width / 2)),
  };
}

/** How many of these results are on the wanted side of a quantity's thresholds. */
export function acceptedIn(compared: ComparedQuantity, values: Distribution): number {
  return resultsIn(values.filter(([value]) => compared.accepts(value)));
}
