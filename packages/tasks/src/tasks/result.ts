import type { Context } from '../context/context.ts';
import type { Result, ResultFields } from '../mention.ts';
import type { Span } from '../note.ts';
import type { Reading } from '../text/reading.ts';

type Fields = { -readonly [Name in keyof ResultFields]: ResultFields[Name] };

/** A result with the fields that all tasks have. The task adds its own. */
export function resultAt(
  reading: Reading,
  { start, end }: Span,
  terms: readonly string[],
  pipelineType: string,
): Result & { readonly fields: Fields } {
  const sentence = reading.sentences.around({ start, end });
  const offset = reading.characters(sentence.start);
  const noteStart = reading.characters(start);
  const noteEnd = reading.characters(end);
  const fields = {
    pipeline_type: pipelineType,
    sentence: reading.slice(sentence),
    section: reading.sections.at(start).name,
    start: noteStart - offset,
    end: noteEnd - offset,
    note_start: noteStart,
    note_end: noteEnd,
  };
  return { start, end, terms, sentence, fields };
}

/** `withTime` is for the tasks whose `temporality` is ConText's. */
export function addContext(
  reading: Reading,
  fields: Fields,
  context: Context,
  withTime: boolean,
): void {
  fields.negation = context.negation;
  if (withTime) fields.temporality = context.temporality;
  fields.experiencer = context.experiencer;
  const cues = [];
  for (const { kind, text, start, end } of context.cues) {
    if (!withTime && (kind === 'historical' || kind === 'hypothetical')) continue;
    cues.push({
      kind,
      text,
      note_start: reading.characters(start),
      note_end: reading.characters(end),
    });
  }
  fields.cues = cues;
}

export interface ResultDisplay {
  readonly date: string;
  readonly result_content: string;
  readonly sentence: string;
  readonly highlights: readonly string[];
  readonly start: readonly number[];
  readonly end: readonly number[];
}

/** The `result_display` that ClarityNLP's viewer reads. It only repeats other fields. */
export function resultDisplay(fields: ResultFields, date: string): ResultDisplay {
  const { sentence, start, end, pipeline_type: type } = fields;
  const shown =
    type === 'MeasurementFinder'
      ? [fields.text, fields.value, fields.units]
      : [fields.text ?? fields.term ?? fields.value];
  const highlights = shown.filter((part) => part !== null).map(String);
  const content = fields.text === undefined ? sentence : highlights.join(' ');
  return { date, result_content: content, sentence, highlights, start: [start], end: [end] };
}
