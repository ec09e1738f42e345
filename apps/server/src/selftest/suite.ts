/** Builds expressions from a job's own features, fields and values. One job gives one suite. */
import { Random } from '../demo/random.ts';
import type { TestExpression, Logic, Quantity } from './expression.ts';
import { printTestExpression } from './expression.ts';
import type { Fact, Facts } from './facts.ts';
import { valueOf } from './sets.ts';

interface Feature {
  readonly name: string;
  readonly facts: readonly Fact[];
  readonly numeric: readonly string[];
  readonly texts: readonly (readonly [field: string, text: string])[];
}

export const SUITE_SIZE = 300;
const SEED = 1;
const LOGIC: readonly Logic[] = ['AND', 'OR', 'NOT'];
const RELATIONS = ['<', '<=', '>', '>=', '==', '!='] as const;
const WINDOWS = [
  [0, 0],
  [0, 2],
  [0, 30],
  [1, 365],
  [90, 365],
] as const;
const WRITABLE = /^(?!(?:and|or|not|true|false)$)[a-z_]\w*$/i;
const PLAIN_TEXT = /^(?!(?:true|false)$)[a-z][\w ]*$/i;
/** Bookkeeping, which a phenotype would not compare. */
const DULL = /^(?:.*_id|subject|batch|owner|concept_code|nlpql_feature|pipeline_type)$/;

function describe(name: string, facts: readonly Fact[]): Feature {
  const numeric = new Set<string>();
  const texts = new Map<string, readonly [string, string]>();
  for (const { values } of facts) {
    for (const [field, value] of values) {
      if (typeof value === 'number') numeric.add(field);
      else if (typeof value === 'string' && texts.size < 200 && PLAIN_TEXT.test(value)) {
        texts.set(`${field} ${value}`, [field, value]);
      }
    }
  }
  const usable = (field: string): boolean => WRITABLE.test(field) && !DULL.test(field);
  return {
    name,
    facts,
    numeric: [...numeric].filter(usable),
    texts: [...texts.values()].filter(([field]) => usable(field)),
  };
}

class Builder {
  readonly #random = new Random(SEED);
  readonly #features: readonly Feature[];
  readonly #measured: readonly Feature[];

  constructor(features: readonly Feature[]) {
    this.#features = features;
    const measured = features.filter(({ numeric }) => numeric.length > 0);
    // Offsets into the sentence are numbers too; what was measured deserves more of the suite.
    const valued = measured.filter(({ numeric }) => numeric.includes('value'));
    this.#measured = [...measured, ...valued, ...valued];
  }

  /** Logic, math and mixed expressions in turn. Each fifth has time or a count. */
  expression(turn: number): TestExpression {
    const random = this.#random;
    const feature = (): TestExpression => ({
      kind: 'feature',
      feature: random.pick(this.#features).name,
    });
    if (turn % 5 === 4) {
      const measured = (): TestExpression => this.#comparison(random.pick(this.#measured));
      return this.#timed(() =>
        this.#measured.length > 0 && random.chance(0.25) ? measured() : feature(),
      );
    }
    if (turn % 3 === 0 || this.#measured.length === 0) {
      return this.#tree(random.integer(1, 6), feature);
    }
    const math = (): TestExpression => {
      const measured = random.pick(this.#measured);
      return this.#tree(random.pick([1, 1, 2, 3]), () => this.#comparison(measured));
    };
    if (turn % 3 === 1) return math();
    return this.#tree(random.integer(2, 5), () => (random.chance(0.5) ? math() : feature()));
  }

  #timed(leaf: () => TestExpression): TestExpression {
    const random = this.#random;
    const side = (): TestExpression => {
      if (random.chance(0.15)) return relation();
      return random.chance(0.3)
        ? { kind: random.pick(['OR', 'OR', 'NOT']), left: leaf(), right: leaf() }
        : leaf();
    };
    const relation = (): TestExpression => {
      const left = side();
      if (random.chance(0.15)) return { kind: 'days', operand: left, least: random.integer(1, 3) };
      const direction = random.pick(['OF', 'AFTER', 'BEFORE'] as const);
      const days = direction === 'OF' || random.chance(0.7) ? random.pick(WINDOWS) : undefined;
      return {
        kind: 'time',
        left,
        right: random.chance(0.25) ? left : side(),
        negated: random.chance(0.3),
        direction,
        days,
      };
    };
    if (random.chance(0.8)) return relation();
    return {
      kind: 'atLeast',
      least: random.integer(1, 3),
      operands: [relation(), side(), this.#tree(2, leaf)],
    };
  }

  #tree(leaves: number, leaf: () => TestExpression): TestExpression {
    if (leaves === 1) return leaf();
    const split = this.#random.integer(1, leaves - 1);
    const kind = this.#random.pick(LOGIC);
    return { kind, left: this.#tree(split, leaf), right: this.#tree(leaves - split, leaf) };
  }

  #comparison({ name: feature, facts, numeric, texts }: Feature): TestExpression {
    const random = this.#random;
    if (texts.length > 0 && random.chance(0.1)) {
      const [field, text] = random.pick(texts);
      return { kind: 'text', feature, field, relation: random.pick(['==', '!=']), text };
    }
    const [field, other] = [random.pick(numeric), random.pick(numeric)];
    const small = random.integer(2, 20);
    const quantity = random.pick<Quantity>([
      field,
      field,
      field,
      [field, random.pick(['+', '-', '*', '/', '%']), small],
      [field, random.pick(['+', '-', '*', '/']), other],
      [[[field, '-', 32], '*', 5], '/', 9],
      [[field, '%', small], '^', 2],
    ]);
    // A value that some result has puts the comparison on its boundary. Powers are left off it:
    // their last digit differs from one math library to another.
    const met = Array.from({ length: 20 }, () => valueOf(quantity, random.pick(facts)));
    const value = met.find((each) => each !== undefined) ?? small;
    const isPower = typeof quantity === 'object' && quantity[1] === '^';
    const bound = random.chance(0.1) && !isPower ? other : value + (isPower ? 0.000123 : 0);
    const [left, right] = random.chance(0.8) ? [quantity, bound] : [bound, quantity];
    return { kind: 'numbers', feature, left, relation: random.pick(RELATIONS), right };
  }
}

/** Distinct expressions by their text; none if NLPQL can name no feature of the job. */
export function buildSuite(facts: Facts, size = SUITE_SIZE): Map<string, TestExpression> {
  const features = [...facts]
    .filter(([name]) => WRITABLE.test(name))
    .map(([name, list]) => describe(name, list));
  const builder = new Builder(features);
  const suite = new Map<string, TestExpression>();
  for (let turn = 0; features.length > 0 && suite.size < size && turn < size * 20; turn++) {
    const expression = builder.expression(turn);
    suite.set(printTestExpression(expression), expression);
  }
  return suite;
}
