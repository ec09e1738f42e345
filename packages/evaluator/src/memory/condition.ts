import { conditionFields } from '../plan/condition.ts';
import type { Amount, Condition } from '../plan/condition.ts';
import { calculate, OPERATORS } from '../syntax/operators.ts';
import { equalsText } from '../text-equality.ts';
import { isFilled, numberOf, single } from '../values.ts';
import type { FieldColumn, FeatureTable } from './table.ts';

type Read = (field: string) => unknown;

function amountOf(amount: Amount, read: Read): number {
  if (amount.kind === 'number') return amount.value;
  if (amount.kind === 'field') return numberOf(read(amount.field)) ?? NaN;
  return calculate(amount.operator, amountOf(amount.left, read), amountOf(amount.right, read));
}

function equals(stored: unknown, wanted: string | boolean): boolean {
  if (typeof wanted === 'string') return equalsText(stored, wanted);
  const value = single(stored);
  return typeof value === 'string' ? value.toLowerCase() === String(wanted) : value === wanted;
}

/** Whether one result passes. `read` gives its stored value of a field. */
export function passes(condition: Condition, read: Read): boolean {
  switch (condition.kind) {
    case 'comparison':
      return OPERATORS[condition.operator].holds(
        amountOf(condition.left, read),
        amountOf(condition.right, read),
      );
    case 'equality': {
      const stored = read(condition.field);
      return isFilled(stored) && equals(stored, condition.value) !== condition.negated;
    }
    case 'AND':
      return condition.operands.every((operand) => passes(operand, read));
    case 'OR':
      return condition.operands.some((operand) => passes(operand, read));
    case 'NOT':
      return condition.operands.every((operand, i) => passes(operand, read) === (i === 0));
  }
}

const LARGEST_MEMO = 1 << 22;

/** For each result, one number that stands for its values in all the fields; none if they are too varied. */
export function valueKeys(
  fields: readonly string[],
  table: FeatureTable,
): { keys: Uint32Array; combinations: number } | undefined {
  const columns = fields.map((field): FieldColumn => {
    const column = table.columns.get(field);
    if (!column) throw new RangeError(`The column ${field} is not loaded`);
    return column;
  });
  const combinations = columns.reduce((product, { values }) => product * values.length, 1);
  if (combinations > LARGEST_MEMO) return undefined;
  const [first, ...others] = columns;
  const keys = others.reduce(
    (sofar, { codes, values }) =>
      sofar.map((key, result) => key * values.length + (codes[result] ?? 0)),
    first?.codes ?? new Uint32Array(0),
  );
  return { keys, combinations };
}

/** Whether one result of a table passes. */
export function resultPasses(condition: Condition, table: FeatureTable, result: number): boolean {
  return passes(condition, (field) => {
    const column = table.columns.get(field);
    return column?.values[column.codes[result] ?? 0];
  });
}

/** The test of a table's results. Results share few distinct values, so each outcome is worked out once. */
export function resultTest(condition: Condition, table: FeatureTable): (result: number) => boolean {
  const test = (result: number): boolean => resultPasses(condition, table, result);
  const shared = valueKeys(conditionFields(condition), table);
  if (!shared) return test;
  const { keys } = shared;
  const outcomes = new Int8Array(shared.combinations);
  return (result) => (outcomes[keys[result] ?? 0] ||= test(result) ? 1 : -1) === 1;
}
