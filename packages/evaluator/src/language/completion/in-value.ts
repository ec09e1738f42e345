import type { Compilation } from '../../plan/compile.ts';
import type { Token } from '../../syntax/lexer.ts';
import type { DefineStatement } from '../../syntax/tree.ts';
import { occurrencesIn } from '../occurrences.ts';
import { featureSuggestions, fieldSuggestions } from './names.ts';
import { taskSnippets, TUPLE_SNIPPET } from './snippets.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

const ARGUMENTS = ['termset', 'documentset', 'cohort'];

function openBrackets(tokens: readonly Token[]): string[] {
  const open: string[] = [];
  for (const { kind, text } of tokens) {
    if (kind !== 'punctuation') continue;
    if ('([{'.includes(text)) open.push(text);
    else if (')]}'.includes(text)) open.pop();
  }
  return open;
}

function inArguments(compilation: Compilation, body: readonly Token[]): Suggestion[] {
  const last = body.at(-1)?.text ?? '';
  const keys = body
    .filter((_, i) => body[i + 1]?.text === ':')
    .map(({ text }) => text.replace(/["']/g, ''));
  if (openBrackets(body).at(-1) === '{' && (last === '{' || last === ',')) {
    return ARGUMENTS.filter((key) => !keys.includes(key)).map((key) => suggest('argument', key));
  }
  if (![':', '[', ','].includes(last)) return [];
  return occurrencesIn(compilation)
    .filter(({ declares, space }) => declares && keys.at(-1)?.endsWith(space))
    .map(({ name, space }) => suggest('declaration', name, space));
}

/** What can follow `body`, the tokens between a define's `:` and the cursor, before any `where`. */
export function inValue(
  compilation: Compilation,
  statement: DefineStatement,
  body: readonly Token[],
): Suggestion[] {
  const where = suggest('keyword', 'where', 'a condition');
  const [first] = body;
  const last = body.at(-1)?.text;
  if (!first) return [where, ...taskSnippets('Clarity.'), TUPLE_SNIPPET];
  if (first.text.toLowerCase() !== 'tuple') {
    if (body.length > 2 || last !== '.') return inArguments(compilation, body);
    return first.text === 'Clarity' && !statement.task ? taskSnippets('') : [];
  }
  if (last === '.') return fieldSuggestions(compilation, body.at(-2)?.text ?? '');
  if (last === ':') return featureSuggestions(compilation, statement);
  return last === '}' && openBrackets(body).length === 0 ? [where] : [];
}
