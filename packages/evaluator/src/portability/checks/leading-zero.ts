import { DROPS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findNumbers } from '../rewrites/numbers.ts';

/** `007` */
export const leadingZero: PortabilityCheck = {
  code: 'claritynlp-leading-zero',
  find: (checked) =>
    findNumbers(checked, /^0\d+$/, `${DROPS}: it cannot read a number with a leading zero.`),
};
