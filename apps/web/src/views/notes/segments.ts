import type { Span } from '@nlpql/evaluator';

export interface Segment<Mark> extends Span {
  /** Those that cover it, the shortest first. */
  readonly marks: readonly Mark[];
}

/** Cuts a stretch of text wherever a mark starts or ends. Marks may overlap, or reach outside it. */
export function segmentsOf<Mark extends Span>(
  { start, end }: Span,
  marks: readonly Mark[],
): Segment<Mark>[] {
  const inside = (offset: number): number => Math.min(end, Math.max(start, offset));
  const waiting = marks.toSorted((a, b) => b.start - a.start);
  const cuts = [
    ...new Set([start, end, ...marks.flatMap((mark) => [inside(mark.start), inside(mark.end)])]),
  ].sort((a, b) => a - b);
  let open: Mark[] = [];
  return cuts.slice(0, -1).map((from, i) => {
    while ((waiting.at(-1)?.start ?? Infinity) <= from) open.push(...waiting.splice(-1));
    open = open.filter((mark) => mark.end > from);
    const covering = open.toSorted((a, b) => a.end - a.start - (b.end - b.start));
    return { start: from, end: cuts[i + 1] ?? end, marks: covering };
  });
}

/** A result's `note_start` and `note_end`, which count code points, as offsets in the text. */
export function spanInNote(
  text: string,
  { note_start, note_end }: Readonly<Record<string, unknown>>,
): Span | undefined {
  if (typeof note_start !== 'number' || typeof note_end !== 'number') return undefined;
  const characters = Array.from(text);
  const offset = (count: number): number => characters.slice(0, count).join('').length;
  return { start: offset(note_start), end: offset(note_end) };
}
