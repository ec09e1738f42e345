import type { PortabilityCheck } from '../check.ts';
import { arithmeticInMixed } from './arithmetic-in-mixed.ts';
import { arithmeticOnText } from './arithmetic-on-text.ts';
import { atLeast } from './at-least.ts';
import { backslash } from './declarations/backslash.ts';
import { declarationForm } from './declarations/declaration-form.ts';
import { library } from './declarations/library.ts';
import { negativeArgument } from './declarations/negative-argument.ts';
import { notAList } from './declarations/not-a-list.ts';
import { population } from './declarations/population.ts';
import { singleQuotes } from './declarations/single-quotes.ts';
import { trailingComma } from './declarations/trailing-comma.ts';
import { unquotedKey } from './declarations/unquoted-key.ts';
import { defineOrder } from './define-order.ts';
import { divisionByZero } from './division-by-zero.ts';
import { exponent } from './exponent.ts';
import { fieldOfDefine } from './field-of-define.ts';
import { finalJoin } from './final-join.ts';
import { groupedOr } from './grouped-or.ts';
import { joinedValues } from './joined-values.ts';
import { leadingZero } from './leading-zero.ts';
import { letterCase } from './letter-case.ts';
import { lowerCaseOperator } from './lower-case-operator.ts';
import { mathAfterNot } from './math-after-not.ts';
import { minus } from './minus.ts';
import { missingValue } from './missing-value.ts';
import { notEqual } from './not-equal.ts';
import { notUnderOr } from './not-under-or.ts';
import { numberAsText } from './number-as-text.ts';
import { numberRange } from './number-range.ts';
import { operatorName } from './operator-name.ts';
import { parentheses } from './parentheses.ts';
import { plus } from './plus.ts';
import { remainder } from './remainder.ts';
import { reservedName } from './reserved-name.ts';
import { sign } from './sign.ts';
import { documentSets } from './tasks/document-sets.ts';
import { excludedTerms } from './tasks/excluded-terms.ts';
import { macros } from './tasks/macros.ts';
import { negativeValues } from './tasks/negative-values.ts';
import { sections } from './tasks/sections.ts';
import { taskLimit } from './tasks/task-limit.ts';
import { terms } from './tasks/terms.ts';
import { temporaryName } from './temporary-name.ts';
import { textComparison } from './text-comparison.ts';
import { textValue } from './text-value.ts';
import { time } from './time.ts';
import { tupleAsOperand } from './tuples/tuple-as-operand.ts';
import { tupleField } from './tuples/tuple-field.ts';
import { tupleKey } from './tuples/tuple-key.ts';
import { tupleLiteral } from './tuples/tuple-literal.ts';
import { tupleValue } from './tuples/tuple-value.ts';
import { undefinedFeature } from './undefined-feature.ts';
import { unreadableName } from './unreadable-name.ts';

/** In the order that their fixes are applied in: an earlier one often makes a later one needless. */
export const PORTABILITY_CHECKS: readonly PortabilityCheck[] = [
  time,
  atLeast,
  population,
  declarationForm,
  letterCase,
  singleQuotes,
  backslash,
  trailingComma,
  library,
  unquotedKey,
  notAList,
  negativeArgument,
  macros,
  terms,
  sections,
  excludedTerms,
  documentSets,
  negativeValues,
  taskLimit,
  tupleKey,
  tupleLiteral,
  tupleValue,
  tupleField,
  leadingZero,
  exponent,
  reservedName,
  operatorName,
  temporaryName,
  unreadableName,
  undefinedFeature,
  defineOrder,
  fieldOfDefine,
  tupleAsOperand,
  plus,
  sign,
  minus,
  remainder,
  numberRange,
  mathAfterNot,
  arithmeticInMixed,
  groupedOr,
  notUnderOr,
  joinedValues,
  finalJoin,
  notEqual,
  textComparison,
  textValue,
  missingValue,
  numberAsText,
  arithmeticOnText,
  divisionByZero,
  parentheses,
  lowerCaseOperator,
];
