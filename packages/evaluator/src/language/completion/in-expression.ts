import type { Compilation } from '../../plan/compile.ts';
import type { Token } from '../../syntax/lexer.ts';
import {
  ALL_OPERATORS,
  isArithmetic,
  isComparison,
  isOperator,
  OPERATORS,
} from '../../syntax/operators.ts';
import type { Operator } from '../../syntax/operators.ts';
import type { DefineStatement } from '../../syntax/tree.ts';
import { featureSuggestions, fieldSuggestions, valueSuggestions } from './names.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

const operators = (fits: (operator: Operator) => boolean): Suggestion[] =>
  ALL_OPERATORS.filter(fits).map((each) => suggest('operator', each, OPERATORS[each].words));

/** What can follow `before`, the tokens between `where` and the cursor. */
export function inExpression(
  compilation: Compilation,
  statement: DefineStatement,
  before: readonly Token[],
): Suggestion[] {
  // The operand being written: a feature, or a comparison.
  const operand = before.slice(before.findLastIndex(({ kind }) => kind === 'logic') + 1);
  const text = (back: number): string => operand.at(-back)?.text ?? '';
  const last = operand.at(-1);
  if (text(1) === '.') return fieldSuggestions(compilation, text(2));
  const feature = operand.find((_, i) => operand[i + 1]?.text === '.')?.text;

  if (!last || last.kind === 'operator' || last.text === '(') {
    const equality = (text(1) === '==' || text(1) === '!=') && text(3) === '.';
    const values = equality ? valueSuggestions(compilation, text(4), text(2)) : [];
    if (values.length > 0) return values;
    // One comparison looks at one feature.
    return featureSuggestions(compilation, statement).filter(
      ({ label }) => feature === undefined || label === feature,
    );
  }
  const compared = operand.some((token) => isOperator(token.text) && isComparison(token.text));
  const calculating = feature !== undefined || operand.some(({ kind }) => kind === 'number');
  if (calculating && !compared)
    return operators((each) => isComparison(each) || isArithmetic(each));
  return operators((each) => !isComparison(each) && !isArithmetic(each));
}
