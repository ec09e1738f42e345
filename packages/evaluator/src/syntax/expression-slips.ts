/** What people write in a condition by habit from prose or SQL, each with its own advice. */
import { excerpt } from '../wording.ts';
import type { Cursor } from './cursor.ts';
import { changeTo, error, fix, insert, replace, spanOf } from './diagnostic.ts';
import type { Diagnostic, Span } from './diagnostic.ts';
import { foreignCommentMark } from './foreign-comment.ts';

const UNIT = /^(?:%|°|°?[cf]|[mc]?m|cc|[mdc]?l|[mk]?g|mcg|lbs?|mmhg|bpm|degrees?|percent)$/i;

export const isUnit = (text: string): boolean => UNIT.test(text);

export function needlessUnit(unit: Span): Diagnostic {
  const message = 'Write the number alone, in the unit that the results use.';
  return error('number-with-unit', unit, message, fix('Remove the unit', replace(unit, '')));
}

/** `40%` with nothing to divide by, `38.5 °C`, `10 mm` */
export function unitAhead(cursor: Cursor): Diagnostic | undefined {
  const { previous } = cursor;
  const [unit, after] = [cursor.peek(), cursor.peek(1)];
  if (previous.kind !== 'number' || !isUnit(unit.text)) return undefined;
  const ends = ['logic', 'end'].includes(after.kind) || cursor.at(';', 1) || cursor.at(')', 1);
  const degrees = unit.text === '°' && isUnit(after.text);
  if (!ends && !degrees) return undefined;
  const diagnostic = needlessUnit({ start: previous.end, end: (degrees ? after : unit).end });
  return { ...diagnostic, start: unit.start };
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

/** `A BUT NOT B`, `A WITHOUT B`, `A EXCEPT B` */
function proseForNot(cursor: Cursor): Diagnostic | undefined {
  const butNot = cursor.at('but') && cursor.at('not', 1);
  if (!butNot && !cursor.at('without') && !cursor.at('except')) return undefined;
  const at = spanOf(cursor.peek(), cursor.peek(butNot ? 1 : 0));
  const message = `${butNot ? 'BUT NOT' : cursor.peek().text} is not an NLPQL operator. Write NOT instead.`;
  return error('wrong-operator', at, message, changeTo(at, 'NOT'));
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
