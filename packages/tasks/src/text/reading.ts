import { cuesIn, type SentenceCue } from '../context/sentence-cues.ts';
import type { Span } from '../note.ts';
import { firstIndex } from './search.ts';
import { Sections } from './sections.ts';
import { Sentences } from './sentences.ts';

/** What has been worked out about one note. All the tasks of a file share it. */
export class Reading {
  readonly text: string;
  readonly sentences: Sentences;
  private foundSections: Sections | undefined;
  private cuesBySentence: Map<Span, readonly SentenceCue[]> | undefined;
  private pairs: number[] | undefined;

  constructor(text: string) {
    this.text = text;
    this.sentences = new Sentences(text);
  }

  get sections(): Sections {
    return (this.foundSections ??= new Sections(this.text));
  }

  cues(sentence: Span): readonly SentenceCue[] {
    let cues = (this.cuesBySentence ??= new Map()).get(sentence);
    if (!cues) this.cuesBySentence.set(sentence, (cues = cuesIn(this.text, sentence)));
    return cues;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The number of Unicode characters before a place, which is how ClarityNLP counts. */
  characters(place: number): number {
    this.pairs ??= surrogatePairs(this.text);
    return this.pairs.length === 0 ? place : place - firstIndex(this.pairs, (at) => at >= place);
  }
}

const PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

function surrogatePairs(text: string): number[] {
  const places: number[] = [];
  for (let pair = PAIR.exec(text); pair; pair = PAIR.exec(text)) places.push(pair.index);
  return places;
}
