import { fix, replace } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { Token } from '../syntax/lexer.ts';
import { isComparison } from '../syntax/operators.ts';
import { countBefore } from '../syntax/tokens.ts';
import { convert, unitSymbol, withUnit } from '../units.ts';
import type { CheckInput } from './checks/check.ts';
import { fieldUnit } from './field-unit.ts';

type Input = Pick<CheckInput, 'file' | 'symbols' | 'origins'>;

const NUMBER_AND_UNIT = /^(\d+\.?\d*|\.\d+)(.*)$/s;
/** The most tokens in `( T . value >= - 3 ° C`, and the comments that may stand between them. */
const LOOK_BACK = 30;

interface Threshold {
  readonly feature: string;
  readonly field: string;
  readonly amount: number;
  /** The unit as it is written. */
  readonly typed: string;
  /** Where the amount starts. */
  readonly start: number;
}

const isBoundary = (token: Token | undefined): boolean =>
  token === undefined || token.kind === 'logic' || /^(?:\(|where)$/i.test(token.text);

/** `Lesion.dimension_X >= 3 cm`, where nothing else is calculated with either side. */
function comparisonBefore({ file }: Input, unit: Diagnostic): Threshold | undefined {
  const end = countBefore(file.tokens, unit.end);
  const words = file.tokens
    .slice(Math.max(0, end - LOOK_BACK), end)
    .filter(({ kind }) => kind !== 'comment');
  const at = words.findLastIndex(({ text }) => isComparison(text));
  const [before, feature, dot, field] = [4, 3, 2, 1].map((back) => words[at - back]);
  const after = words.slice(at + 1);
  const negative = after[0]?.text === '-';
  const rest = after.slice(negative ? 1 : 0);
  const [, digits, typed] = NUMBER_AND_UNIT.exec(rest.map(({ text }) => text).join('')) ?? [];
  const next = file.tokens.slice(end, end + LOOK_BACK).find(({ kind }) => kind !== 'comment');
  if (at < 0 || !feature || dot?.text !== '.' || !field || !isBoundary(before)) return undefined;
  if (!after[0] || digits === undefined || !typed || next?.kind === 'operator') return undefined;
  const amount = Number(digits) * (negative ? -1 : 1);
  return { feature: feature.text, field: field.text, amount, typed, start: after[0].start };
}

/**
 * Completes the error for a number with a unit. Dropping the unit would change the threshold, so
 * there is a fix only where the field's own unit is known and the number can be put into it.
 */
export function withUnitAdvice(input: Input, diagnostic: Diagnostic): Diagnostic {
  const comparison = diagnostic.code === 'number-with-unit' && comparisonBefore(input, diagnostic);
  if (!comparison) return diagnostic;
  const { feature, field, amount, typed, start } = comparison;
  const name = `${feature}.${field}`;
  const own = fieldUnit(input, feature, field);
  const advice = (text: string): string => `Write the number alone, with no unit. ${text}`;
  if (own === undefined) {
    const message = advice(
      `The results do not give one unit for ${name}, so look at its values to see which they are in.`,
    );
    return { ...diagnostic, message };
  }
  const written = withUnit(amount, unitSymbol(typed));
  const exact = convert(amount, typed, own);
  if (exact === undefined) {
    return {
      ...diagnostic,
      message: advice(`${name} is in ${own}, and ${written} cannot be converted to that.`),
    };
  }
  const converted = Number(exact.toPrecision(6));
  const about = converted === exact ? '' : 'about ';
  const same = unitSymbol(typed) === own;
  const message = advice(
    `${name} is in ${own}${same ? ' already' : `, and ${written} is ${about}${withUnit(converted, own)}`}.`,
  );
  const title = `Change to ${converted} (${same ? `it is in ${own}` : `${about}${written}, in ${own}`})`;
  return {
    ...diagnostic,
    message,
    fixes: [fix(title, replace({ start, end: diagnostic.end }, String(converted)))],
  };
}
