import { spanOf } from '../syntax/diagnostic.ts';
import { timeKeywordsIn } from '../syntax/keyword-spans.ts';
import type { Token } from '../syntax/lexer.ts';
import type { Piece } from '../syntax/print.ts';
import { wordsIn } from '../syntax/tokens.ts';
import type { DefineStatement, SourceFile } from '../syntax/tree.ts';

function roleOf({ kind, text }: Token): Piece['role'] {
  if (kind === 'name') return /^(?:true|false)$/i.test(text) ? 'boolean' : 'feature';
  if (kind === 'number' || kind === 'text' || kind === 'logic' || kind === 'operator') return kind;
  return ['(', ')', ','].includes(text) ? 'parenthesis' : 'missing';
}

/** The tokens between `where` and `;`. A feature, its dot and its field are one variable. */
export function expressionTokens(file: SourceFile, statement: DefineStatement): Piece[] {
  const from = statement.where?.end ?? statement.expression?.start ?? statement.end;
  const pieces: Piece[] = [];
  const isKeyword = timeKeywordsIn(statement);
  for (const token of wordsIn(file, { start: from, end: statement.end })) {
    if (token.text === ';') break;
    const last = pieces.at(-1);
    const dot = token.text === '.' && last?.role === 'feature';
    const field = token.kind === 'name' && last?.role === 'variable' && last.text.endsWith('.');
    if (last && (dot || field)) {
      pieces[pieces.length - 1] = {
        ...last,
        role: 'variable',
        text: last.text + token.text,
        end: token.end,
      };
    } else {
      const role = token.kind === 'name' && isKeyword(token) ? 'logic' : roleOf(token);
      pieces.push({
        text: token.text,
        role,
        ...(role === 'feature' && { feature: token.text }),
        ...spanOf(token),
      });
    }
  }
  return pieces;
}
