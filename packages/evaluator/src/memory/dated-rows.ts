/** The rows of a clause in every group of a job, as columns sorted by group and then by day. */
import { NO_DAY } from '../plan/timed.ts';
import { firstAtLeast } from '../search.ts';
import type { Counting } from './matches.ts';
import { DAY_COLUMN, NO_GROUP } from './table.ts';
import type { FieldColumn } from './table.ts';

export interface DatedRows {
  readonly groups: Uint32Array;
  readonly days: Int32Array;
  /** Each row's first result, numbered through the whole job. */
  readonly results: Uint32Array;
}

const allocate = (size: number): DatedRows => ({
  groups: new Uint32Array(size),
  days: new Int32Array(size),
  results: new Uint32Array(size),
});

const NO_ROWS = allocate(0);

/** The rows of these groups, which are in rising order. */
export function rowsOfGroupsIn(rows: DatedRows, wanted: readonly number[]): DatedRows {
  const spans = wanted.map(
    (group) => [firstAtLeast(rows.groups, group), firstAtLeast(rows.groups, group + 1)] as const,
  );
  const part = allocate(spans.reduce((size, [start, end]) => size + end - start, 0));
  let at = 0;
  for (const [start, end] of spans) {
    for (const column of ['groups', 'days', 'results'] as const)
      part[column].set(rows[column].subarray(start, end), at);
    at += end - start;
  }
  return part;
}

/** The rows whose mark is 1. */
export function markedRows(rows: DatedRows, marks: Uint8Array): DatedRows {
  let size = 0;
  for (let i = 0; i < marks.length; i++) size += marks[i] ?? 0;
  const { groups, days, results } = allocate(size);
  for (let i = 0, at = 0; at < size; i++) {
    if (marks[i] === 0) continue;
    groups[at] = rows.groups[i] ?? 0;
    days[at] = rows.days[i] ?? 0;
    results[at++] = rows.results[i] ?? 0;
  }
  return { groups, days, results };
}

export function filteredRows(rows: DatedRows, keeps: (row: number) => boolean): DatedRows {
  const marks = new Uint8Array(rows.groups.length);
  for (let i = 0; i < marks.length; i++) marks[i] = Number(keeps(i));
  return markedRows(rows, marks);
}

function mergePair(a: DatedRows, b: DatedRows): DatedRows {
  const { groups, days, results } = allocate(a.groups.length + b.groups.length);
  for (let i = 0, j = 0, at = 0; at < groups.length; at++) {
    const left = i < a.groups.length ? (a.groups[i] ?? 0) : NO_GROUP;
    const right = j < b.groups.length ? (b.groups[j] ?? 0) : NO_GROUP;
    const fromA = left < right || (left === right && (a.days[i] ?? 0) <= (b.days[j] ?? 0));
    const from = fromA ? a : b;
    const row = fromA ? i++ : j++;
    groups[at] = fromA ? left : right;
    days[at] = from.days[row] ?? 0;
    results[at] = from.results[row] ?? 0;
  }
  return { groups, days, results };
}

export function mergedRows(parts: readonly DatedRows[]): DatedRows {
  if (parts.length < 2) return parts[0] ?? NO_ROWS;
  const half = parts.length >>> 1;
  return mergePair(mergedRows(parts.slice(0, half)), mergedRows(parts.slice(half)));
}

/** A feature's rows. Its result number `n` is row `n - first` of its table. */
interface FeatureRows extends DatedRows {
  readonly first: number;
}

/** Sorting is the only step that is not linear, so its outcome lives as long as the column. */
const sorted = new WeakMap<FieldColumn, WeakMap<Uint32Array, FeatureRows>>();

function sortRows(
  groupOf: Uint32Array,
  { codes, values }: FieldColumn,
  first: number,
): FeatureRows {
  const dayByCode = Int32Array.from(values, (day) => (typeof day === 'number' ? day : NO_DAY));
  const dayOf = (row: number): number => dayByCode[codes[row] ?? 0] ?? NO_DAY;
  const order = groupOf
    .map((_, row) => row)
    .filter((row) => groupOf[row] !== NO_GROUP)
    .sort((a, b) => (groupOf[a] ?? 0) - (groupOf[b] ?? 0) || dayOf(a) - dayOf(b));
  const groups = order.map((row) => groupOf[row] ?? 0);
  return {
    groups,
    days: new Int32Array(order).map(dayOf),
    results: order.map((row) => first + row),
    first,
  };
}

/** Every result of a feature that joins a group. */
export function sortedResults({ job, context }: Counting, feature: string): FeatureRows {
  const table = job.features.get(feature);
  if (!table) return { ...NO_ROWS, first: 0 };
  const column = table.columns.get(DAY_COLUMN);
  if (!column) throw new RangeError(`The days of ${feature} are not loaded`);
  let first = 0;
  for (const [name, { size }] of job.features) {
    if (name === feature) break;
    first += size;
  }
  const byGroups = sorted.get(column) ?? new WeakMap<Uint32Array, FeatureRows>();
  const known = byGroups.get(table.groups[context]);
  const rows = known?.first === first ? known : sortRows(table.groups[context], column, first);
  sorted.set(column, byGroups.set(table.groups[context], rows));
  return rows;
}
