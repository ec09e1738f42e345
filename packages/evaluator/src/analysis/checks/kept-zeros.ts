import { fix, replace, warning } from '../../syntax/diagnostic.ts';
import { hasLeadingZero } from '../../text-equality.ts';
import { numberOf } from '../../values.ts';
import { counted } from '../../wording.ts';
import { exactProfiles } from './check.ts';
import type { Check } from './check.ts';
import { comparisonsIn, plainComparison } from './comparisons.ts';

/** `Dx.code == "042"` is compared with text: a field that holds the number 42 has lost the zero. */
export const keptZeros: Check = (input) =>
  input.analyses
    .flatMap(({ folded }) => comparisonsIn(folded))
    .flatMap((node) => plainComparison(node) ?? [])
    .flatMap(({ variable: { feature, field }, literal }) => {
      const number =
        literal.kind === 'text' && hasLeadingZero(literal.value)
          ? numberOf(literal.value)
          : undefined;
      if (number === undefined) return [];
      const profiles = exactProfiles(input, feature.text, field.text) ?? [];
      const stored = profiles.reduce((sum, each) => sum + each.numbers - each.spelledNumbers, 0);
      if (stored === 0) return [];
      const message = `${feature.text}.${field.text} is stored as a number in ${counted(stored, 'result')}, so its leading zeros may have been lost, and no number equals "${literal.value}". Import the codes as text, or compare with ${number}.`;
      const asNumber = fix(`Compare with the number ${number}`, replace(literal, String(number)));
      return [warning('lost-zeros', literal, message, asNumber)];
    });
