/** A task's mentions as they are kept: a line of JSON each, and columns for what is counted. */
import type { FieldColumn } from '@nlpql/evaluator/memory';
import type { Mention, Span } from '@nlpql/tasks';
import type { FoundResult } from '../result-document.ts';

/** The fields that expressions compare most. Any other becomes a column when it is first used. */
export const FIELD_COLUMNS = [
  'value',
  'min_value',
  'max_value',
  'dimension_X',
  'dimension_Y',
  'dimension_Z',
  'negation',
  'temporality',
  'experiencer',
  'section',
  'term',
] as const;

/** `leftOut` is the reason, absent for a result. `terms` lists the forms that matched. */
export const COLUMNS = ['leftOut', 'terms', ...FIELD_COLUMNS] as const;
export type ColumnName = (typeof COLUMNS)[number];

/** In the order of the notes, then of place in the note. */
export interface MentionRows {
  /** The position of each mention's note. */
  readonly notes: Uint32Array;
  /** The bytes of each mention's line. */
  readonly lengths: Uint32Array;
  readonly columns: Readonly<Record<ColumnName, FieldColumn>>;
}

export function eachColumn<T>(make: (name: ColumnName) => T): Record<ColumnName, T> {
  return Object.fromEntries(COLUMNS.map((name) => [name, make(name)])) as Record<ColumnName, T>;
}

/** The span is in the note, and so is `sentenceStart`. */
interface Located extends Span {
  readonly sentenceStart: number;
}

export interface KeptLine extends Located, FoundResult {}

export interface LeftOutLine extends Located {
  readonly fields?: undefined;
  readonly sentence: string;
  readonly cue?: Span & { readonly text: string };
}

export type MentionLine = KeptLine | LeftOutLine;

/** The mentions of a define's statements in one note, in order of place, each with its line. */
export function linesOf(
  text: string,
  byPart: readonly (readonly Mention[])[],
): { mention: Mention; line: MentionLine }[] {
  const all = byPart.flatMap((mentions, part) => mentions.map((mention) => ({ mention, part })));
  if (byPart.length > 1) all.sort((a, b) => a.mention.start - b.mention.start);
  let [place, repeat] = [-1, 0];
  return all.map(({ mention, part }) => {
    const { start, end, sentence, fields } = mention;
    const sentenceStart = sentence.start;
    if (fields) {
      repeat = fields.note_start === place ? repeat + 1 : 0;
      place = fields.note_start;
      return { mention, line: { start, end, sentenceStart, part, repeat, fields } };
    }
    const at = mention.leftOut.cue;
    const cue = at && { start: at.start, end: at.end, text: text.slice(at.start, at.end) };
    const words = text.slice(sentence.start, sentence.end);
    return { mention, line: { start, end, sentenceStart, sentence: words, cue } };
  });
}
