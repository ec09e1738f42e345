import { comparisonsIn } from '../../analysis/checks/comparisons.ts';
import { subclausesOf, visitClause } from '../../plan/clause.ts';
import type { Clause, DefineClause, LogicClause } from '../../plan/clause.ts';
import { printExpression } from '../../syntax/print.ts';
import type { Expression } from '../../syntax/tree.ts';
import type { Rewrite } from './rewrite.ts';
import type { CheckedFile } from '../checked-file.ts';
import type { WhereExpression } from '../where-expression.ts';
import { survivesWithoutSpaces } from './arithmetic.ts';
import type { NewDefines } from './define-extractor.ts';
import { descriptiveName } from '../../analysis/descriptive-name.ts';
import { causeNewWarning, revealsWarning } from './new-warnings.ts';

/** More new defines than this are no help to a reader. */
const MOST_PARTS = 12;

/** A name or a math subexpression, or logic over those. */
type Part = string | Expression | { readonly operator: string; readonly parts: readonly Part[] };

/** The clause in terms of the tasks' own fields. The right side of a `NOT` stays as it is written. */
function partOf(clause: Clause, givesRows: boolean): Part {
  const logic = ({ kind, operands }: LogicClause): Part => ({
    operator: kind,
    parts: operands.map((operand, i) => partOf(operand, givesRows && (kind !== 'NOT' || i === 0))),
  });
  const unchecked = (): never => {
    throw new TypeError('An expression with time or counts is not checked');
  };
  return visitClause<Part>(clause, {
    leaf: ({ leaf, name }) => leaf.expression ?? name,
    define: ({ body, math, name }) => (givesRows ? partOf(body, true) : (math?.node ?? name)),
    AND: logic,
    OR: logic,
    NOT: logic,
    atLeast: unchecked,
    time: unchecked,
    days: unchecked,
  });
}

function operandsIn(part: Part): (string | Expression)[] {
  return typeof part === 'object' && 'parts' in part ? part.parts.flatMap(operandsIn) : [part];
}

/** Whether it reads a task that shares its name with an expression, which no other define can name. */
function readsHiddenTask(checked: CheckedFile, clause: Clause): boolean {
  if (clause.kind === 'leaf')
    return checked.defines.get(clause.leaf.feature)?.kind === 'expression';
  return subclausesOf(clause).some((each) => readsHiddenTask(checked, each));
}

function isPortable(math: Expression): boolean {
  const comparisons = comparisonsIn(math);
  return comparisons.length === 1 || comparisons.every(survivesWithoutSpaces);
}

/**
 * `D.value > 102` in terms of the tasks behind D. Each math subexpression gets a define of its own,
 * because side by side two on one feature would become one.
 */
export function repeatConditionOnTasks(
  checked: CheckedFile,
  where: WhereExpression,
  node: Expression,
  clause: DefineClause,
): Rewrite | undefined {
  if (readsHiddenTask(checked, clause)) return undefined;
  const whole = partOf(clause, true);
  const operands = operandsIn(whole);
  const maths = operands.filter((operand) => typeof operand !== 'string');
  if (operands.length > MOST_PARTS || !maths.every(isPortable)) return undefined;
  const bodies = maths.map((math) => printExpression(math));
  if (causeNewWarning(checked.compilation, bodies)) return undefined;

  const added: NewDefines = new Map();
  const alone = where.isWhole(node);
  const print = (part: Part, outermost: boolean): string => {
    if (typeof part === 'string') return part;
    if ('parts' in part) {
      const text = part.parts.map((each) => print(each, false)).join(` ${part.operator} `);
      return outermost && alone ? text : `(${text})`;
    }
    const body = printExpression(part);
    return outermost && alone
      ? body
      : checked.extractor.nameFor(
          where,
          body,
          descriptiveName(
            part,
            where.inParentheses(where.withParentheses(node)) ||
              (!outermost && (!alone || operands.length > 2)),
          ),
          added,
        );
  };
  const replacement = print(whole, true);
  if (!alone && revealsWarning(checked, where, node, replacement)) return undefined;
  const title = `Repeat the condition of ${clause.name} on its task`;
  return checked.extractor.rewrite(title, where, where.withParentheses(node), replacement, added);
}
