import { descriptiveName } from '../../analysis/descriptive-name.ts';
import { operatorWords } from '../../syntax/time-words.ts';
import type { AtLeastNode } from '../../syntax/tree.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';
import { counted } from '../../wording.ts';
import type { PortabilityCheck } from '../check.ts';
import type { CheckedFile } from '../checked-file.ts';
import type { NewDefines } from '../rewrites/define-extractor.ts';
import type { Rewrite } from '../rewrites/rewrite.ts';
import type { WhereExpression } from '../where-expression.ts';

/** Enough for 5 of 9, and half of what one expression may have. */
const MOST_NAMES = 1000;
const MOST_ON_ONE_LINE = 3;

/** Every way to choose `count` of the items, in order. */
function* combinations(items: readonly string[], count: number): Generator<string[]> {
  if (count === 0) yield [];
  for (let first = 0; count > 0 && first + count <= items.length; first++) {
    for (const rest of combinations(items.slice(first + 1), count - 1))
      yield [items[first] ?? '', ...rest];
  }
}

function combinationCount(items: number, count: number): number {
  let ways = 1;
  for (let i = 1; i <= Math.min(count, items - count); i++) ways = (ways * (items - i + 1)) / i;
  return Math.round(ways);
}

/** An `OR` of `AND`s over names. Side by side, two comparisons on one feature would become one test. */
function spelledOut(
  { text, extractor }: CheckedFile,
  where: WhereExpression,
  node: AtLeastNode,
): Rewrite | undefined {
  const { operands } = node;
  const count = node.count.value;
  const ways = combinationCount(operands.length, count);
  // In another define, the name of this one would no longer mean its task.
  const namesOwnTask = operands.some(
    (operand) =>
      unwrap(operand).kind !== 'feature' &&
      nodesOf(operand).some((each) => 'feature' in each && each.feature.text === where.define.name),
  );
  if (ways * count > MOST_NAMES || namesOwnTask) return undefined;
  const added: NewDefines = new Map();
  const names = operands.map((written) => {
    const operand = unwrap(written);
    if (operand.kind === 'feature') return operand.feature.text;
    // Names that were run together are one word, whose parts have no tokens of their own.
    const body = text.of(operand) || text.of(written);
    return extractor.nameFor(where, body, descriptiveName(operand, true), added);
  });
  const alternatives = Array.from(combinations(names, count), (each) =>
    ways > 1 && count > 1 ? `(${each.join(' AND ')})` : each.join(' AND '),
  );
  const gap = count > 1 && ways > MOST_ON_ONE_LINE ? `${text.newline}        ` : ' ';
  const logic = alternatives.join(`${gap}OR `);
  const bare = where.isWhole(node) || operands.length === 1;
  const title = `Write out its ${counted(ways, 'combination')}`;
  return extractor.rewrite(
    title,
    where,
    where.withParentheses(node),
    bare ? logic : `(${logic})`,
    added,
  );
}

/** `AT LEAST 2 OF (A, B, C)` */
export const atLeast: PortabilityCheck = {
  code: 'claritynlp-at-least',
  find: (checked) =>
    checked.extended.flatMap((where) =>
      where.nodes.flatMap((node) => {
        if (node.kind !== 'atLeast') return [];
        const rewrite = spelledOut(checked, where, node);
        const advice = rewrite
          ? `Written out with AND and OR it gives the same ${checked.compilation.context}s, in other rows.`
          : 'Run this define here; nlpql run --write stores its rows where ClarityNLP finds them.';
        const message = `ClarityNLP cannot run ${operatorWords(node)}: it is the workbench's addition to NLPQL. ${advice}`;
        return [{ at: node.operatorSpan, message, rewrite }];
      }),
    ),
};
