import { tokenize } from '../syntax/lexer.ts';
import type { Token } from '../syntax/lexer.ts';
import { isComparison } from '../syntax/operators.ts';
import { withUnit } from '../units.ts';
import type { FeatureFacts } from './feature-facts.ts';

type Units = Pick<FeatureFacts, 'unitOf'>;

/** The unit of each number that is compared with a field, where neither side is calculated with. */
export function thresholdUnits(tokens: readonly Token[], { unitOf }: Units): Map<Token, string> {
  const units = new Map<Token, string>();
  const isArithmetic = (at: number): boolean => tokens[at]?.kind === 'operator';
  const unitAt = (at: number): string | undefined =>
    tokens[at + 1]?.text === '.'
      ? unitOf(tokens[at]?.text ?? '', tokens[at + 2]?.text ?? '')
      : undefined;
  for (const [at, { text }] of tokens.entries()) {
    if (!isComparison(text)) continue;
    const right = tokens[at + 1]?.text === '-' ? at + 2 : at + 1;
    const left =
      tokens[at - 2]?.text === '-' && !tokens[at - 3]?.kind.match(/name|number/) ? at - 2 : at - 1;
    const [number, unit, before, after] =
      tokens[right]?.kind === 'number'
        ? [tokens[right], unitAt(at - 3), at - 4, right + 1]
        : [tokens[at - 1], unitAt(at + 1), left - 1, at + 4];
    if (number?.kind === 'number' && unit && !isArithmetic(before) && !isArithmetic(after))
      units.set(number, unit);
  }
  return units;
}

/** NLPQL for reading, not for running: `Lesion.dimension_X >= 30 mm`. */
export function withUnits(nlpql: string, facts: Units): string {
  let text = nlpql;
  for (const [{ end }, unit] of [...thresholdUnits(tokenize(nlpql), facts)].toReversed()) {
    text = withUnit(text.slice(0, end), unit) + text.slice(end);
  }
  return text;
}
