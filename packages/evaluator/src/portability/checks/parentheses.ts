import { fix, insert } from '../../syntax/diagnostic.ts';
import type { TextEdit } from '../../syntax/diagnostic.ts';
import type { Expression, ParenNode } from '../../syntax/tree.ts';
import type { PortabilityCheck, Rewrite } from '../check.ts';
import { isRunTogether, levelOf, misreadingOf } from '../run-together.ts';
import type { Scope } from '../scope.ts';
import { isLogicNode } from '../site.ts';
import type { Site } from '../site.ts';

function spelledOut({ text }: Scope, names: ParenNode): TextEdit {
  const { operands, operators } = levelOf(names.inner);
  const words = operands.map(
    (operand, i) => `(${text.slice(operand)})${operators[i] ? ` ${operators[i].operator} ` : ''}`,
  );
  return text.replace(names, `(${words.join('')})`);
}

function removals(scope: Scope, node: Expression): TextEdit[] {
  if (node.kind !== 'paren' || isRunTogether(scope, node)) return [];
  const { start, end } = node;
  const touchesWhere = /\w/.test(scope.text.slice({ start: start - 1, end: start }));
  return [
    { start, end: start + 1, text: touchesWhere ? ' ' : '' },
    ...removals(scope, node.inner),
    { start: end - 1, end, text: '' },
  ];
}

/** None of these changes the parse tree. */
function separate(scope: Scope, site: Site, node: ParenNode): Rewrite {
  if (isRunTogether(scope, node)) return fix('Separate the names', spelledOut(scope, node));
  if (site.isWhole(node)) return fix('Remove the parentheses', ...removals(scope, site.root));
  const edits = levelOf(node.inner).operands.flatMap((operand) => {
    if (operand.kind !== 'paren') return [insert(operand.start, '('), insert(operand.end, ')')];
    return isRunTogether(scope, operand) ? [spelledOut(scope, operand)] : [];
  });
  return { title: 'Put each operand in parentheses', edits };
}

/** ClarityNLP drops the spaces inside parentheses, and does not always guess the words back. */
export const parentheses: PortabilityCheck = {
  code: 'claritynlp-parentheses',
  find: (scope) => {
    const misreading = misreadingOf(scope);
    return scope.sites.flatMap((site) =>
      site.nodes.flatMap((node) => {
        if (node.kind !== 'paren' || !isLogicNode(node.inner)) return [];
        const trouble = misreading(node);
        if (trouble === undefined) return [];
        const rewrite = separate(scope, site, node);
        return [{ at: node, message: `${trouble} ${rewrite.title}.`, rewrite }];
      }),
    );
  },
};
