import type { Compilation } from '../../plan/compile.ts';
import type { Token } from '../../syntax/lexer.ts';
import { countBefore, wordsIn } from '../../syntax/tokens.ts';
import { inDocumentSet } from './in-document-set.ts';
import { inExpression } from './in-expression.ts';
import { inValue } from './in-value.ts';
import { STATEMENT_SNIPPETS } from './snippets.ts';
import { suggest } from './suggestion.ts';
import type { Completion, Suggestion } from './suggestion.ts';

/** What can be written at an offset where no token has begun. */
function suggestionsAt(compilation: Compilation, offset: number): readonly Suggestion[] {
  const { file } = compilation;
  const statement = file.statements[countBefore(file.statements, offset) - 1];
  const before = statement ? wordsIn(file, { start: statement.start, end: offset }) : [];
  const ended =
    before.at(-1)?.text === ';' && (statement?.partial || offset >= (statement?.end ?? 0));
  if (!statement || ended) return STATEMENT_SNIPPETS;
  if (statement.kind === 'context' && before.length === 1) {
    return ['Patient', 'Document'].map((word) =>
      suggest('keyword', word, `group results by ${word.toLowerCase()}`),
    );
  }
  const colon = before.findIndex(({ text }) => text === ':');
  if (statement.kind === 'documentset' && colon >= 0)
    return inDocumentSet(compilation, before.slice(colon + 1));
  if (statement.kind !== 'define') return [];
  if (before.length === 1) {
    return statement.final ? [] : [suggest('keyword', 'final', 'goes to the main results')];
  }
  const { where } = statement;
  if (where && where.end <= offset) {
    const written = before.filter(({ start }) => start >= where.end);
    return inExpression(compilation, statement, written);
  }
  return colon < 0 ? [] : inValue(compilation, statement, before.slice(colon + 1));
}

const isQuoted = ({ text }: Token): boolean => /^["'“”„‘’]/.test(text);

/** Whether what is typed at the offset would become part of the token. */
function continues(token: Token, offset: number): boolean {
  if (offset < token.end) return true;
  if (offset > token.end) return false;
  if (token.kind === 'comment') return token.text.startsWith('//');
  return ['name', 'logic', 'number', 'invalid'].includes(token.kind);
}

/** What fits at the offset, best first. The editor narrows the list by what has been typed. */
export function complete(compilation: Compilation, offset: number): Completion[] {
  const { tokens } = compilation.file;
  const last = tokens[countBefore(tokens, offset) - 1];
  const typed = last && continues(last, offset) ? last : undefined;
  const quoted = typed !== undefined && isQuoted(typed) && !typed.text.startsWith('"""');
  if (typed && !quoted && typed.kind !== 'name' && typed.kind !== 'logic') return [];
  const start = typed?.start ?? offset;
  // Text with no closing quote runs to the end of the line, which must not be replaced.
  const end = !typed || typed.kind === 'invalid' ? offset : typed.end;
  return suggestionsAt(compilation, start)
    .filter(({ text }) => !quoted || text.startsWith('"'))
    .map((suggestion) => {
      const bare = suggestion.label.replace(/^"|"$/g, '');
      return { ...suggestion, filter: quoted ? typed.text.charAt(0) + bare : bare, start, end };
    });
}
