import type { WrittenTerm } from '@nlpql/evaluator';
import type { Groups } from './groups.ts';
import type { TaskOutput } from './tasks/task-output.ts';

type Term = Pick<WrittenTerm, 'text' | 'forms'>;

export interface TermCounts {
  readonly term: string;
  mentions: number;
  patients: number;
  leftOut: number;
}

/** For each code of an output's `terms` column, the written terms that those forms come from. */
export function writtenTermsOf({ rows }: TaskOutput, terms: readonly Term[]): string[][] {
  const writtenAs = new Map<string, string[]>();
  for (const { text, forms } of terms)
    for (const form of forms) writtenAs.set(form, [...(writtenAs.get(form) ?? []), text]);
  return rows.columns.terms.values.map((forms) => [
    ...new Set((forms as string[] | undefined)?.flatMap((form) => writtenAs.get(form) ?? [])),
  ]);
}

/** What each written term finds, in the order of the file. */
export function countTerms(
  output: TaskOutput,
  terms: readonly Term[],
  patients: Groups,
): TermCounts[] {
  const counts = new Map(
    terms.map(({ text }) => [
      text,
      { term: text, mentions: 0, leftOut: 0, seen: new Set<number>() },
    ]),
  );
  const byCode = writtenTermsOf(output, terms).map((texts) =>
    texts.flatMap((text) => counts.get(text) ?? []),
  );
  const { notes, columns } = output.rows;
  for (let row = 0; row < notes.length; row++) {
    for (const each of byCode[columns.terms.codes[row] ?? 0] ?? []) {
      if (columns.leftOut.codes[row] !== 0) each.leftOut++;
      else {
        each.mentions++;
        each.seen.add(patients.ofNote[notes[row] ?? 0] ?? 0);
      }
    }
  }
  return [...counts.values()].map(({ seen, ...each }) => ({ ...each, patients: seen.size }));
}
