import type { Token } from '../syntax/lexer.ts';
import type { Name } from '../syntax/tree.ts';

const LONGEST_SPLIT_NAME = 1000;

const lengthsByNames = new WeakMap<ReadonlySet<string>, ReadonlySet<number>>();

function lengthsOf(names: ReadonlySet<string>): ReadonlySet<number> {
  const lengths = lengthsByNames.get(names) ?? new Set([...names].map(({ length }) => length));
  lengthsByNames.set(names, lengths);
  return lengths;
}

/**
 * Ways to read a name as known names joined by logic operators, each as tokens.
 * It stops at two, which is enough to know that the name is ambiguous.
 */
export function splitsOf(name: Name, known: ReadonlySet<string>): Token[][] {
  const { text } = name;
  if (text.length > LONGEST_SPLIT_NAME) return [];
  const token = (kind: Token['kind'], from: number, to: number): Token => ({
    kind,
    text: text.slice(from, to),
    start: name.start + from,
    end: name.start + to,
  });
  const operators = [...text.matchAll(/(?=(and|or|not))/gi)].map((match) =>
    token('logic', match.index, match.index + (match[1]?.length ?? 0)),
  );
  const lengths = lengthsOf(known);
  const isKnown = (from: number, to: number): boolean =>
    lengths.has(to - from) && known.has(text.slice(from, to));
  const found = new Map<number, Token[][]>();
  const splitsFrom = (from: number): Token[][] => {
    const splits = found.get(from) ?? [];
    if (found.has(from)) return splits;
    found.set(from, splits);
    if (isKnown(from, text.length)) splits.push([token('name', from, text.length)]);
    for (const operator of operators) {
      const to = operator.start - name.start;
      if (splits.length >= 2 || !isKnown(from, to)) continue;
      for (const rest of splitsFrom(operator.end - name.start)) {
        splits.push([token('name', from, to), operator, ...rest]);
      }
    }
    return splits;
  };
  return splitsFrom(0).slice(0, 2);
}
