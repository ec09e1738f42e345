import type { Cursor } from './cursor.ts';
import { error, fix, insert } from './diagnostic.ts';
import { parseExpression } from './parse-expression.ts';
import { parseValue } from './parse-value.ts';
import type { DefineStatement } from './tree.ts';

type Body = Pick<DefineStatement, 'task' | 'tuple' | 'where' | 'expression'>;

function atTask(cursor: Cursor): boolean {
  let ahead = 0;
  while (cursor.peek(ahead).kind === 'name' && cursor.at('.', ahead + 1)) ahead += 2;
  const opens = cursor.at('(', ahead + 1) && !cursor.at('where');
  return cursor.peek(ahead).kind === 'name' && opens;
}

const atTuple = (cursor: Cursor): boolean => cursor.at('tuple') && cursor.at('{', 1);

/** Where: `where` Expression */
function parseWhere(cursor: Cursor): Body {
  const where = cursor.name();
  if (cursor.at(';') || cursor.peek().kind === 'end' || cursor.atStatement()) {
    const message = 'Write a condition after where, such as Temperature.value >= 100.4.';
    cursor.fail(error('empty-expression', where, message));
  }
  return { where, expression: parseExpression(cursor) };
}

/** Body: Where | `Tuple` Object Where | Task */
function parseBody(cursor: Cursor): Body {
  if (cursor.at('where')) return parseWhere(cursor);
  if (atTuple(cursor)) {
    cursor.next();
    const tuple = parseValue(cursor);
    if (!cursor.lost && cursor.at('where')) return { tuple, ...parseWhere(cursor) };
    cursor.expected('where and a condition');
    return { tuple };
  }
  if (atTask(cursor)) return { task: parseValue(cursor) };
  const first = cursor.peek();
  if (
    cursor.atBoundary() ||
    !(first.kind === 'name' || first.kind === 'number' || cursor.at('('))
  ) {
    cursor.expected('where and a condition, or a task');
    return {};
  }
  const repair = fix('Insert where', insert(first.start, 'where '));
  cursor.reject(error('missing-where', first, 'A condition starts with the word where.', repair));
  // What follows may be anything, so it is read for the preview and not reported on.
  const reported = cursor.diagnostics.length;
  const expression = parseExpression(cursor);
  cursor.diagnostics.length = reported;
  cursor.lost = true;
  return { expression };
}

/** Define: `define` `final`? Name `:` Body */
export function parseDefine(cursor: Cursor): Body & Pick<DefineStatement, 'name' | 'final'> {
  const final = cursor.at('final') && !cursor.at(':', 1);
  if (final) cursor.next();
  const nameless = cursor.at('where') && !cursor.at(':', 1);
  const boolean = cursor.at('true') || cursor.at('false');
  const nextStatement = cursor.atStatement() && !cursor.at('where', 1) && !cursor.at('.', 2);
  if (cursor.peek().kind !== 'name' || nameless || boolean || nextStatement) {
    cursor.expected('a name of letters, digits and _');
    return { final };
  }
  const name = cursor.name();
  if (!cursor.accept(':')) {
    if (cursor.at('where') || atTuple(cursor) || atTask(cursor))
      cursor.missing(':', 'missing-colon');
    else {
      cursor.expected(':');
      return { name, final };
    }
  }
  return { name, final, ...parseBody(cursor) };
}
