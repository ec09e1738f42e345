import type { SourceText } from '../syntax/source-text.ts';
import type { Word, WrittenWord } from './words.ts';

/** A stretch where the written words and the wanted ones differ, between two that stay. */
export interface Hunk {
  readonly before: WrittenWord | undefined;
  readonly removed: readonly WrittenWord[];
  readonly added: readonly Word[];
  readonly after: WrittenWord | undefined;
}

/** Criteria stay before all else. Of two equal operators, the one on a removed criterion's line goes. */
function weightsOf(
  written: readonly WrittenWord[],
  wanted: readonly Word[],
  text: SourceText,
): number[] {
  const kept = new Set(wanted.map(({ key }) => key));
  const goes = (word: WrittenWord, other: WrittenWord | undefined): boolean =>
    other?.role === 'criterion' &&
    !kept.has(other.key) &&
    !text.spansLines({
      start: Math.min(word.end, other.end),
      end: Math.max(word.start, other.start),
    });
  return written.map((word, i) => {
    if (word.role === 'criterion') return 20;
    return goes(word, written[i - 1]) || goes(word, written[i + 1]) ? 2 : 3;
  });
}

/** The differences that are left by the heaviest sequence of words that both lists have. */
export function matchWords(
  written: readonly WrittenWord[],
  wanted: readonly Word[],
  text: SourceText,
): Hunk[] {
  const weights = weightsOf(written, wanted, text);
  const width = wanted.length + 1;
  const best = new Uint32Array((written.length + 1) * width);
  const from = (i: number, j: number): number => best[i * width + j] ?? 0;
  const matched = (i: number, j: number): number =>
    written[i]?.key === wanted[j]?.key ? (weights[i] ?? 0) + from(i + 1, j + 1) : -1;
  for (let i = written.length - 1; i >= 0; i--) {
    for (let j = wanted.length - 1; j >= 0; j--) {
      best[i * width + j] = Math.max(matched(i, j), from(i + 1, j), from(i, j + 1));
    }
  }
  const hunks: Hunk[] = [];
  let [i, j, firstRemoved, firstAdded] = [0, 0, 0, 0];
  const close = (): void => {
    const [removed, added] = [written.slice(firstRemoved, i), wanted.slice(firstAdded, j)];
    if (removed.length + added.length === 0) return;
    hunks.push({ before: written[firstRemoved - 1], removed, added, after: written[i] });
  };
  while (i < written.length && j < wanted.length) {
    if (matched(i, j) === from(i, j)) {
      close();
      [firstRemoved, firstAdded] = [++i, ++j];
    } else if (from(i + 1, j) === from(i, j)) i++;
    else j++;
  }
  [i, j] = [written.length, wanted.length];
  close();
  return hunks;
}
