import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findNumbers } from '../rewrites/numbers.ts';

/** `1e2` */
export const exponent: PortabilityCheck = {
  code: 'claritynlp-exponent',
  find: (checked) =>
    findNumbers(checked, /^\d+e/i, `${REJECTS}: it reads an exponent only after a decimal point.`),
};
