import { plainComparison } from '../../../analysis/checks/comparisons.ts';
import { fix, replace } from '../../../syntax/diagnostic.ts';
import type { Fix } from '../../../syntax/diagnostic.ts';
import type { Token } from '../../../syntax/lexer.ts';
import type { BinaryNode } from '../../../syntax/tree.ts';
import { nodesOf } from '../../../syntax/walk.ts';
import { numberOf } from '../../../values.ts';
import { REJECTS } from '../../check.ts';
import type { Difference, PortabilityCheck } from '../../check.ts';
import type { CheckedFile } from '../../checked-file.ts';
import { soundStatements } from '../../declarations.ts';
import { revealsWarning } from '../../rewrites/new-warnings.ts';
import type { WhereExpression } from '../../where-expression.ts';
import { numberText } from '../../../syntax/quoting.ts';

/** The same text between double quotes. Other escapes stay as they are written. */
function inDoubleQuotes({ text }: Token): string {
  const inner = text.slice(1, -1);
  return `"${inner.replace(/\\.|"/g, (found) => ({ '"': '\\"', "\\'": "'" })[found] ?? found)}"`;
}

const requoted = (token: Token): Fix =>
  fix('Use double quotes', replace(token, inDoubleQuotes(token)));

const isSingleQuoted = ({ kind, text }: Token): boolean => kind === 'text' && text.startsWith("'");

function inDeclarations(checked: CheckedFile): Difference[] {
  return soundStatements(checked).flatMap((statement) => {
    const end = (statement.kind === 'define' && statement.where?.start) || statement.end;
    return checked.text
      .tokensIn({ start: statement.start, end })
      .filter(isSingleQuoted)
      .map((at) => ({
        at,
        message:
          'ClarityNLP will reject the job, or lose the start of this text: it does not read single quotes. Use double quotes.',
        rewrite: requoted(at),
      }));
  });
}

/** `== 101` also matches the stored text "101.0", and `!= 101` passes over other text. */
function isSameAsNumber(
  checked: CheckedFile,
  where: WhereExpression,
  comparison: BinaryNode,
): boolean {
  const { variable, operator, literal } = plainComparison(comparison) ?? {};
  const number = numberOf(literal?.value) ?? -1;
  if (!variable || operator !== '==' || number < 0 || numberText(number) !== literal?.value)
    return false;
  const unquoted = `${checked.text.of(variable)} == ${number}`;
  const { spelledNumbers, min, max } = checked.facts.of(variable);
  const inRange = !checked.facts.isKnown(variable) || (min <= number && number <= max);
  return spelledNumbers === 0 && inRange && !revealsWarning(checked, where, comparison, unquoted);
}

/** Text that spells no number is refused in any quotes, and has a warning of its own. */
function inExpression(checked: CheckedFile, where: WhereExpression): Difference[] {
  return where.comparisons.flatMap((comparison) =>
    nodesOf(comparison).flatMap((node) => {
      if (node.kind !== 'text' || numberOf(node.value) === undefined) return [];
      const token = checked.text.tokensIn(node).find(isSingleQuoted);
      if (!token) return [];
      const rewrite = isSameAsNumber(checked, where, comparison)
        ? fix(`Compare with the number ${node.value}`, checked.text.replace(node, node.value))
        : requoted(token);
      const message = `${REJECTS}: it does not read single quotes. ${rewrite.title}.`;
      return [{ at: node, message, rewrite }];
    }),
  );
}

/** `['fever']`, `T.value == '101'` */
export const singleQuotes: PortabilityCheck = {
  code: 'claritynlp-single-quotes',
  find: (checked) => [
    ...inDeclarations(checked),
    ...checked.expressions.flatMap((where) => inExpression(checked, where)),
  ],
};
