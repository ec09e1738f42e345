import { nearestNames } from '../nearest.ts';
import { excerpt } from '../wording.ts';
import type { Cursor } from './cursor.ts';
import { changeTo, error, fix, insert, replace, spanOf } from './diagnostic.ts';
import { isName } from './lexer.ts';
import { parseExpression } from './parse-expression.ts';
import { parseTerm } from './parse-value.ts';
import type { DefineStatement } from './tree.ts';

type Body = Pick<DefineStatement, 'task' | 'tuple' | 'where' | 'expression'>;
type Head = Pick<DefineStatement, 'name' | 'final'>;

/** `Clarity.Task(` or `Task({`. Were any call a task, `wher (A)` would be one with no results. */
function atTask(cursor: Cursor, from = 0): boolean {
  let ahead = from;
  while (cursor.peek(ahead).kind === 'name' && cursor.at('.', ahead + 1)) ahead += 2;
  const opens = cursor.at('(', ahead + 1) && (ahead > from || cursor.at('{', ahead + 2));
  return cursor.peek(ahead).kind === 'name' && opens && !cursor.at('where', from);
}

const atTuple = (cursor: Cursor, from = 0): boolean =>
  cursor.at('tuple', from) && cursor.at('{', from + 1);

const atBody = (cursor: Cursor, from = 0): boolean =>
  cursor.at('where', from) || atTuple(cursor, from) || atTask(cursor, from);

/** Whether `Name: Body` stands this many tokens ahead. */
export function atDefinedName(cursor: Cursor, ahead: number): boolean {
  return (
    cursor.peek(ahead).kind === 'name' && cursor.at(':', ahead + 1) && atBody(cursor, ahead + 2)
  );
}

const resembles = (text: string, word: string): boolean =>
  text.length >= word.length - 1 && nearestNames(text, [word]).length > 0;

/** Where: `where` Expression */
function parseWhere(cursor: Cursor): Body {
  const where = cursor.name();
  if (cursor.at(';') || cursor.peek().kind === 'end' || cursor.atStatement()) {
    const message = 'Write a condition after where, such as Temperature.value >= 100.4.';
    cursor.fail(error('empty-expression', where, message));
  }
  return { where, expression: parseExpression(cursor) };
}

function parseWithoutWhere(cursor: Cursor): Body {
  const first = cursor.peek();
  const message = 'A condition starts with the word where.';
  const operandFollows = cursor.peek(1).kind === 'name' || cursor.at('(', 1);
  if (operandFollows && (resembles(first.text, 'where') || cursor.at('if'))) {
    cursor.reject(error('missing-where', first, message, changeTo(first, 'where')));
    return parseWhere(cursor);
  }
  // What follows may be anything, so it is read for the preview and not reported on.
  const reported = cursor.diagnostics.length;
  const expression = parseExpression(cursor);
  const whole = !cursor.lost && (cursor.at(';') || cursor.atBoundary());
  cursor.diagnostics.length = Math.min(reported, cursor.diagnostics.length);
  cursor.lost = false;
  cursor.fail(
    whole
      ? error('missing-where', first, message, fix('Insert where', insert(first.start, 'where ')))
      : error(
          'syntax',
          first,
          'Expected where and a condition, or a task such as Clarity.TermFinder({...}).',
        ),
  );
  return { expression };
}

/** Body: Where | `Tuple` Object Where | Task */
function parseBody(cursor: Cursor): Body {
  if (cursor.at('where')) return parseWhere(cursor);
  if (atTuple(cursor)) {
    cursor.next();
    const tuple = parseTerm(cursor);
    if (!cursor.lost && cursor.at('where')) return { tuple, ...parseWhere(cursor) };
    cursor.expected('where and a condition');
    return { tuple };
  }
  if (atTask(cursor)) return { task: parseTerm(cursor) };
  const operand = ['name', 'number'].includes(cursor.peek().kind) || cursor.at('(');
  if (operand && !cursor.atBoundary()) return parseWithoutWhere(cursor);
  cursor.expected('where and a condition, or a task');
  return {};
}

const LONGEST_PHRASE = 12;

/** What stands before the `:` when that is more than a name: `has fever`, `fnal X`, `"X"`. */
function rejectPhrase(cursor: Cursor): Head['name'] {
  let length = 0;
  while (length < LONGEST_PHRASE && !cursor.at(':', length)) {
    if (cursor.at(';', length) || cursor.at('where', length) || cursor.at('define', length))
      return undefined;
    length++;
  }
  if (length === 0 || length === LONGEST_PHRASE || !atBody(cursor, length + 1)) return undefined;
  const words = Array.from({ length }, () => cursor.name());
  const [first, second] = words;
  if (!first) return undefined;
  const at = cursor.spanFrom(first);
  const pair = length === 2 && second ? [first, second] : [];
  const final = pair.find(({ text }) => resembles(text, 'final'));
  const named = final && pair.find((word) => word !== final && isName(word.text));
  if (named) {
    const text = `final ${named.text}`;
    cursor.reject(error('invalid-name', at, `Did you mean ${excerpt(text)}?`, changeTo(at, text)));
    return named;
  }
  const text = words.flatMap((word) => word.text.match(/[\p{L}\p{Nd}_$]+/gu) ?? []).join('_');
  const message = 'A name is one word of letters, digits and _, without quotes.';
  cursor.reject(error('invalid-name', at, message, ...(isName(text) ? [changeTo(at, text)] : [])));
  return { text: isName(text) ? text : first.text, ...at };
}

function parseName(cursor: Cursor): Head['name'] {
  const boolean = cursor.at('true') || cursor.at('false');
  const plain = cursor.peek().kind === 'name' && !boolean;
  if (plain && cursor.at(':', 1)) return cursor.name();
  if (plain && !cursor.at('where') && atBody(cursor, 1)) return cursor.name();
  if (boolean || (cursor.peek().kind === 'logic' && cursor.at(':', 1))) {
    const message = `${cursor.peek().text} is a word of NLPQL. Choose another name.`;
    cursor.fail(error('invalid-name', cursor.peek(), message));
    return undefined;
  }
  const phrase = cursor.atStatement() && cursor.startsLine() ? undefined : rejectPhrase(cursor);
  if (phrase) return phrase;
  if (plain && !cursor.at('where') && !cursor.atStatement()) return cursor.name();
  cursor.expected('a name of letters, digits and _');
  return undefined;
}

/** Define: `define` `final`? Name `:` Body */
export function parseDefine(cursor: Cursor): Body & Head {
  const final = cursor.at('final') && !cursor.at(':', 1);
  if (final) cursor.next();
  const name = parseName(cursor);
  if (!name) return { final };
  if (!cursor.accept(':')) {
    const other = [';', '=', 'as'].some((mark) => cursor.at(mark)) && atBody(cursor, 1);
    if (other) {
      const mark = cursor.next();
      const repair = fix('Change to :', replace({ ...spanOf(mark), start: name.end }, ':'));
      cursor.reject(error('syntax', mark, `Expected :, but found ${mark.text}.`, repair));
    } else if (atBody(cursor)) cursor.missing(':', 'missing-colon');
    else {
      cursor.expected(':');
      return { name, final };
    }
  }
  return { name, final, ...parseBody(cursor) };
}
