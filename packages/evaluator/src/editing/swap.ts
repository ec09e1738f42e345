import { applyEdits, replace } from '../syntax/diagnostic.ts';
import type { Span, TextEdit } from '../syntax/diagnostic.ts';
import { PRECEDENCE } from '../syntax/operators.ts';
import type { SourceFile } from '../syntax/tree.ts';
import { lineEndAfter, linesAbove } from './comments.ts';
import { precedenceOf } from './part.ts';
import type { CompoundPart, Part } from './part.ts';
import { spaced } from './rewrite-words.ts';

/** The text with two neighbours in each other's place. Comments on their own lines go with them. */
export function swapParts(
  file: SourceFile,
  parent: CompoundPart,
  first: Part,
  second: Part,
): string {
  const { source } = file;
  const slice = ({ start, end }: Span): string => source.slice(start, end);
  const [a, b] = [first.outer, second.outer];
  if (!a || !b) return source;
  // A range such as `L.x > 5 AND L.x < 9` needs no parentheses only while it comes first.
  const isOpen =
    first.parentheses === 0 &&
    precedenceOf(first) <= Math.min(PRECEDENCE.not, precedenceOf(parent));
  const moved = isOpen && parent.kind !== 'atLeast' ? `(${slice(a)})` : slice(a);
  const exchange = (x: Span | undefined, y: Span | undefined): TextEdit[] =>
    x && y ? [replace(x, slice(y)), replace(y, slice(x))] : [];
  const [aboveA, aboveB] = [linesAbove(file, a.start), linesAbove(file, b.start)];
  const besideA = lineEndAfter(file, a.end);
  const indented = (lines: Span, other: Span): TextEdit => {
    const indent = /[ \t]*$/.exec(source.slice(Math.max(0, lines.end - 200), lines.end))?.[0] ?? '';
    return replace(lines, slice(other).replace(/(?<=[\r\n])(?!\n)[ \t]*/g, indent));
  };
  // A line that one shares with a parenthesis of the other is not its own.
  return applyEdits(source, [
    ...(aboveA && aboveB && aboveB.start > a.end
      ? [indented(aboveA, aboveB), indented(aboveB, aboveA)]
      : []),
    spaced(source, replace(a, slice(b))),
    spaced(source, replace(b, moved)),
    ...(besideA && besideA.end < b.start ? exchange(besideA, lineEndAfter(file, b.end)) : []),
  ]);
}
