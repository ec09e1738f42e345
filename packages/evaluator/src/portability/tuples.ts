import type { ObjectEntry, Value } from '../syntax/tree.ts';
import type { CheckedFile } from './checked-file.ts';
import type { WhereExpression } from './where-expression.ts';

interface TupleDefine {
  readonly where: WhereExpression;
  readonly tuple: Value;
  readonly entries: readonly ObjectEntry[];
}

export function tupleDefines({ expressions }: CheckedFile): TupleDefine[] {
  return expressions.flatMap((where) => {
    const { tuple } = where.statement;
    return tuple?.kind === 'object' ? [{ where, tuple, entries: tuple.entries }] : [];
  });
}

/** ClarityNLP evaluates the condition under a working name, and renames the rows as it fills them in. */
export function leavesUnfinished({ define: { name } }: WhereExpression): string {
  return `ClarityNLP will leave the rows of ${name} under the name ${name}_Step1, with no tuple`;
}
