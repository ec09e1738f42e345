import type { BinaryNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { excerpt } from '../../wording.ts';
import { DROPS } from '../check.ts';
import type { Finding, PortabilityCheck } from '../check.ts';
import { comparesText } from '../guard.ts';
import { survivesWithoutSpaces } from '../rewrites/arithmetic.ts';
import { joinedInPlace } from '../rewrites/joined.ts';
import type { Scope } from '../scope.ts';
import type { Site } from '../site.ts';

function finding({ text }: Scope, site: Site, node: BinaryNode): Finding {
  const trouble = `${DROPS}: it cannot read !=.`;
  if (comparesText(node)) {
    return { at: node, message: `${trouble} Nor can it compare with text, true or false.` };
  }
  const message = `${trouble} Say "less or greater" with <, OR and >.`;
  // `!= "101"` also holds for any other text, which `<` and `>` do not.
  const quoted = [node.left, node.right].some((side) => unwrap(side).kind === 'text');
  if (quoted || !survivesWithoutSpaces(node)) return { at: node, message };
  const parts = ['<', '>'].map((order) => `${text.of(node.left)} ${order} ${text.of(node.right)}`);
  const joined = joinedInPlace(site, node, 'OR', parts);
  const rewrite = { title: `Change to ${excerpt(joined)}`, edits: [text.replace(node, joined)] };
  return { at: node, message, rewrite };
}

/** `T.value != 101` */
export const notEqual: PortabilityCheck = {
  code: 'claritynlp-not-equal',
  find: (scope) =>
    scope.sites.flatMap((site) =>
      site.comparisons
        .filter(({ operator }) => operator === '!=')
        .map((node) => finding(scope, site, node)),
    ),
};
