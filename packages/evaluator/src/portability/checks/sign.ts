import { DROPS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findInArithmetic } from '../rewrites/arithmetic.ts';

/** `T.value > -5` */
export const sign: PortabilityCheck = {
  code: 'claritynlp-sign',
  find: (checked) =>
    findInArithmetic(
      checked,
      ({ kind }) => kind === 'sign',
      (fixable) =>
        `${DROPS}: it cannot read a sign. ${fixable ? 'Write the comparison without one.' : 'It reads 0 - 5 for -5, but only outside parentheses, in a define that is one comparison.'}`,
    ),
};
