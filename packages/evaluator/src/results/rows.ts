import { dayOf, resultDate } from '../dates.ts';
import { ownLeaf } from '../plan/clause.ts';
import type { AtLeastClause, Clause, Leaf, LogicClause, TimeClause } from '../plan/clause.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { rowOperandsOf } from '../plan/narrow.ts';
import { resultId } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { keptRows, Partners } from './partners.ts';
import type { DatedRow, KeptRow } from './partners.ts';
import { atLeastCount, joinCounts, MULTIPLIES } from './row-counts.ts';

/** One result in a row: the leaf's result number `index`, in `_id` order. */
export interface RowEntry {
  readonly leaf: ResultLeaf;
  readonly index: number;
  /** What the expression calls it: its feature, or the outermost define that it came through. */
  readonly feature: string;
  /** It repeats an earlier row's entry, to fill out an `AND` whose other operand is longer. */
  readonly tiled: boolean;
}

/** What is known of one group: the store's count of each leaf, or the results themselves. */
type Known =
  | { readonly countOf: (leaf: Leaf) => number }
  | { readonly resultsOf: (leaf: ResultLeaf) => readonly StoredResult[] };

/** The minimal rows of one group, built on request. Counts suffice, but for a timed clause's rows. */
export class GroupRows {
  private readonly known: Known;
  private readonly counts = new Map<Clause, number>();
  private readonly kept = new Map<string, readonly KeptRow[]>();

  constructor(known: Known) {
    this.known = known;
  }

  /** The clause's number of rows. It holds for the group exactly when that is not 0. */
  count(clause: Clause): number {
    const count = this.counts.get(clause) ?? this.countAfresh(clause);
    this.counts.set(clause, count);
    return count;
  }

  /** Row number `index`, which is less than `count(clause)`. */
  row(clause: Clause, index: number): RowEntry[] {
    const entries: RowEntry[] = [];
    const collect = (
      node: Clause,
      at: number,
      define: string | undefined,
      tiled: boolean,
    ): void => {
      switch (node.kind) {
        case 'leaf':
          entries.push({ leaf: node.leaf, index: at, feature: define ?? node.name, tiled });
          return;
        case 'define':
          return collect(node.body, at, define ?? node.name, tiled);
        case 'days':
          return collect(node.operand, at, define, tiled);
        case 'AND':
        case 'atLeast':
          for (const operand of node.operands) {
            const length = this.count(operand);
            if (length > 0) collect(operand, at % length, define, tiled || at >= length);
          }
          return;
        case 'OR':
        case 'NOT': {
          let rest = at;
          for (const operand of node.operands) {
            const length = this.count(operand);
            if (rest < length) return collect(operand, rest, define, tiled);
            rest -= length;
          }
          return;
        }
        case 'time': {
          const { row = 0, partner } = this.keptBy(node)[at] ?? {};
          collect(node.left, row, define, tiled);
          if (partner !== undefined && typeof node.right !== 'number')
            collect(node.right, partner, define, tiled);
        }
      }
    };
    collect(clause, index, undefined, false);
    return entries;
  }

  result({ leaf, index }: RowEntry): StoredResult {
    if ('countOf' in this.known) throw new TypeError('Only the counts of this group are known');
    return this.known.resultsOf(leaf)[index] ?? {};
  }

  /** The day and the first result of each of the clause's rows. */
  datedRows(clause: Clause): DatedRow[] {
    return Array.from({ length: this.count(clause) }, (_, i) => {
      const [first] = this.row(clause, i);
      const result = first ? this.result(first) : {};
      return { day: dayOf(resultDate(result)), id: `${first?.leaf.feature} ${resultId(result)}` };
    });
  }

  partnersOf({ right }: TimeClause): Partners {
    return new Partners(typeof right === 'number' ? right : this.datedRows(right));
  }

