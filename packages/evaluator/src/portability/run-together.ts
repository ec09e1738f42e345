/** How ClarityNLP reads the words inside parentheses once it has dropped the spaces between them. */
import type { BinaryNode, Expression, ParenNode } from '../syntax/tree.ts';
import { excerpt } from '../wording.ts';
import { FINDS_NOBODY, REJECTS, returnsOthers } from './check.ts';
import { firstOperand } from './rewrites/arithmetic.ts';
import type { CheckedFile } from './checked-file.ts';
import { isLogicNode } from './where-expression.ts';
import { isMixedCase } from './vocabulary.ts';

/** What stands directly inside one pair of parentheses. `operators[i]` follows `operands[i]`. */
interface FlatLogic {
  readonly operands: Expression[];
  readonly operators: BinaryNode[];
}

/** With `opens`, the parentheses that it accepts are looked through. */
export function flattenLogic(root: Expression, opens?: (node: ParenNode) => boolean): FlatLogic {
  const flat: FlatLogic = { operands: [], operators: [] };
  const visit = (node: Expression): void => {
    if (node.kind === 'paren' && opens?.(node)) visit(node.inner);
    else if (node.kind === 'binary' && isLogicNode(node)) {
      visit(node.left);
      flat.operators.push(node);
      visit(node.right);
    } else flat.operands.push(node);
  };
  visit(root);
  return flat;
}

/** Whether the node stands for a name such as `hasRigorsANDhasDyspnea`, which has no parentheses. */
export function isRunTogether({ compilation }: CheckedFile, node: ParenNode): boolean {
  return compilation.file.source[node.start] !== '(';
}

function lastOperand(node: Expression): Expression {
  if (node.kind === 'sign') return lastOperand(node.operand);
  return node.kind === 'binary' ? lastOperand(node.right) : node;
}

/** Finds a define other than `name` that the text starts with. */
function prefixFinder({
  defines,
}: CheckedFile): (text: string, name: string) => string | undefined {
  const lengths = [...new Set([...defines.keys()].map(({ length }) => length))];
  return (text, name) =>
    lengths
      .map((length) => text.slice(0, length))
      .find((prefix) => prefix !== name && defines.has(prefix));
}

/**
 * What goes wrong in a pair of parentheses that holds logic, if anything. A name runs into all that
 * follows it, up to the next symbol. ClarityNLP splits such a word if it is only names, `AND` and
 * `OR`, takes the first define that fits at each step, and puts the outcome in parentheses.
 */
export function misreadingFinder(checked: CheckedFile): (node: ParenNode) => string | undefined {
  const { text } = checked;
  const otherPrefix = prefixFinder(checked);
  return (node) => {
    const { operands, operators } = flattenLogic(node.inner, (each) =>
      isRunTogether(checked, each),
    );
    const first = operands.findIndex((operand) => 'feature' in lastOperand(operand));
    const [head, ...rest] = operands.slice(first);
    if (first < 0 || !head || rest.length === 0) return undefined;

    const run = operators.slice(first);
    const words = run.map(({ operatorSpan }) => text.slice(operatorSpan));
    const reason = isRunTogether(checked, node) ? 'without spaces' : 'inside parentheses';
    if (head.kind !== 'feature') {
      return `ClarityNLP will reject the job or misread the field: ${reason} it runs ${text.of(lastOperand(head))} into the ${words[0]} after it.`;
    }
    const names = [head, ...rest].map((operand) => text.slice(firstOperand(operand)));
    const joined = (from: number, to: number): string =>
      names
        .slice(from, to)
        .map((name, i) => name + (words[from + i] ?? ''))
        .join('');
    const stop = rest.findIndex(({ kind }) => kind !== 'feature');
    const other = rest[stop] && firstOperand(rest[stop]);
    if (other?.kind === 'field') {
      const word = excerpt(joined(0, stop + 1) + other.feature.text);
      return `${returnsOthers(checked)}: ${reason} it runs the words together, and looks for a feature called ${word}.`;
    }
    if (other) {
      return `${REJECTS}: ${reason} it runs ${names[stop]} into the ${words[stop]} after it.`;
    }
    if (isRunTogether(checked, node) && words.some(isMixedCase)) {
      return `${REJECTS}: it splits a name only at an operator that is all upper or all lower case.`;
    }
    if (run.some(({ operator }) => operator === 'NOT')) {
      return `${FINDS_NOBODY}: ${reason} it cannot read NOT after a name.`;
    }
    const before = operators[first - 1]?.operator;
    const hasOr = run.some(({ operator }) => operator === 'OR');
    const ungrouped =
      operands.length > flattenLogic(node.inner).operands.length &&
      operators.some(({ operator }) => operator !== run[0]?.operator);
    if (before === 'NOT' || (before === 'AND' && hasOr) || ungrouped) {
      return `${returnsOthers(checked)}: ${reason} it runs the names from ${names[0]} on together, and groups them in its own way.`;
    }
    for (const [i, name] of names.entries()) {
      const prefix = otherPrefix(joined(i, i + 4), name);
      if (prefix !== undefined) {
        return `ClarityNLP will reject the job on some runs: ${reason} it can mistake ${name} for ${prefix}.`;
      }
    }
    return undefined;
  };
}
