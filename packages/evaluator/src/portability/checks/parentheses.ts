import { fix, insert } from '../../syntax/diagnostic.ts';
import type { TextEdit } from '../../syntax/diagnostic.ts';
import type { Expression, ParenNode } from '../../syntax/tree.ts';
import type { PortabilityCheck } from '../check.ts';
import type { Rewrite } from '../rewrites/rewrite.ts';
import { isRunTogether, flattenLogic, misreadingFinder } from '../run-together.ts';
import type { CheckedFile } from '../checked-file.ts';
import { isLogicNode } from '../where-expression.ts';
import type { WhereExpression } from '../where-expression.ts';

function spelledOut({ text }: CheckedFile, names: ParenNode): TextEdit {
  const { operands, operators } = flattenLogic(names.inner);
  const words = operands.map(
    (operand, i) => `(${text.slice(operand)})${operators[i] ? ` ${operators[i].operator} ` : ''}`,
  );
  return text.replace(names, `(${words.join('')})`);
}

function removals(checked: CheckedFile, node: Expression): TextEdit[] {
  if (node.kind !== 'paren' || isRunTogether(checked, node)) return [];
  const { start, end } = node;
  const touchesWhere = /\w/.test(checked.text.slice({ start: start - 1, end: start }));
  return [
    { start, end: start + 1, text: touchesWhere ? ' ' : '' },
    ...removals(checked, node.inner),
    { start: end - 1, end, text: '' },
  ];
}

/** None of these changes the parse tree. */
function separate(checked: CheckedFile, where: WhereExpression, node: ParenNode): Rewrite {
  if (isRunTogether(checked, node)) return fix('Separate the names', spelledOut(checked, node));
  if (where.isWhole(node)) return fix('Remove the parentheses', ...removals(checked, where.root));
  const edits = flattenLogic(node.inner).operands.flatMap((operand) => {
    if (operand.kind !== 'paren') return [insert(operand.start, '('), insert(operand.end, ')')];
    return isRunTogether(checked, operand) ? [spelledOut(checked, operand)] : [];
  });
  return { title: 'Put each operand in parentheses', edits };
}

/** ClarityNLP drops the spaces inside parentheses, and does not always guess the words back. */
export const parentheses: PortabilityCheck = {
  code: 'claritynlp-parentheses',
  find: (checked) => {
    const misreading = misreadingFinder(checked);
    return checked.expressions.flatMap((where) =>
      where.nodes.flatMap((node) => {
        if (node.kind !== 'paren' || !isLogicNode(node.inner)) return [];
        const trouble = misreading(node);
        if (trouble === undefined) return [];
        const rewrite = separate(checked, where, node);
        return [{ at: node, message: `${trouble} ${rewrite.title}.`, rewrite }];
      }),
    );
  },
};
