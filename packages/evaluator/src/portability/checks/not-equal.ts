import type { BinaryNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { excerpt } from '../../wording.ts';
import { DROPS } from '../check.ts';
import type { Difference, PortabilityCheck } from '../check.ts';
import { comparesText } from '../number-guard.ts';
import { survivesWithoutSpaces } from '../rewrites/arithmetic.ts';
import { joinedInPlace } from '../rewrites/join-comparisons.ts';
import type { CheckedFile } from '../checked-file.ts';
import type { WhereExpression } from '../where-expression.ts';

function difference(
  { text, extractor }: CheckedFile,
  where: WhereExpression,
  node: BinaryNode,
): Difference {
  const trouble = `${DROPS}: it cannot read !=.`;
  if (comparesText(node)) {
    return { at: node, message: `${trouble} Nor can it compare with text, true or false.` };
  }
  const message = `${trouble} Say "less or greater" with <, OR and >.`;
  // `!= "101"` also holds for any other text, which `<` and `>` do not.
  const quoted = [node.left, node.right].some((side) => unwrap(side).kind === 'text');
  if (quoted || !survivesWithoutSpaces(node)) return { at: node, message };
  const parts = ['<', '>'].map((order) => `${text.of(node.left)} ${order} ${text.of(node.right)}`);
  const joined = joinedInPlace(where, node, 'OR', parts);
  if (where.losesGrouping(node)) {
    return { at: node, message, rewrite: extractor.extractChanged(where, node, joined) };
  }
  const rewrite = { title: `Change to ${excerpt(joined)}`, edits: [text.replace(node, joined)] };
  return { at: node, message, rewrite };
}

/** `T.value != 101` */
export const notEqual: PortabilityCheck = {
  code: 'claritynlp-not-equal',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      where.comparisons
        .filter(({ operator }) => operator === '!=')
        .map((node) => difference(checked, where, node)),
    ),
};
