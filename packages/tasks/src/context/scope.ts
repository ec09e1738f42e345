import type { Span } from '../note.ts';
import { countWords } from '../text/characters.ts';
import { ALL_KINDS, KIND, POLARITY } from './cue-rules.ts';
import type { SentenceCue } from './sentence-cues.ts';

/** The cues that reach one finding. The nearest of each kind decides. */
export class Scope {
  kinds = 0;
  readonly deciding: { readonly kinds: number; readonly span: Span }[] = [];
  /** The kinds that nothing has ended between the finding and the start of its sentence. */
  open = ALL_KINDS;
  /** The kinds that a heading may no longer give. */
  overruled = 0;

  add(kinds: number, span: Span): void {
    const added = kinds & ~this.kinds;
    if (added === 0) return;
    this.kinds |= added;
    this.deciding.push({ kinds: added, span });
  }

  /** Takes the cues before a place, nearest first. `lists` lets a denial run over commas. */
  lookBack(
    text: string,
    cues: readonly SentenceCue[],
    count: number,
    place: number,
    lists: boolean,
  ): void {
    let crossedComma = false;
    let crossedItem = false;
    for (let index = count - 1; index >= 0; index--) {
      const cue = cues[index] as SentenceCue;
      if (cue.closedAt <= place) continue;
      let reaching = cue.rule.skipsFirstItem && !crossedComma ? 0 : cue.forward & this.open;
      if (reaching & cue.near && (crossedComma || countWords(text, cue.end, place) > cue.within)) {
        reaching &= ~cue.near;
      }
      this.add(reaching, cue);
      const ended = cue.ends | (crossedItem ? 0 : cue.rule.endsUntilComma);
      this.overruled |= ended & cue.rule.overrules;
      this.open &= ~(ended | reaching);
      if (reaching & KIND.negated) this.open &= ~POLARITY;
      if (cue.mark === ',' || cue.mark === 'and') {
        // "No findings suggestive of X" denies X; "no fever, possible X" does not.
        if (!lists || this.kinds & KIND.possible) this.open &= ~POLARITY;
      }
      crossedComma ||= cue.mark === ',';
      crossedItem ||= cue.mark === ',' || cue.mark === 'or';
    }
  }

  /** Takes the cues after a place, from `first` on. */
  lookAhead(text: string, cues: readonly SentenceCue[], first: number, place: number): void {
    let open = ALL_KINDS;
    let commas = 0;
    let listed = false;
    let joined = false;
    for (let index = first; index < cues.length && open !== 0; index++) {
      const cue = cues[index] as SentenceCue;
      let reaching = cue.backward & open;
      if (reaching !== 0) {
        const words = countWords(text, place, cue.start);
        if (cue.afterComma) commas--;
        if (commas > 0 || words > cue.within) reaching &= ~cue.near;
        // Only a list runs back over commas: "fever, chills and cough were denied".
        if ((commas > 0 && !listed) || words > (commas > 0 ? 14 : 8)) reaching = 0;
        // "No fever, pneumonia cannot be excluded": the nearer cue decides.
        if (reaching & KIND.possible && words <= 2) this.kinds &= ~KIND.negated;
        this.add(reaching, cue);
        if (cue.afterComma) commas++;
      }
      if (cue.mark === ',') {
        commas++;
        listed = false;
      } else if (cue.mark === 'and' || cue.mark === 'or') {
        listed = true;
      } else if (cue.mark === 'with') {
        open &= ~POLARITY;
      } else if (cue.mark === ':') {
        // The colon of "Fever: no" is the finding's own.
        if (joined || countWords(text, place, cue.start) > 3 || !cues[index + 1]?.backward) return;
        continue;
      }
      joined ||= cue.mark === ',' || cue.mark === ';';
      if (cue.closedAt === Infinity)
        open &= ~(cue.ends | cue.rule.endsUntilComma | (cue.forward & POLARITY ? POLARITY : 0));
    }
  }
}
