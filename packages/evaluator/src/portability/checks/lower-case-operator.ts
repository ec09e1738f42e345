import { changeTo, fix } from '../../syntax/diagnostic.ts';
import type { PortabilityCheck } from '../check.ts';
import { flattenLogic, isRunTogether, misreadingFinder } from '../run-together.ts';
import { isLogicNode } from '../where-expression.ts';

/** `(A or B) AND T.value > 100`. ClarityNLP finds the `or` again, but then knows only `OR`. */
export const lowerCaseOperator: PortabilityCheck = {
  code: 'claritynlp-lower-case-operator',
  find: (checked) => {
    const { text } = checked;
    const misreading = misreadingFinder(checked);
    return checked.expressions
      .flatMap(({ mixed, nodes }) => (mixed ? nodes : []))
      .flatMap((node) => {
        // The fix for a misreading parts the names, and so mends this too.
        if (node.kind !== 'paren' || !isLogicNode(node.inner) || misreading(node)) return [];
        const { operands, operators } = flattenLogic(node.inner);
        const isName = (i: number): boolean => {
          const operand = operands[i];
          return (
            operand?.kind === 'feature' ||
            (operand?.kind === 'paren' && isRunTogether(checked, operand))
          );
        };
        const spaced = operands
          .map((operand, i) => `${text.slice(operand)} ${operators[i]?.operator ?? ''}`)
          .join(' ')
          .trim();
        return operators.flatMap(({ operator, operatorSpan: at }, i) => {
          const word = text.slice(at);
          if (word !== operator.toLowerCase() || !isName(i) || !isName(i + 1)) return [];
          const message = `ClarityNLP will stop evaluating the job here: in a define that also compares a field, it cannot read ${word} between names that stand in parentheses or run together. Write ${operator}.`;
          const rewrite = isRunTogether(checked, node)
            ? fix(`Change to (${spaced})`, text.replace(node, `(${spaced})`))
            : changeTo(at, operator);
          return [{ at, message, rewrite }];
        });
      });
  },
};
