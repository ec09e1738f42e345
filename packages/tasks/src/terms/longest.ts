import type { Span } from '../note.ts';

export interface Match extends Span {
  /** As its list spells it. */
  readonly term: string;
  /** The folded term's length: white space in the note does not make a match longer. */
  readonly length: number;
}

/** Drops each match that overlaps a longer one. The matches come in order of their ends. */
export function longestMatches(matches: Match[]): Match[] {
  if (!overlap(matches)) return matches;
  const kept: Match[] = [];
  let last = matches.length;
  let start = Infinity;
  for (let index = last - 1; index >= 0; index--) {
    start = Math.min(start, (matches[index] as Match).start);
    if (index > 0 && (matches[index - 1] as Match).end > start) continue;
    if (last - index === 1) kept.push(matches[index] as Match);
    else keepLongest(matches.slice(index, last), start, kept);
    last = index;
  }
  return kept.reverse();
}

function overlap(matches: readonly Match[]): boolean {
  for (let index = 1; index < matches.length; index++) {
    if ((matches[index] as Match).start < (matches[index - 1] as Match).end) return true;
  }
  return false;
}

/** Adds the winners of a run of overlapping matches, last first. */
function keepLongest(run: Match[], start: number, kept: Match[]): void {
  const end = (run[run.length - 1] as Match).end;
  const whole = run.find((match) => match.start === start && match.end === end);
  if (whole) {
    kept.push(whole);
    return;
  }
  const taken = new Uint8Array(end - start);
  const winners: Match[] = [];
  for (const match of run.sort((a, b) => b.length - a.length || a.start - b.start)) {
    // A longer match that overlaps this one covers one of its ends.
    if (taken[match.start - start] || taken[match.end - 1 - start]) continue;
    taken.fill(1, match.start - start, match.end - start);
    winners.push(match);
  }
  for (const match of winners.sort((a, b) => b.start - a.start)) kept.push(match);
}
