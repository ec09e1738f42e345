import type { PortabilityCheck } from '../check.ts';
import { arithmeticInMixed } from './arithmetic-in-mixed.ts';
import { arithmeticOnText } from './arithmetic-on-text.ts';
import { defineOrder } from './define-order.ts';
import { divisionByZero } from './division-by-zero.ts';
import { exponent } from './exponent.ts';
import { fieldOfDefine } from './field-of-define.ts';
import { joinedValues } from './joined-values.ts';
import { leadingZero } from './leading-zero.ts';
import { letterCase } from './letter-case.ts';
import { mathAfterNot } from './math-after-not.ts';
import { minus } from './minus.ts';
import { missingValue } from './missing-value.ts';
import { notEqual } from './not-equal.ts';
import { notUnderOr } from './not-under-or.ts';
import { numberAsText } from './number-as-text.ts';
import { operatorName } from './operator-name.ts';
import { parentheses } from './parentheses.ts';
import { plus } from './plus.ts';
import { remainder } from './remainder.ts';
import { reservedName } from './reserved-name.ts';
import { sign } from './sign.ts';
import { textComparison } from './text-comparison.ts';
import { textValue } from './text-value.ts';
import { undefinedFeature } from './undefined-feature.ts';
import { unreadableName } from './unreadable-name.ts';

/** In the order that their fixes are applied in: an earlier one often makes a later one needless. */
export const PORTABILITY_CHECKS: readonly PortabilityCheck[] = [
  letterCase,
  leadingZero,
  exponent,
  reservedName,
  operatorName,
  unreadableName,
  undefinedFeature,
  defineOrder,
  fieldOfDefine,
  plus,
  sign,
  minus,
  remainder,
  mathAfterNot,
  arithmeticInMixed,
  notUnderOr,
  joinedValues,
  notEqual,
  textComparison,
  textValue,
  missingValue,
  numberAsText,
  arithmeticOnText,
  divisionByZero,
  parentheses,
];
