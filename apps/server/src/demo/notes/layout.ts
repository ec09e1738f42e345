import type { Note } from '@nlpql/tasks';
import type { Sections } from './note-types.ts';
import { wrapped } from './wording.ts';

export interface Draft {
  readonly type: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly sections: Sections;
}

const FEMALE: Readonly<Record<string, string>> = { he: 'she', He: 'She', his: 'her', His: 'Her' };

/** Record systems differ in how they set headings, and in whether they wrap lines. */
export const STYLES: readonly ((heading: string, text: string) => string)[] = [
  (heading, text) => `${heading.toUpperCase()}:\n${wrapped(text)}`,
  (heading, text) => `${heading.toUpperCase()}\n${text}`,
  (heading, text) => wrapped(`${heading}:${text.includes('\n') ? '\n' : ' '}${text}`),
];

export function noteOf(
  { type, time, sections }: Draft,
  patient: { readonly subject: string; readonly female: boolean },
  id: string,
  style = 0,
): Note {
  const date = `${new Date(time).toISOString().slice(0, 16)}:00Z`;
  const body = sections.map(([heading, text]) =>
    STYLES[style]?.(
      heading,
      text.replace(/<([Hh](?:e|is))>/g, (_, word: string) =>
        patient.female ? (FEMALE[word] ?? word) : word,
      ),
    ),
  );
  const header = `${type} note, ${date.slice(0, 10)}\nInvented patient ${patient.subject}. Not a real record.`;
  return {
    subject: patient.subject,
    report_id: id,
    report_date: date,
    report_type: type,
    source: 'Synthetic',
    report_text: `${header.replace('summary note', 'summary')}\n\n${body.join('\n\n')}\n`,
  };
}
