import type { PortabilityCheck } from '../check.ts';
import { definedNames, findBadNames, operandNames } from '../rewrites/rename.ts';
import { isTemporaryName } from '../vocabulary.ts';

/** `math_0_0`: what ClarityNLP calls the parts of a mixed expression when it stores them. */
export const temporaryName: PortabilityCheck = {
  code: 'claritynlp-temporary-name',
  find: (checked) =>
    findBadNames(
      checked,
      [...definedNames(checked), ...operandNames(checked)].filter(({ text }) =>
        isTemporaryName(text),
      ),
      (name) =>
        `ClarityNLP can return other ${checked.compilation.context}s: it stores its own working results under names like ${name}, and would mix them with these.`,
    ),
};
