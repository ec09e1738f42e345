import type { Compilation } from '../../plan/compile.ts';
import type { Token } from '../../syntax/lexer.ts';
import {
  ALL_OPERATORS,
  isArithmetic,
  isComparison,
  isLogic,
  isOperator,
  OPERATORS,
} from '../../syntax/operators.ts';
import type { Operator } from '../../syntax/operators.ts';
import type { DefineStatement } from '../../syntax/tree.ts';
import { featureSuggestions, fieldSuggestions, valueSuggestions } from './names.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';
import {
  AT_LEAST,
  endsWithDays,
  nextTimeWords,
  RELATIONS,
  startsOperand,
  TIME_OPERATORS,
} from './time.ts';

const operators = (fits: (operator: Operator) => boolean): Suggestion[] =>
  ALL_OPERATORS.filter(fits).map((each) => suggest('operator', each, OPERATORS[each].words));

/** What can follow `before`, the tokens between `where` and the cursor. */
export function inExpression(
  compilation: Compilation,
  statement: DefineStatement,
  before: readonly Token[],
): Suggestion[] {
  const words = nextTimeWords(before);
  if (words) return words;
  const joiners = [...operators(isLogic), ...TIME_OPERATORS];
  if (endsWithDays(before)) return joiners;
  // The operand being written: a feature, or a comparison.
  const operand = before.slice(before.findLastIndex((_, i) => startsOperand(before, i)) + 1);
  const text = (back: number): string => operand.at(-back)?.text ?? '';
  const last = operand.at(-1);
  if (text(1) === '.') return fieldSuggestions(compilation, text(2));
  const feature = operand.find((_, i) => operand[i + 1]?.text === '.')?.text;

  if (!last || last.kind === 'operator' || last.text === '(') {
    const equality = (text(1) === '==' || text(1) === '!=') && text(3) === '.';
    const values = equality ? valueSuggestions(compilation, text(4), text(2)) : [];
    if (values.length > 0) return values;
    // One comparison looks at one feature.
    const features = featureSuggestions(compilation, statement);
    if (feature !== undefined) return features.filter(({ label }) => label === feature);
    if (last?.kind === 'operator') return features;
    const negated = !last && before.at(-1)?.text.toUpperCase() === 'NOT';
    const timed = !last && before.at(-1)?.kind === 'name';
    return [...features, ...(negated ? RELATIONS : []), ...(timed ? [] : [AT_LEAST])];
  }
  const compared = operand.some((token) => isOperator(token.text) && isComparison(token.text));
  const calculating = feature !== undefined || operand.some(({ kind }) => kind === 'number');
  if (calculating && !compared)
    return operators((each) => isComparison(each) || isArithmetic(each));
  return joiners;
}
