import type { Compilation } from '../../plan/compile.ts';
import type { Token } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/quoting.ts';
import { noteChoiceOf } from '../../tasks/written-texts.ts';
import { counted } from '../../wording.ts';
import { keysIn, startsKey } from './arguments.ts';
import { documentSetSnippets } from './snippets.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

const KEYS = {
  report_types: 'these report types',
  report_tags: 'kinds of report',
  source: 'notes from this source',
  filter_query: 'a Solr query on fields',
  query: 'a Solr query on the text',
};

/** What can follow `body`, the tokens between a document set's `:` and the cursor. */
export function inDocumentSet({ catalog }: Compilation, body: readonly Token[]): Suggestion[] {
  const last = body.at(-1)?.text;
  if (last === undefined) return documentSetSnippets('Clarity.');
  if (last === '.' && body.length === 2) return documentSetSnippets('');
  const keys = keysIn(body);
  if (startsKey(body)) {
    return Object.entries(KEYS)
      .filter(([key]) => !keys.includes(key))
      .map(([key, detail]) => ({ ...suggest('argument', key, detail), text: quote(key) }));
  }
  const maker = body.find(({ text }) => text.startsWith('create'))?.text;
  const choice = noteChoiceOf(keys.at(-1) ?? maker ?? '');
  if (!choice || ![':', '[', ','].includes(last)) return [];
  const known = choice === 'source' ? catalog?.notes?.sources : catalog?.notes?.reportTypes;
  return (known ?? [])
    .filter(({ name }) => name !== '' && !body.some(({ text }) => text === quote(name)))
    .map(({ name, notes }) => suggest('value', quote(name), counted(notes, 'note')));
}