  keptBy(clause: TimeClause): readonly KeptRow[] {
    const kept =
      this.kept.get(clause.key) ??
      keptRows(clause, this.datedRows(clause.left), this.partnersOf(clause));
    this.kept.set(clause.key, kept);
    return kept;
  }

  /** On how many different days the clause's rows fall. */
  daysOf(clause: Clause): number {
    return new Set(this.datedRows(clause).flatMap(({ day }) => (Number.isNaN(day) ? [] : day)))
      .size;
  }

  /** How many rows all combinations would be. */
  maximal(clause: Clause): bigint {
    const operands = this.contributors(clause).map((operand) => this.maximal(operand));
    if (operands.length === 0) return BigInt(this.count(clause));
    return operands.reduce((a, b) => (MULTIPLIES[clause.kind] ? a * b : a + b));
  }

  /** The sum behind `maximal`, such as `3 x (5 + 6)`. */
  arithmetic(clause: Clause, inProduct = false): string {
    const operands = this.contributors(clause);
    if (!operands[0]) return String(this.count(clause));
    if (operands.length === 1) return this.arithmetic(operands[0], inProduct);
    const product = MULTIPLIES[clause.kind];
    const text = operands
      .map((operand) => this.arithmetic(operand, product))
      .join(product ? ' x ' : ' + ');
    return inProduct && !product ? `(${text})` : text;
  }

  /** The keys of the leaves all of whose rows stand in the clause's rows. */
  usedLeaves(clause: Clause): Set<string> {
    const keys = new Set<string>();
    const collect = (node: Clause): void => {
      const leaf = ownLeaf(node);
      if (leaf) keys.add(leaf.key);
      else this.contributors(node).forEach(collect);
    };
    if (this.count(clause) > 0) collect(clause);
    return keys;
  }

  /** The operands that add rows to a clause. A timed clause has none: it counts as a leaf. */
  private contributors(clause: Clause): Clause[] {
    if (ownLeaf(clause) || this.count(clause) === 0) return [];
    return rowOperandsOf(clause).filter((operand) => this.count(operand) > 0);
  }

  private countAfresh(clause: Clause): number {
    const { known } = this;
    // It runs for each clause of each group, so it makes no visitor.
    switch (clause.kind) {
      case 'leaf':
        return 'countOf' in known
          ? known.countOf(clause.leaf)
          : known.resultsOf(clause.leaf).length;
      case 'define':
        return this.count(clause.body);
      case 'AND':
      case 'OR':
      case 'NOT':
        return this.countsOf(clause).reduce((a, b) => joinCounts(clause.kind, a, b));
      case 'atLeast':
        return atLeastCount(clause.count.value, this.countsOf(clause));
      case 'time':
        return 'countOf' in known ? known.countOf(clause) : this.keptBy(clause).length;
      case 'days':
        if ('countOf' in known) return known.countOf(clause);
        return this.daysOf(clause.operand) >= clause.count.value ? this.count(clause.operand) : 0;
    }
  }

  private countsOf({ operands }: LogicClause | AtLeastClause): number[] {
    return operands.map((each) => this.count(each));
  }
}

/** The rows of a group that has `counts[i]` rows of `leaves[i]`. */
export function rowsOfGroups(leaves: readonly Leaf[]): (counts: readonly number[]) => GroupRows {
  const positions = new Map(leaves.map(({ key }, i) => [key, i]));
  return (counts) => new GroupRows({ countOf: ({ key }) => counts[positions.get(key) ?? -1] ?? 0 });
}

/** The rows of a group whose results of `leaves[i]` are `results[i]`. */
export function rowsOfResults(
  leaves: readonly ResultLeaf[],
): (results: readonly (readonly StoredResult[])[]) => GroupRows {
  const positions = new Map(leaves.map(({ key }, i) => [key, i]));
  return (results) =>
    new GroupRows({ resultsOf: ({ key }) => results[positions.get(key) ?? -1] ?? [] });
}
