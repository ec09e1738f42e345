/** What people write in a condition by habit from prose or SQL, each with its own advice. */
import { isUnit } from '../units.ts';
import { excerpt } from '../wording.ts';
import type { Cursor } from './cursor.ts';
import { changeTo, error, fix, insert, replace, spanOf } from './diagnostic.ts';
import type { Diagnostic, Fix, Span } from './diagnostic.ts';
import { foreignCommentMark } from './foreign-comment.ts';
import type { Token } from './lexer.ts';

/** It has no fix here: only the job and the tasks can tell which unit the field is in. */
export function needlessUnit(unit: Span): Diagnostic {
  return error(
    'number-with-unit',
    unit,
    'Write the number alone, in the unit that the results use.',
  );
}

/** `40%` with nothing to divide by, `38.5 °C`, `10 mm` */
export function unitAhead(cursor: Cursor): Diagnostic | undefined {
  const { previous } = cursor;
  const [unit, after] = [cursor.peek(), cursor.peek(1)];
  if (previous.kind !== 'number' || !isUnit(unit.text)) return undefined;
  const ends = ['logic', 'end'].includes(after.kind) || cursor.at(';', 1) || cursor.at(')', 1);
  const degrees = /^(?:°|degrees?)$/i.test(unit.text) && isUnit(after.text);
  if (!ends && !degrees) return undefined;
  return needlessUnit(spanOf(unit, degrees ? after : unit));
}

/** `100,4` and `1,000` */
function commaInNumber(cursor: Cursor): Diagnostic | undefined {
  const [whole, comma, rest] = [cursor.previous, cursor.peek(), cursor.peek(1)];
  if (whole.kind !== 'number' || comma.text !== ',') return undefined;
  const written = `${whole.text}${comma.text}${rest.text}`;
  if (rest.end - whole.start !== written.length || !/^\d+,\d+$/.test(written)) return undefined;
  const at = spanOf(whole, rest);
  const marks = rest.text.length === 3 && whole.text !== '0' ? ['', '.'] : ['.'];
  const fixes = marks.map((mark) => changeTo(at, whole.text + mark + rest.text));
  const message = 'A number has a point for decimals, and nothing between thousands.';
  return error('comma-in-number', at, message, ...fixes);
}

/**
 * The far end of the operands on one side of the cursor, up to a bracket, a comma or the end of the
 * condition, if an `AND` or `OR` stands among them.
 */
function endOfLogic(cursor: Cursor, from: number, step: 1 | -1): Token | undefined {
  const [opens, closes] = step === 1 ? ['(', ')'] : [')', '('];
  let depth = 0;
  let hasLogic = false;
  for (let ahead = from; ; ahead += step) {
    const { kind, text } = cursor.peek(ahead);
    const ends =
      kind === 'end' ||
      /^(?:;|where|define)$/i.test(text) ||
      (depth === 0 && (text === closes || text === ','));
    if (ends) return hasLogic ? cursor.peek(ahead - step) : undefined;
    depth += Number(text === opens) - Number(text === closes);
    hasLogic ||= depth === 0 && /^(?:and|or)$/i.test(text);
  }
}

/** In prose "without" follows all that went before, while `NOT` takes only the nearest operand on each side. */
function readingsOfNot(cursor: Cursor, at: Span, words: number): Fix[] {
  const [first, last] = [endOfLogic(cursor, -1, -1), endOfLogic(cursor, words, 1)];
  const left = first ? [insert(first.start, '('), insert(cursor.previous.end, ')')] : [];
  const edits = [...left, replace(at, 'NOT')];
  const title = first ? 'Change to NOT, for all that stands before it' : 'Change to NOT';
  if (!last) return [fix(title, ...edits)];
  return [
    fix(`${title}: exclude only what comes next`, ...edits),
    fix(
      `${title}: exclude all that follows`,
      ...edits,
      insert(cursor.peek(words).start, '('),
      insert(last.end, ')'),
    ),
  ];
}

/** `A BUT NOT B`, `A WITHOUT B`, `A EXCEPT B` */
function proseForNot(cursor: Cursor): Diagnostic | undefined {
  const butNot = cursor.at('but') && cursor.at('not', 1);
  if (!butNot && !cursor.at('without') && !cursor.at('except')) return undefined;
  const at = spanOf(cursor.peek(), cursor.peek(butNot ? 1 : 0));
  const message = `${butNot ? 'BUT NOT' : cursor.peek().text} is not an NLPQL operator. Write NOT instead.`;
  return error('wrong-operator', at, message, ...readingsOfNot(cursor, at, butNot ? 2 : 1));
}

function commentAhead(cursor: Cursor): Diagnostic | undefined {
  const mark = cursor.at('#') && foreignCommentMark(cursor);
  return mark
    ? error('wrong-comment', mark, 'A comment starts with //.', changeTo(mark, '//'))
    : undefined;
}

/** The slip that stands where an operator or the end of the expression should. */
export function slipAfterOperand(cursor: Cursor): Diagnostic | undefined {
  return unitAhead(cursor) ?? commaInNumber(cursor) ?? proseForNot(cursor) ?? commentAhead(cursor);
}

/** `T.value > 100 AND < 104`, where `variable` is `T.value`. */
export function omittedVariable(
  cursor: Cursor,
  variable: string | undefined,
): Diagnostic | undefined {
  const operator = cursor.peek();
  const compares = /^(?:[<>]=?|[=!]=)$/.test(operator.text);
  if (variable === undefined || !compares || cursor.previous.kind !== 'logic') return undefined;
  const space = cursor.previous.end === operator.start ? ' ' : '';
  const repair = fix(`Insert ${excerpt(variable)}`, insert(operator.start, `${space}${variable} `));
  const message = `Each comparison names its field. Repeat ${excerpt(variable)} before ${operator.text}.`;
  return error('missing-field', operator, message, repair);
}

/** `A AND NOT WITHIN 2 DAYS OF B` */
export function rejectAndBeforeNot(cursor: Cursor): void {
  const and = cursor.next();
  const repair = fix('Remove the AND', replace({ start: and.start, end: cursor.peek().start }, ''));
  const message = 'A time relation follows what it tests, with no AND: write A NOT AFTER B.';
  cursor.reject(error('and-not', spanOf(and, cursor.peek()), message, repair));
}

/** `A AND WITHIN 2 DAYS OF B` */
export function nothingOnTheLeft(cursor: Cursor): Diagnostic {
  const example = cursor.at('on') ? 'A ON AT LEAST 2 DAYS' : 'A WITHIN 2 DAYS OF B';
  const { previous } = cursor;
  const removal = replace({ start: previous.start, end: cursor.peek().start }, '');
  const fixes = previous.text.toUpperCase() === 'AND' ? [fix('Remove the AND', removal)] : [];
  return error(
    'syntax',
    cursor.peek(),
    `This needs something on its left, as in ${example}.`,
    ...fixes,
  );
}
