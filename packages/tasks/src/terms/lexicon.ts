import type { Span } from '../note.ts';
import { Matcher, type TermList } from './matcher.ts';

export interface Found<Meaning> extends Span {
  readonly meaning: Meaning;
}

/** Phrases of the rules' own data, each with a meaning. It is built when first used. */
export class Lexicon<Meaning> {
  private built: { matcher: Matcher; meanings: ReadonlyMap<string, Meaning> } | undefined;
  private readonly define: () => ReadonlyMap<string, Meaning>;
  private readonly rules: Omit<TermList, 'terms'>;

  constructor(define: () => ReadonlyMap<string, Meaning>, rules: Omit<TermList, 'terms'> = {}) {
    this.define = define;
    this.rules = rules;
  }

  /** The longest phrases in a stretch of text, in order. */
  find(text: string, from = 0, to = text.length): Found<Meaning>[] {
    const { matcher, meanings } = (this.built ??= this.build());
    const found: Found<Meaning>[] = [];
    for (const { start, end, term } of matcher.find(text, from, to)[0] ?? []) {
      found.push({ start, end, meaning: meanings.get(term) as Meaning });
    }
    return found;
  }

  private build(): { matcher: Matcher; meanings: ReadonlyMap<string, Meaning> } {
    const meanings = this.define();
    return { meanings, matcher: new Matcher([{ ...this.rules, terms: [...meanings.keys()] }]) };
  }
}
