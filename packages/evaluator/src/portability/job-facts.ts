import type { FieldProfile } from '../analysis/catalog.ts';
import { exactProfiles } from '../analysis/checks/check.ts';
import { visitClause } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import { requiredFields } from '../plan/condition.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { rowOperandsOf } from '../plan/narrow.ts';
import { originsOf } from '../plan/origins.ts';
import type { FieldNode } from '../syntax/tree.ts';
import { counted, listed } from '../wording.ts';

/** What a job holds in one field. Counts are of results. */
interface FieldFacts {
  /** Null or absent. */
  readonly missing: number;
  /** Text that spells no number, empty text, and whatever else is neither a number nor null. */
  readonly texts: number;
  readonly spelledNumbers: number;
  readonly zeros: number;
  readonly min: number;
  readonly max: number;
}

const UNKNOWN: FieldFacts = {
  missing: 0,
  texts: 0,
  spelledNumbers: 0,
  zeros: 0,
  min: -Infinity,
  max: -Infinity,
};

interface Range {
  readonly fewest: number;
  readonly most: number;
}

/** Adds a count up over the results that one row of the clause joins. */
function inRow(
  clause: Clause,
  ofLeaf: (leaf: ResultLeaf) => Range,
  known: Map<Clause, Range>,
): Range {
  const of = (each: Clause): Range => inRow(each, ofLeaf, known);
  const joined = (operands: readonly Clause[]): Range =>
    operands.map(of).reduce((a, b) => ({ fewest: a.fewest + b.fewest, most: a.most + b.most }));
  const range =
    known.get(clause) ??
    visitClause(clause, {
      leaf: ({ leaf }) => ofLeaf(leaf),
      define: ({ body }) => of(body),
      AND: ({ operands }) => joined(operands),
      atLeast: ({ operands }) => joined(operands),
      time: (each) => joined(rowOperandsOf(each)),
      days: ({ operand }) => of(operand),
      NOT: ({ operands }) => joined(operands.slice(0, 1)),
      OR: ({ operands }) =>
        operands.map(of).reduce((a, b) => ({
          fewest: Math.min(a.fewest, b.fewest),
          most: Math.max(a.most, b.most),
        })),
    });
  known.set(clause, range);
  return range;
}

/** What the job shows. Where it shows nothing, every count is 0, so nothing is warned of. */
export class JobFacts {
  private readonly compilation: Compilation;
  private readonly fields = new Map<string, FieldFacts>();
  private readonly values = new Map<Clause, Range>();

  constructor(compilation: Compilation) {
    this.compilation = compilation;
  }

  of({ feature, field }: FieldNode): FieldFacts {
    const key = `${feature.text}.${field.text}`;
    const facts = this.fields.get(key) ?? this.gather(feature.text, field.text);
    this.fields.set(key, facts);
    return facts;
  }

  isKnown(node: FieldNode): boolean {
    return this.of(node) !== UNKNOWN;
  }

  /** The most results with a `value` that one row of the clause can hold. */
  valuesInRow(clause: Clause): number {
    // A sample is enough to show that some result has the field.
    const most = ({ feature }: ResultLeaf): number =>
      Number((this.sampled(feature, 'value')?.filled ?? 0) > 0);
    return inRow(clause, (leaf) => ({ fewest: 0, most: most(leaf) }), this.values).most;
  }

  /** How many results of one row have the field, even as null. */
  holdersInRow(clause: Clause, field: string): Range {
    return inRow(clause, (leaf) => this.holdersIn(leaf, field), new Map());
  }

  /** Whether a result of the leaf always has the field, and whether it ever has. Where that is not known, neither is a fault. */
  holdersIn({ feature, condition }: ResultLeaf, field: string): Range {
    if (condition && requiredFields(condition).includes(field)) return { fewest: 1, most: 1 };
    if (!this.compilation.symbols.stored.get(feature)?.fields) return { fewest: 1, most: 0 };
    const { present = 0, examined = 1 } = this.sampled(feature, field) ?? {};
    // Those that pass a test may be just those that have it.
    const always = present === examined || (condition !== undefined && present > 0);
    return { fewest: Number(always), most: Number(present > 0) };
  }

  private sampled(feature: string, field: string): FieldProfile | undefined {
    return this.compilation.symbols.stored.get(feature)?.fields?.find(({ name }) => name === field);
  }

  private gather(name: string, field: string): FieldFacts {
    const { symbols } = this.compilation;
    const origins = originsOf(this.compilation, name);
    const profiles = exactProfiles({ symbols, origins: () => origins }, name, field);
    if (!profiles) return UNKNOWN;
    const total = (count: (profile: FieldProfile) => number): number =>
      profiles.reduce((sum, profile) => sum + count(profile), 0);
    const results = origins.reduce(
      (sum, origin) => sum + (symbols.stored.get(origin)?.results ?? 0),
      0,
    );
    const held = total(({ filled, emptyTexts }) => filled + emptyTexts);
    const ranges = profiles.flatMap(({ range }) => range ?? []);
    return {
      missing: Math.max(results - held, 0),
      texts: held - total(({ numbers }) => numbers),
      spelledNumbers: total(({ spelledNumbers }) => spelledNumbers),
      zeros: total(({ zeros }) => zeros),
      min: Math.min(...ranges.map(({ min }) => min)),
      max: Math.max(...ranges.map(({ max }) => max)),
    };
  }
}

/** `in this job Lesion.dimension_Y is missing in 1,344 results` */
export function inResults(
  fields: readonly FieldNode[],
  state: string,
  count: (field: FieldNode) => number,
): string {
  const each = fields.map(
    (node) =>
      `${node.feature.text}.${node.field.text} ${state} in ${counted(count(node), 'result')}`,
  );
  return `in this job ${listed(each, 'and')}`;
}
