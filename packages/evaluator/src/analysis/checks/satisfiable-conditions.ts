import { changeTo, fix, replace, warning } from '../../syntax/diagnostic.ts';
import type { Diagnostic, Fix } from '../../syntax/diagnostic.ts';
import { isLogic, OPERATORS } from '../../syntax/operators.ts';
import { printExpression } from '../../syntax/print.ts';
import { isTimeOrCount } from '../../syntax/time-words.ts';
import type { Expression } from '../../syntax/tree.ts';
import { childrenOf, operandsOf, unwrap } from '../../syntax/walk.ts';
import { equalsText } from '../../text-equality.ts';
import { numberOf } from '../../values.ts';
import { counted } from '../../wording.ts';
import type { Analysis } from '../analyse.ts';
import { canHold } from './can-hold.ts';
import type { Proposition } from './can-hold.ts';
import type { Check } from './check.ts';
import { plainComparison } from './comparisons.ts';
import type { PlainComparison } from './comparisons.ts';

/** What a field holds. NaN stands for anything that no literal equals, and `''` for nothing. */
type Held = number | string | boolean;

function passes({ operator, literal }: PlainComparison, held: Held): boolean {
  if (literal.kind === 'number') {
    return OPERATORS[operator].holds(
      typeof held === 'number' ? held : (numberOf(held) ?? NaN),
      literal.value,
    );
  }
  const equal =
    literal.kind === 'boolean'
      ? String(held).toLowerCase() === String(literal.value)
      : equalsText(held, literal.value);
  return held !== '' && equal === (operator === '==');
}

/** One value from every class of values that the literals can tell apart. */
function representatives(literals: readonly Held[]): Held[] {
  const numbers = literals.flatMap((each) => numberOf(each) ?? []).sort((a, b) => a - b);
  const between = numbers.map((number, i) => number / 2 + (numbers[i + 1] ?? Infinity) / 2);
  // A number may also be stored as text, in a spelling that no literal has.
  const respelled = numbers.map((number) => number.toExponential(20));
  return [
    ...new Set([
      ...between,
      ...numbers,
      ...respelled,
      -Infinity,
      ...literals,
      true,
      false,
      NaN,
      '',
    ]),
  ];
}

function propositionOf<Value>(
  written: Expression,
  isWhole: (node: Expression) => boolean,
  test: (node: Expression) => Proposition<Value>,
): Proposition<Value> {
  const node = unwrap(written);
  if (node.kind !== 'binary' || !isLogic(node.operator) || isWhole(node)) return test(node);
  const operands = operandsOf(node, node.operator, (each) => isWhole(unwrap(each)));
  return {
    operator: node.operator,
    operands: operands.map((each) => propositionOf(each, isWhole, test)),
  };
}

function oneResultCanPass(root: Expression): boolean {
  const literals = new Map<string, Held[]>();
  const proposition = propositionOf<Held>(
    root,
    () => false,
    (node) => {
      const comparison = plainComparison(node);
      if (!comparison) return { holds: () => true };
      const variable = comparison.variable.field.text;
      const own = literals.get(variable) ?? [];
      own.push(comparison.literal.value);
      literals.set(variable, own);
      return { variable, holds: (held) => passes(comparison, held) };
    },
  );
  const repeated = [...literals].filter(([, own]) => own.length > 1);
  return canHold(
    proposition,
    new Map(repeated.map(([field, own]) => [field, representatives(own)])),
  );
}

function oneGroupCanPass(root: Expression, maths: ReadonlyMap<Expression, string>): boolean {
  const seen = new Set<string>();
  const choices = new Map<string, boolean[]>();
  const proposition = propositionOf<boolean>(
    root,
    (node) => maths.has(node),
    (node) => {
      const variable = printExpression(node);
      if (seen.has(variable)) choices.set(variable, [true, false]);
      seen.add(variable);
      return { variable, holds: (present) => present };
    },
  );
  return canHold(proposition, choices);
}

/** Two bounds that exclude each other were most likely meant as "outside this range". */
function eitherBound(node: Expression, enclosed: boolean): Fix[] {
  if (node.kind !== 'binary' || node.operator !== 'AND' || !enclosed) return [];
  const plain = [node.left, node.right].every((side) => plainComparison(unwrap(side)));
  return plain ? [fix('Change AND to OR', replace(node.operatorSpan, 'OR'))] : [];
}

function contradictions({ folded, maths }: Analysis): Diagnostic[] {
  const features = new Map<Expression, string>(maths.map(({ node, feature }) => [node, feature]));
  const visit = (written: Expression, within?: string): Diagnostic[] => {
    const node = unwrap(written);
    if (node.kind === 'atLeast' && node.count.value > node.operands.length) {
      const { length } = node.operands;
      const message = `This can never hold: the list has only ${counted(length, 'condition')}.`;
      return [
        warning('never-holds', node.operatorSpan, message, changeTo(node.count, String(length))),
      ];
    }
    if (isTimeOrCount(node)) return childrenOf(node).flatMap((each) => visit(each));
    if (node.kind !== 'binary' || !isLogic(node.operator)) return [];
    const feature = within ?? features.get(node);
    const isWhole = (each: Expression): boolean =>
      feature === undefined && features.has(unwrap(each));
    const inner = operandsOf(node, node.operator, isWhole).flatMap((each) => visit(each, feature));
    if (inner.length > 0 || node.operator === 'OR') return inner;
    if (feature === undefined) {
      const message = 'This can never hold: NOT takes away everything that the rest asks for.';
      return oneGroupCanPass(node, features) ? [] : [warning('never-holds', node, message)];
    }
    if (oneResultCanPass(node)) return [];
    const message = `This can never hold: it is tested on one ${feature} result at a time, and no result can satisfy all of it.`;
    const fixes = eitherBound(node, written !== node || written === folded);
    return [warning('never-holds', node, message, ...fixes)];
  };
  return visit(folded);
}

/** `T.value > 104 AND T.value < 100` and `A NOT A` match nobody, whatever the job holds. */
export const satisfiableConditions: Check = ({ analyses }) => analyses.flatMap(contradictions);
