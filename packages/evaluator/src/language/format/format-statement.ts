import { timeKeywordsIn } from '../../syntax/keyword-spans.ts';
import { tokenize } from '../../syntax/lexer.ts';
import type { Token } from '../../syntax/lexer.ts';
import type { SourceFile, Statement } from '../../syntax/tree.ts';
import { tokensIn } from '../../syntax/tokens.ts';
import { layOutExpression } from './lay-out-expression.ts';
import { layOutValue, staysOnLine } from './lay-out-value.ts';
import { INDENT, LineWriter, LINE_END } from './layout.ts';

function layOut(layout: LineWriter, statement: Statement): void {
  if (statement.kind === 'define') {
    const { task, tuple, where, expression } = statement;
    if (task) {
      layout.breaks.set(task.start, INDENT);
      layOutValue(layout, task, INDENT);
    }
    if (tuple) {
      layout.breaks.set(layout.wordBefore(tuple.start), INDENT);
      layOutValue(layout, tuple, INDENT);
    }
    if (where) layout.breaks.set(where.start, INDENT);
    if (expression) layOutExpression(layout, expression, INDENT + 'where '.length);
  } else if ('value' in statement && statement.value) {
    const { value } = statement;
    const column = layout.width({ start: statement.start, end: value.start }) + 1;
    if (value.kind === 'list') layOutValue(layout, value, 0, column);
    else if (value.kind === 'call' && !staysOnLine(layout, value, column)) {
      layout.breaks.set(value.start, INDENT);
      layOutValue(layout, value, INDENT);
    }
  }
}

/** A comment without the spaces that end its line. */
export const spelling = ({ text }: Token): string =>
  text.startsWith('//') ? text.trimEnd() : text;

/** How many lines end in this white space, counted up to two. */
export const lineEnds = (space: string): number => space.split(LINE_END, 3).length - 1;

/** The statement laid out afresh. Only white space changes, and the case of operators. */
export function formatStatement(file: SourceFile, statement: Statement, newline: string): string {
  const { source } = file;
  const tokens = tokensIn(file, statement);
  const layout = new LineWriter(
    source,
    statement,
    tokens.filter(({ kind }) => kind !== 'comment'),
  );
  layOut(layout, statement);
  const expressionStart = (statement.kind === 'define' && statement.expression?.start) || Infinity;
  const isKeyword = timeKeywordsIn(statement);
  const texts = tokens.map((token) =>
    (token.kind === 'logic' && token.start > expressionStart) ||
    (token.kind === 'name' && isKeyword(token))
      ? token.text.toUpperCase()
      : spelling(token),
  );

  let text = '';
  let indent = 0;
  let nextWord = 0;
  for (const [i, token] of tokens.entries()) {
    const before = tokens[i - 1];
    while (nextWord < i || tokens[nextWord]?.kind === 'comment') nextWord++;
    const word = tokens[nextWord] ?? token;
    const planned = layout.breaks.get(word.start);
    const comment = token.kind === 'comment';
    const besideComment = comment || before?.kind === 'comment';
    const written = before ? lineEnds(source.slice(before.end, token.start)) : 0;
    if (
      besideComment ? written > 0 || (!comment && planned !== undefined) : planned !== undefined
    ) {
      // A comment before a closing bracket belongs with the items above it.
      const inside = comment && planned !== undefined && /^[)\]}]$/.test(word.text) ? INDENT : 0;
      const blank = comment && written > 1 ? newline : '';
      text += blank + newline + ' '.repeat((planned ?? indent + INDENT) + inside);
    } else if (before && (besideComment || !layout.tight.has(token.start))) text += ' ';
    if (!comment) indent = planned ?? indent;
    text += texts[i] ?? '';
  }
  // Closing up a space could join two tokens, as in `or. 5FU`.
  const again = tokenize(text);
  const same = again.length === texts.length && again.every((token, i) => token.text === texts[i]);
  return same ? text : source.slice(statement.start, statement.end);
}
