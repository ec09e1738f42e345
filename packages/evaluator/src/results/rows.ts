import type { Clause } from '../plan/clause.ts';
import type { Leaf } from '../plan/leaf.ts';

/** How many results of a leaf one patient or document has. */
type CountOf = (leaf: Leaf) => number;

/** One result in a row: the leaf's result number `index`, in `_id` order. */
export interface RowEntry {
  readonly leaf: Leaf;
  readonly index: number;
  /** What the expression calls it: its feature, or the outermost define that it came through. */
  readonly feature: string;
  /** It repeats an earlier row's entry, to fill out an `AND` whose other operand is longer. */
  readonly tiled: boolean;
}

/** How many rows a logic operator has, given those of the operands so far and of the next. */
export function joinCounts(kind: 'AND' | 'OR' | 'NOT', left: number, right: number): number {
  if (kind === 'OR') return left + right;
  if (kind === 'NOT') return right > 0 ? 0 : left;
  return left > 0 && right > 0 ? Math.max(left, right) : 0;
}

/** The minimal rows of one group. It needs only the group's counts, and builds a row on request. */
export class GroupRows {
  private readonly countOf: CountOf;
  private readonly counts = new Map<Clause, number>();

  constructor(countOf: CountOf) {
    this.countOf = countOf;
  }

  /** The clause's number of rows. It holds for the group exactly when that is not 0. */
  count(clause: Clause): number {
    if (clause.kind === 'leaf') return this.countOf(clause.leaf);
    if (clause.kind === 'define') return this.count(clause.body);
    const count =
      this.counts.get(clause) ??
      clause.operands
        .map((operand) => this.count(operand))
        .reduce((left, right) => joinCounts(clause.kind, left, right));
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
      if (node.kind === 'leaf') {
        entries.push({ leaf: node.leaf, index: at, feature: define ?? node.name, tiled });
      } else if (node.kind === 'define') collect(node.body, at, define ?? node.name, tiled);
      else if (node.kind === 'AND') {
        for (const operand of node.operands) {
          const length = this.count(operand);
          collect(operand, at % length, define, tiled || at >= length);
        }
      } else {
        // The rows of a `NOT` are its first operand's, so it needs no case of its own.
        let rest = at;
        for (const operand of node.operands) {
          const length = this.count(operand);
          if (rest < length) return collect(operand, rest, define, tiled);
          rest -= length;
        }
      }
    };
    collect(clause, index, undefined, false);
    return entries;
  }

  /** How many rows all combinations would be. */
  maximal(clause: Clause): bigint {
    if (clause.kind === 'leaf' || this.count(clause) === 0) return BigInt(this.count(clause));
    if (clause.kind === 'define') return this.maximal(clause.body);
    const counts = this.givers(clause).map((operand) => this.maximal(operand));
    return counts.reduce((a, b) => (clause.kind === 'AND' ? a * b : a + b));
  }

  /** The sum behind `maximal`, such as `3 x (5 + 6)`. */
  arithmetic(clause: Clause, inProduct = false): string {
    if (clause.kind === 'leaf' || this.count(clause) === 0) return String(this.count(clause));
    const givers = this.givers(clause);
    if (givers.length === 1 && givers[0]) return this.arithmetic(givers[0], inProduct);
    const product = clause.kind === 'AND';
    const text = givers
      .map((operand) => this.arithmetic(operand, product))
      .join(product ? ' x ' : ' + ');
    return inProduct && !product ? `(${text})` : text;
  }

  /** The keys of the leaves whose results stand in some row. All their results do. */
  usedLeaves(clause: Clause): Set<string> {
    const keys = new Set<string>();
    const collect = (node: Clause): void => {
      if (node.kind === 'leaf') keys.add(node.leaf.key);
      else this.givers(node).forEach(collect);
    };
    if (this.count(clause) > 0) collect(clause);
    return keys;
  }

  /** The operands that add rows to a clause that holds. */
  private givers(clause: Exclude<Clause, { kind: 'leaf' }>): Clause[] {
    if (clause.kind === 'define') return [clause.body];
    return clause.operands.filter((operand) => this.count(operand) > 0);
  }
}

/** The rows of a group that has `counts[i]` results of `leaves[i]`. */
export function rowsOfGroups(leaves: readonly Leaf[]): (counts: readonly number[]) => GroupRows {
  const positions = new Map(leaves.map(({ key }, i) => [key, i]));
  return (counts) => new GroupRows(({ key }) => counts[positions.get(key) ?? -1] ?? 0);
}
