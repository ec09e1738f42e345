import { diffArrays, diffWordsWithSpace } from 'diff';

interface DiffLine {
  readonly kind: 'same' | 'added' | 'removed';
  /** In the earlier text for a removed line, else in the later one. */
  readonly number: number;
  readonly parts: readonly { readonly text: string; readonly changed: boolean }[];
}

/** Past this many differences a text counts as replaced whole, which keeps typing quick. */
const LIMIT = { maxEditLength: 300 };

const linesOf = (text: string): string[] => text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);

function lineOf(kind: DiffLine['kind'], number: number, text: string, other?: string): DiffLine {
  const words = other === undefined ? undefined : diffWordsWithSpace(other, text, LIMIT);
  const parts = words?.flatMap(({ value, added, removed }) =>
    removed ? [] : { text: value, changed: added },
  );
  return { kind, number, parts: parts ?? [{ text, changed: false }] };
}

/** Every line of both texts. Where lines replace as many others, the changed words are marked. */
export function diffLines(before: string, after: string): DiffLine[] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const runs = diffArrays(old, fresh, LIMIT) ?? [
    { value: old, added: false, removed: true },
    { value: fresh, added: true, removed: false },
  ];
  let [oldNumber, number] = [0, 0];
  return runs.flatMap(({ value, added, removed }, i) => {
    const neighbour = runs[removed ? i + 1 : i - 1];
    const replaces = removed ? neighbour?.added : added && neighbour?.removed;
    const paired = replaces && neighbour?.value.length === value.length;
    const others = paired && value.length <= LIMIT.maxEditLength ? neighbour.value : [];
    return value.map((text, at) => {
      if (!added) oldNumber++;
      if (removed) return lineOf('removed', oldNumber, text, others[at]);
      return lineOf(added ? 'added' : 'same', ++number, text, others[at]);
    });
  });
}

/** The changed lines, each run with the line before it, which often names the define. */
export function changesWithLead(lines: readonly DiffLine[]): DiffLine[] {
  return lines.filter(({ kind, parts }, i) => {
    const leads = (lines[i + 1]?.kind ?? 'same') !== 'same' && parts[0]?.text.trim();
    return kind !== 'same' || leads;
  });
}
