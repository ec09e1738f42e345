import type { FieldProfile } from '../analysis/catalog.ts';
import { exactProfiles } from '../analysis/checks/check.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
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

/** What the job shows. Where it shows nothing, every count is 0, so nothing is warned of. */
export class JobFacts {
  private readonly compilation: Compilation;
  private readonly fields = new Map<string, FieldFacts>();
  private readonly values = new Map<Clause, number>();

  constructor(compilation: Compilation) {
    this.compilation = compilation;
  }

  of({ feature, field }: FieldNode): FieldFacts {
    const key = `${feature.text}.${field.text}`;
    const facts = this.fields.get(key) ?? this.gather(feature.text, field.text);
    this.fields.set(key, facts);
    return facts;
  }

  /** The most results with a `value` that one row of the clause can hold. */
  valuesInRow(clause: Clause): number {
    const count = this.values.get(clause) ?? this.countValues(clause);
    this.values.set(clause, count);
    return count;
  }

  private countValues(clause: Clause): number {
    if (clause.kind === 'define') return this.valuesInRow(clause.body);
    if (clause.kind === 'leaf') {
      // A sample is enough to show that some result has the field.
      const fields = this.compilation.symbols.stored.get(clause.leaf.feature)?.fields;
      return fields?.some(({ name, filled }) => name === 'value' && filled > 0) ? 1 : 0;
    }
    const counts = clause.operands.map((operand) => this.valuesInRow(operand));
    if (clause.kind === 'NOT') return counts[0] ?? 0;
    return counts.reduce((a, b) => (clause.kind === 'AND' ? a + b : Math.max(a, b)));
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
