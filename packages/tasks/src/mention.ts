import type { Span } from './note.ts';

/** Words that decided a mention's context. The span is in the note. */
export interface Cue extends Span {
  readonly kind: 'negated' | 'possible' | 'historical' | 'hypothetical' | 'family';
  readonly text: string;
}

export type LeftOutReason =
  | 'negated'
  | 'family'
  | 'hypothetical'
  | 'out-of-bounds'
  | 'no-value'
  | 'excluded'
  | 'other-section';

export interface LeftOut {
  readonly reason: LeftOutReason;
  /** What decided: the cue, the value, the excluded phrase or the heading. */
  readonly cue?: Span;
}

/** A result's fields, in ClarityNLP's layout, apart from those of the note, job and define. */
export interface ResultFields {
  readonly pipeline_type: string;
  readonly sentence: string;
  readonly section: string;
  /** These four count Unicode characters, as ClarityNLP does, and not UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly note_start: number;
  readonly note_end: number;
  readonly [field: string]: unknown;
}

interface Located extends Span {
  /** The terms that matched, as the task's specification spells them. */
  readonly terms: readonly string[];
  readonly sentence: Span;
}

export interface Result extends Located {
  readonly fields: ResultFields;
  readonly leftOut?: undefined;
}

export interface LeftOutMention extends Located {
  readonly leftOut: LeftOut;
  readonly fields?: undefined;
}

/** A place in a note where a task's term matched. Spans are in the note, as `slice` takes them. */
export type Mention = Result | LeftOutMention;
