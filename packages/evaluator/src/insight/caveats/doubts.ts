import type { FieldProfile } from '../../analysis/catalog.ts';
import { plainComparison } from '../../analysis/checks/comparisons.ts';
import { MEASURED_FIELD } from '../../analysis/field-unit.ts';
import { isLogic, OPERATORS } from '../../syntax/operators.ts';
import type { Expression } from '../../syntax/tree.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';

/** A reason why a result that counts may not show that this patient has the finding, now. */
export interface Doubt {
  readonly kind: 'negated' | 'possible' | 'relative' | 'hypothetical' | 'historical' | 'bound';
  readonly field: string;
  /** The field's values that raise it. */
  readonly values: RegExp;
  /** Follows a number of patients, where there is little room. */
  readonly label: string;
  /** What such results are. */
  readonly results: string;
  readonly example: string;
  /** Ends the name of a define that leaves them out. */
  readonly suffix: string;
}

export const DOUBTS: readonly Doubt[] = [
  {
    kind: 'negated',
    field: 'negation',
    values: /^negated$/i,
    label: 'negated',
    results: 'negated mentions',
    example: 'denies fever',
    suffix: 'NotNegated',
  },
  {
    kind: 'possible',
    field: 'negation',
    values: /^possible$/i,
    label: 'only possible',
    results: 'findings that are merely possible',
    example: 'cannot rule out sepsis',
    suffix: 'NotOnlyPossible',
  },
  {
    kind: 'relative',
    field: 'experiencer',
    values: /^(?:other|family.*)$/i,
    label: 'about a relative',
    results: 'mentions about a relative or someone else',
    example: 'mother had asthma',
    suffix: 'InPatient',
  },
  {
    kind: 'hypothetical',
    field: 'temporality',
    values: /^hypothetical$/i,
    label: 'hypothetical',
    results: 'hypothetical mentions',
    example: 'return if fever develops',
    suffix: 'NotHypothetical',
  },
  {
    kind: 'historical',
    field: 'temporality',
    values: /^(?:historical|previous)$/i,
    label: 'historical',
    results: 'historical mentions',
    example: 'history of pneumonia',
    suffix: 'NotHistorical',
  },
  {
    kind: 'bound',
    field: 'condition',
    values: /^(?:less|greater)_than(?:_or_equal)?$/i,
    label: 'on a bound',
    results: 'values that are a bound',
    example: 'temp < 101',
    suffix: 'NotABound',
  },
];

/** Which way a measurement could be from the stored number and then fail the test. */
function failingSides(written: Expression, negated = false): ('less' | 'greater')[] {
  const node = unwrap(written);
  if (node.kind === 'binary' && isLogic(node.operator)) {
    const flips = node.operator === 'NOT';
    return [...failingSides(node.left, negated), ...failingSides(node.right, negated !== flips)];
  }
  const fields = nodesOf(node).filter((each) => each.kind === 'field');
  if (!fields.some(({ field }) => MEASURED_FIELD.test(field.text))) return [];
  const plain = plainComparison(node);
  const operator = plain && (negated ? OPERATORS[plain.operator].opposite : plain.operator);
  if (operator?.startsWith('>')) return ['less'];
  return operator?.startsWith('<') ? ['greater'] : ['less', 'greater'];
}

/**
 * The stored values that raise the doubt for an operand with this test. `> 101` does settle
 * `value >= 100.4`, so a bound is in doubt only on the side that could fail. A value that the test
 * names was chosen, or left out, on purpose.
 */
export function doubtedValues(
  doubt: Doubt,
  profiles: readonly FieldProfile[],
  test: Expression | undefined,
): string[] {
  const named = (test ? nodesOf(test) : []).flatMap((node) => {
    const plain = plainComparison(node);
    return plain?.variable.field.text === doubt.field ? [plain.literal.value] : [];
  });
  const sides = test ? failingSides(test) : [];
  const texts = profiles.flatMap(({ commonTexts }) => commonTexts.map(({ text }) => text));
  return [...new Set(texts)]
    .filter((text) => doubt.values.test(text) && !named.includes(text))
    .filter(
      (text) => doubt.kind !== 'bound' || sides.some((side) => text.toLowerCase().startsWith(side)),
    );
}
