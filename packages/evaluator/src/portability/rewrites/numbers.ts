import { changeTo } from '../../syntax/diagnostic.ts';
import type { Difference } from '../check.ts';
import type { CheckedFile } from '../checked-file.ts';
import { SMALLEST_FRACTION } from '../literals.ts';
import { numberText } from '../../syntax/quoting.ts';

/** A difference for each number whose spelling matches, with the plain spelling as its fix. */
export function findNumbers(
  { expressions, text }: CheckedFile,
  spelling: RegExp,
  trouble: string,
): Difference[] {
  return expressions
    .flatMap(({ nodes }) => nodes)
    .flatMap((node) => {
      if (node.kind !== 'number' || !spelling.test(text.slice(node))) return [];
      // Too small a number is refused in any spelling, and has a warning of its own.
      if (node.value > 0 && node.value < SMALLEST_FRACTION) return [];
      const plain = numberText(node.value);
      return [{ at: node, message: `${trouble} Write ${plain}.`, rewrite: changeTo(node, plain) }];
    });
}
