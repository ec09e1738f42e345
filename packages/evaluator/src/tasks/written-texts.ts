import type { SourceFile, TextNode, Value } from '../syntax/tree.ts';
import { valuesOf } from '../syntax/walk.ts';
import { clarityFunction } from './argument-values.ts';

export function textNodesIn(value: Value | undefined): TextNode[] {
  return (value ? valuesOf(value) : []).filter((each) => each.kind === 'text');
}

/** The value of each sound declaration of one kind, by its name. */
export function declaredValuesOf(
  file: SourceFile,
  kind: 'termset' | 'documentset',
): Map<string, Value> {
  return new Map(
    file.statements.flatMap((statement) =>
      statement.kind === kind && !statement.broken && statement.name && statement.value
        ? [[statement.name.text, statement.value] as const]
        : [],
    ),
  );
}

export type NoteChoice = 'type' | 'tag' | 'source';

/** What the texts under a document set's key, or in a list maker's call, choose notes by. */
export function noteChoiceOf(word: string): NoteChoice | undefined {
  if (/^(?:report_types?|createReportTypeList)$/.test(word)) return 'type';
  if (/^(?:report_tags?|createReportTagList)$/.test(word)) return 'tag';
  return /^sources?$/.test(word) ? 'source' : undefined;
}

/** The report types, tags and sources that a document set names, where it writes them. */
export function noteChoicesIn(set: Value): { choice: NoteChoice; text: TextNode }[] {
  if (set.kind !== 'call') return [];
  const [first] = set.items;
  const parts: [string, Value][] =
    first?.kind === 'object'
      ? first.entries.map(({ key, value }) => [key.text, value])
      : set.items.map((item) => [clarityFunction(set) ?? '', item]);
  return parts.flatMap(([word, value]) => {
    const choice = noteChoiceOf(word);
    return choice ? textNodesIn(value).map((text) => ({ choice, text })) : [];
  });
}
