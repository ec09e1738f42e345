import type { Compilation } from '../../plan/compile.ts';
import type { Token } from '../../syntax/lexer.ts';
import type { DefineStatement } from '../../syntax/tree.ts';
import { inArguments, openBrackets } from './arguments.ts';
import { featureSuggestions, fieldSuggestions } from './names.ts';
import { taskSnippets, TUPLE_SNIPPET } from './snippets.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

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
