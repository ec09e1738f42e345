import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findInArithmetic, isPlus } from '../rewrites/arithmetic.ts';

/** `T.value > 100 + 1` */
export const plus: PortabilityCheck = {
  code: 'claritynlp-plus',
  find: (checked) =>
    findInArithmetic(
      checked,
      isPlus,
      (fixable) =>
        `${REJECTS}: it cannot add. ${fixable ? 'Write the sum as one number.' : 'Write the comparison without +, for instance by changing the threshold.'}`,
    ),
};
