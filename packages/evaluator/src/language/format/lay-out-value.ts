import { spanOf } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/diagnostic.ts';
import type { Value } from '../../syntax/tree.ts';
import { INDENT } from './layout.ts';
import type { LineWriter } from './layout.ts';

/** The one list or object of a call, whose brackets stay beside the call's own. */
function hugged(value: Value): Value | undefined {
  const [only, other] = value.kind === 'call' ? value.items : [];
  return !other && (only?.kind === 'object' || only?.kind === 'list') ? only : undefined;
}

/** An object always takes several lines, and a list does when its author began it so. */
function mustBreak(layout: LineWriter, value: Value): boolean {
  if (value.kind === 'object') return value.entries.length > 0;
  if (value.kind !== 'list' && value.kind !== 'call') return false;
  const [first] = value.items;
  if (first && !hugged(value) && layout.brokenBetween(value.start, first.start)) return true;
  return value.items.some((item) => mustBreak(layout, item));
}

export function staysOnLine(layout: LineWriter, value: Value, column: number): boolean {
  return layout.fits(value, column) && !mustBreak(layout, value);
}

/** `indent` is that of the line where the value starts, and `column` is where it starts. */
export function layOutValue(
  layout: LineWriter,
  value: Value,
  indent: number,
  column = indent,
): void {
  if (value.kind === 'join' || staysOnLine(layout, value, column)) return;
  const only = hugged(value);
  if (only) {
    const opening = layout.width({ start: value.start, end: only.start });
    return layOutValue(layout, only, indent, column + opening + 1);
  }
  const inner = indent + INDENT;
  const entries = value.kind === 'object' ? value.entries : [];
  for (const entry of entries) {
    layout.breaks.set(entry.key.start, inner);
    layOutValue(layout, entry.value, inner, inner + layout.width(entry.key) + ': '.length);
  }
  // Terms share a line for as long as they fit, and the author's own breaks stay.
  const items = 'items' in value ? value.items : [];
  let line: Span | undefined;
  for (const item of items) {
    const shares =
      line &&
      !('items' in item || 'entries' in item) &&
      !layout.brokenBetween(line.end, item.start) &&
      layout.fits(spanOf(line, item), inner);
    if (!shares) layout.breaks.set(item.start, inner);
    layOutValue(layout, item, inner);
    line =
      'items' in item || 'entries' in item ? undefined : spanOf(shares && line ? line : item, item);
  }
  if (entries.length + items.length > 0) layout.breaks.set(value.end - 1, indent);
}
