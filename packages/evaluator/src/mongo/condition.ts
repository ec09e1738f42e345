import type { Amount, Condition } from '../plan/condition.ts';
import { OPERATORS } from '../syntax/operators.ts';
import { numberSpelledBy } from '../text-equality.ts';
import { asNumber, fieldPath, finiteTests, isBoolean, filledTest, singleValue } from './guards.ts';
import { bind, joined } from './pipeline.ts';
import type { Json } from './pipeline.ts';
import { isText } from './text-equality.ts';

/**
 * Writes guarded conditions on one result. Each field is read once, however many conditions use it.
 *
 * A bad number is null, NaN or infinite. `+`, `-` and `*` keep it bad, so it is tested only where
 * it could turn good again or fail the pipeline: as a divisor, in a power, and when compared.
 */
export class ConditionWriter {
  private readonly fields = new Map<string, string>();
  private readonly numeric = new Set<string>();

  condition(condition: Condition): Json {
    switch (condition.kind) {
      case 'comparison': {
        const operator = OPERATORS[condition.operator].mongo;
        return this.finite(condition, (left, right, tests) => ({
          $and: [...tests, { [operator]: [left, right] }],
        }));
      }
      case 'equality': {
        const equal = this.equal(condition.field, condition.value);
        return {
          $and: [
            filledTest(this.value(condition.field)),
            condition.negated ? { $not: [equal] } : equal,
          ],
        };
      }
      case 'AND':
      case 'OR':
      case 'NOT':
        return joined(
          condition.kind,
          condition.operands.map((operand) => this.condition(operand)),
        );
    }
  }

  /** Puts the fields that the conditions have used in reach of an expression built from them. */
  withFields(body: Json): Json {
    const values = [...this.fields].map(([field, name]) => [name, singleValue(fieldPath(field))]);
    const numbers = [...this.numeric].map((name) => [`${name}_number`, asNumber(`$$${name}`)]);
    const inner = numbers.length > 0 ? bind(Object.fromEntries(numbers), body) : body;
    return bind(Object.fromEntries(values), inner);
  }

  private variable(field: string): string {
    const name = this.fields.get(field) ?? `field${this.fields.size}`;
    this.fields.set(field, name);
    return name;
  }

  private value(field: string): string {
    return `$$${this.variable(field)}`;
  }

  private number(field: string): string {
    this.numeric.add(this.variable(field));
    return `${this.value(field)}_number`;
  }

  private equal(field: string, wanted: string | boolean): Json {
    if (typeof wanted === 'boolean') return isBoolean(this.value(field), wanted);
    const text = isText(this.value(field), wanted);
    const number = numberSpelledBy(wanted);
    if (number === undefined) return text;
    return {
      $cond: [{ $isNumber: this.value(field) }, { $eq: [this.number(field), number] }, text],
    };
  }

  /** Works out both sides once, and gives `write` the tests that they are finite. */
  private finite(
    sides: { readonly left: Amount; readonly right: Amount },
    write: (left: Json, right: Json, tests: Json[]) => Json,
  ): Json {
    const vars: Record<string, Json> = {};
    const side = (name: 'left' | 'right'): Json => {
      const value = this.amount(sides[name]);
      if (sides[name].kind !== 'arithmetic') return value;
      vars[name] = value;
      return `$$${name}`;
    };
    const values = [side('left'), side('right')] as const;
    const tests = values.flatMap((value) => (typeof value === 'number' ? [] : finiteTests(value)));
    const body = write(...values, tests);
    return Object.keys(vars).length > 0 ? bind(vars, body) : body;
  }

  private amount(amount: Amount): Json {
    if (amount.kind === 'number') return amount.value;
    if (amount.kind === 'field') return this.number(amount.field);
    const operator = OPERATORS[amount.operator].mongo;
    const divides = amount.operator === '/' || amount.operator === '%';
    if (amount.operator === '^' || (divides && amount.right.kind !== 'number')) {
      return this.finite(amount, (left, right, tests) => {
        const defined: Json = divides
          ? { $ne: [right, 0] }
          : { $or: [{ $ne: [left, 0] }, { $gte: [right, 0] }] };
        return { $cond: [{ $and: [...tests, defined] }, { [operator]: [left, right] }, null] };
      });
    }
    // MongoDB regroups nested sums and products, which changes how doubles round.
    const operand = (side: Amount): Json =>
      side.kind === 'arithmetic' &&
      side.operator === amount.operator &&
      '+*'.includes(side.operator)
        ? { $toDouble: this.amount(side) }
        : this.amount(side);
    return { [operator]: [operand(amount.left), operand(amount.right)] };
  }
}
