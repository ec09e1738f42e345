import { isComparison, isLogic, OPERATORS } from '../syntax/operators.ts';
import type { ComparisonOperator } from '../syntax/operators.ts';
import { printExpression } from '../syntax/print.ts';
import type { Expression } from '../syntax/tree.ts';
import { operandsOf, rewrite, unwrap } from '../syntax/walk.ts';
import { withUnit } from '../units.ts';
import type { FeatureFacts } from './feature-facts.ts';

interface Line {
  readonly text: string;
  readonly parts: readonly Line[];
}

interface Words {
  /** As part of a sentence. */
  readonly text: string;
  /** As a nested list. */
  readonly phrase: Line;
}

const LITERALS = ['number', 'text', 'boolean'];

/** A comparison with any lone literal on its right. */
function sidesOf(node: Expression): [Expression, ComparisonOperator, Expression] | undefined {
  if (node.kind !== 'binary' || !isComparison(node.operator)) return undefined;
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  return LITERALS.includes(left.kind)
    ? [right, OPERATORS[node.operator].mirror, left]
    : [left, node.operator, right];
}

const withoutFeature = (side: Expression): string =>
  printExpression(
    rewrite(side, (node) =>
      node.kind === 'field' ? { ...node, feature: { ...node.feature, text: '' } } : node,
    ),
  );

/** The right side of a comparison, with the unit of a field that it is a threshold of. */
function amountInWords(left: Expression, right: Expression, { unitOf }: FeatureFacts): string {
  const isThreshold = left.kind === 'field' && right.kind === 'number';
  return withUnit(
    withoutFeature(right),
    isThreshold ? unitOf(left.feature.text, left.field.text) : undefined,
  );
}

function testInWords(written: Expression, facts: FeatureFacts): Words {
  const node = unwrap(written);
  if (node.kind !== 'binary' || !isLogic(node.operator)) {
    const [left, operator, right] = sidesOf(node) ?? [node, '==', node];
    const text = `${withoutFeature(left)} is ${OPERATORS[operator].after.is} ${amountInWords(left, right, facts)}`;
    return { text, phrase: { text, parts: [] } };
  }
  const operands = operandsOf(node, node.operator).map((each) => testInWords(each, facts));
  const texts = operands.map(({ text, phrase }) => (phrase.parts.length > 0 ? `(${text})` : text));
  const parts = operands.map(({ phrase }) => phrase);
  switch (node.operator) {
    case 'NOT': {
      const barred = parts
        .slice(1)
        .map((part) => ({ ...part, text: `it is not true that ${part.text}` }));
      const phrase = { text: 'all of these are true', parts: [...parts.slice(0, 1), ...barred] };
      return { text: texts.join(' and it is not true that '), phrase };
    }
    case 'AND':
      return { text: texts.join(' and '), phrase: { text: 'all of these are true', parts } };
    case 'OR':
      return { text: texts.join(' or '), phrase: { text: 'at least one of these is true', parts } };
  }
}

/** `an Ecog`, `an LVEF`, `a Urine`: capitals are read letter by letter. */
function withArticle(name: string): string {
  const spelled = /^[A-Z](?![a-z])/.test(name);
  const vowel = spelled ? /^[AEFHILMNORSX]/ : /^(?:[aeio]|u(?![b-z][aeiou]))/i;
  return `${vowel.test(name) ? 'an' : 'a'} ${name}`;
}

/** A result that passes a math subexpression. A `short` one has no grouping that could be misread. */
export function resultInWords(
  feature: string,
  test: Expression,
  facts: FeatureFacts,
): Words & { short: boolean } {
  const [left, operator = '==', right] = sidesOf(unwrap(test)) ?? [];
  if (left?.kind === 'field' && right && LITERALS.includes(right.kind)) {
    const text = `${withArticle(feature)} ${left.field.text} ${OPERATORS[operator].after.noun} ${amountInWords(left, right, facts)}`;
    return { text, phrase: { text, parts: [] }, short: true };
  }
  const { text, phrase } = testInWords(test, facts);
  const lead = `${withArticle(feature)} result in which`;
  const whole = { ...phrase, text: `${lead} ${phrase.text}` };
  return { text: `${lead} ${text}`, phrase: whole, short: phrase.parts.length === 0 };
}
