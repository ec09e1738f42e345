import { spanOf } from '../../syntax/diagnostic.ts';
import { isLogic } from '../../syntax/operators.ts';
import type { Expression } from '../../syntax/tree.ts';
import { operandsOf } from '../../syntax/walk.ts';
import { INDENT } from './layout.ts';
import type { LineWriter } from './layout.ts';

/** The operands of a run of one logic operator, as written. */
function runOf(node: Expression): Expression[] {
  if (node.kind !== 'binary' || !isLogic(node.operator)) return [];
  return operandsOf(node, node.operator, ({ kind }) => kind === 'paren');
}

const startsLine = (layout: LineWriter, run: readonly Expression[], i: number): boolean =>
  i > 0 && layout.brokenBetween(run[i - 1]?.end ?? 0, run[i]?.start ?? 0);

function hasBreaks(layout: LineWriter, node: Expression): boolean {
  if (node.kind === 'paren') return hasBreaks(layout, node.inner);
  const run = runOf(node);
  return run.some((operand, i) => startsLine(layout, run, i) || hasBreaks(layout, operand));
}

const ROOM_FOR_OPERATOR = ' AND'.length;

/**
 * Lines end after logic operators. The author's own breaks stay while every line fits;
 * otherwise each operand gets a line. An operator that binds tighter is indented further.
 */
export function layOutExpression(
  layout: LineWriter,
  node: Expression,
  column: number,
  hang = 0,
): void {
  if (node.kind === 'paren') return layOutExpression(layout, node.inner, column + 1);
  const run = runOf(node);
  let lineStart: Expression = node;
  const keep = run.every((operand, i) => {
    if (startsLine(layout, run, i)) lineStart = operand;
    const room = i < run.length - 1 ? ROOM_FOR_OPERATOR : 1;
    return (
      layout.fits(spanOf(lineStart, operand), column + hang, room) && !hasBreaks(layout, operand)
    );
  });
  for (const [i, operand] of run.entries()) {
    const indent = i > 0 ? column + hang : column;
    if (i > 0 && (!keep || startsLine(layout, run, i))) layout.breaks.set(operand.start, indent);
    if (!keep) layOutExpression(layout, operand, indent, INDENT);
  }
}
