import type { Expression } from '../../syntax/tree.ts';
import { nodesOf } from '../../syntax/walk.ts';
import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { isOutOfRange, literalOf } from '../literals.ts';
import { rescaled } from '../rewrites/rescale.ts';

/** `T.value > 0.00001`, `T.value < 1.0e16`, `T.value > 1 / 100000` */
export const numberRange: PortabilityCheck = {
  code: 'claritynlp-number-range',
  find: (checked) => {
    const isTrouble = (node: Expression): boolean => isOutOfRange(literalOf(checked.text, node));
    return checked.expressions.flatMap((where) =>
      where.comparisons.flatMap((comparison) =>
        where
          .literalsIn(comparison)
          .filter((literal) => nodesOf(literal).some(isTrouble))
          .map((at) => {
            const small = nodesOf(at).some(
              (node) => isTrouble(node) && Math.abs(literalOf(checked.text, node)?.value ?? 1) < 1,
            );
            const trouble = small
              ? 'a number between 0 and 0.0001, written or worked out. Multiply both sides'
              : 'a number with a point from 1e16 up, written or worked out. Write it in digits, with no point';
            const message = `${REJECTS}: it cannot read ${trouble}.`;
            return { at, message, rewrite: rescaled(checked, where, comparison, at) };
          }),
      ),
    );
  },
};
