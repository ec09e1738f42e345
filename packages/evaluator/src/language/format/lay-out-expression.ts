import { spanOf } from '../../syntax/diagnostic.ts';
import { isLogic } from '../../syntax/operators.ts';
import type { Expression } from '../../syntax/tree.ts';
import { childrenOf, operandsOf } from '../../syntax/walk.ts';
import { INDENT } from './layout.ts';
import type { LineWriter } from './layout.ts';

/** The operands that may each start a line: a run of one logic operator, a list, or two sides. */
function runOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'binary':
      return isLogic(node.operator)
        ? operandsOf(node, node.operator, ({ kind }) => kind === 'paren')
        : [];
    case 'time':
    case 'days':
    case 'atLeast':
      return childrenOf(node);
    case 'paren':
    case 'sign':
    case 'number':
    case 'text':
    case 'boolean':
    case 'feature':
    case 'field':
    case 'missing':
      return [];
  }
}

const startsLine = (layout: LineWriter, run: readonly Expression[], i: number): boolean =>
  i > 0 && layout.brokenBetween(run[i - 1]?.end ?? 0, run[i]?.start ?? 0);

function hasBreaks(layout: LineWriter, node: Expression): boolean {
  if (node.kind === 'paren') return hasBreaks(layout, node.inner);
  const run = runOf(node);
  if (node.kind === 'atLeast' && layout.brokenBetween(node.start, run[0]?.start ?? 0)) return true;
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
  if (node.kind === 'atLeast') {
    // A list stays on one line, or each of its operands gets a line.
    if (!hasBreaks(layout, node) && layout.fits(node, column + hang, ROOM_FOR_OPERATOR)) return;
    for (const operand of run) {
      layout.breaks.set(operand.start, column + INDENT);
      layOutExpression(layout, operand, column + INDENT, INDENT);
    }
    return;
  }
  let lineStart: Expression = node;
  const keep = run.every((operand, i) => {
    if (startsLine(layout, run, i)) lineStart = operand;
    const words = node.kind === 'days' || (node.kind === 'time' && i === 0);
    const room = words
      ? layout.width(node.operatorSpan) + 2
      : i < run.length - 1
        ? ROOM_FOR_OPERATOR
        : 1;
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
