import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findInArithmetic, losesSpaces, subtractsNumber } from '../rewrites/arithmetic.ts';

/** `(T.value - 32) * 5 / 9 > 38` */
export const minus: PortabilityCheck = {
  code: 'claritynlp-minus',
  find: (checked) =>
    findInArithmetic(
      checked,
      (node, where) => subtractsNumber(node) && losesSpaces(where, node),
      (fixable) =>
        `${REJECTS}: it cannot subtract a number inside parentheses, or in a define that has AND, OR or NOT. ${fixable ? 'Write the comparison another way.' : 'Change the threshold instead of subtracting.'}`,
    ),
};
