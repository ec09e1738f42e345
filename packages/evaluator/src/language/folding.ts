import type { Compilation } from '../plan/compile.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { positionsIn } from '../syntax/position.ts';

/** Lines count from 1. The first stays in view when the range is folded. */
interface FoldingRange {
  readonly kind: 'statement' | 'text' | 'comment';
  readonly firstLine: number;
  readonly lastLine: number;
}

/** Statements, `"""` texts, block comments and runs of `//` lines that take several lines. */
export function folding({ file }: Compilation): FoldingRange[] {
  const positionOf = positionsIn(file.source);
  const rangeOf = (kind: FoldingRange['kind'], { start, end }: Span): FoldingRange => ({
    kind,
    firstLine: positionOf(start).line,
    lastLine: positionOf(end).line,
  });
  const ranges = file.statements.map((statement) => rangeOf('statement', statement));
  let run: FoldingRange | undefined;
  for (const [i, token] of file.tokens.entries()) {
    const range =
      token.kind === 'comment' || token.kind === 'text' ? rangeOf(token.kind, token) : undefined;
    const before = file.tokens[i - 1];
    const ownLine =
      token.text.startsWith('//') && (!before || positionOf(before.end).line !== range?.firstLine);
    const continued = ownLine && run && range?.firstLine === run.lastLine + 1 ? run : undefined;
    if (continued) ranges.pop();
    const whole = range && { ...range, firstLine: (continued ?? range).firstLine };
    if (whole) ranges.push(whole);
    run = ownLine ? whole : undefined;
  }
  return ranges
    .filter(({ firstLine, lastLine }) => lastLine > firstLine)
    .sort((a, b) => a.firstLine - b.firstLine)
    .filter(({ firstLine }, i, all) => all[i - 1]?.firstLine !== firstLine);
}
