import type { Cursor } from './cursor.ts';
import { error, fix, replace, spanOf, warning } from './diagnostic.ts';
import { unquote } from './quoting.ts';
import type { ObjectEntry, Name, Value } from './tree.ts';

const isWord = (cursor: Cursor): boolean => ['name', 'logic'].includes(cursor.peek().kind);

export function atValue(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  if (kind === 'text' || kind === 'number' || text === '[' || text === '{') return true;
  return isWord(cursor) ? !cursor.atBoundary() : text === '-' && cursor.peek(1).kind === 'number';
}

/** Label: Name | Text */
export function parseLabel(cursor: Cursor, what: string): Name | undefined {
  if (cursor.peek().kind === 'text') {
    const token = cursor.next();
    return { text: unquote(token.text), ...spanOf(token) };
  }
  if (isWord(cursor) || cursor.peek().kind === 'number') return cursor.name();
  cursor.expected(what);
  return undefined;
}

/** Items: (Item `,`)* Item? Close. A `;` between items is a slip that real files have. */
function parseItems<Item>(
  cursor: Cursor,
  close: string,
  parseItem: () => Item | undefined,
): Item[] {
  const open = cursor.next();
  const items: Item[] = [];
  const unclosed = (): void =>
    cursor.fail(error('unclosed-bracket', open, `This ${open.text} is never closed.`));
  while (!cursor.lost && !cursor.accept(close)) {
    if (cursor.atBoundary() && !cursor.at(':', 1)) {
      unclosed();
      break;
    }
    const item = cursor.nested(parseItem);
    if (item !== undefined) items.push(item);
    if (cursor.lost || cursor.at(close) || cursor.accept(',') || cursor.atBoundary()) continue;
    const stray = cursor.accept(';');
    if (stray && cursor.atBoundary()) unclosed();
    else if (stray) {
      const last = cursor.at(close) || cursor.accept(',') !== undefined;
      const repair = fix(last ? 'Remove the ;' : 'Change to ,', replace(stray, last ? '' : ','));
      const message = 'This ; stands inside brackets, where it ends nothing.';
      cursor.report(warning('stray-semicolon', stray, message, repair));
    } else if (atValue(cursor)) cursor.missing(',', 'missing-comma');
    else cursor.expected(`, or ${close}`);
  }
  return items;
}

/** Entry: Label `:` Value */
function parseEntry(cursor: Cursor): ObjectEntry | undefined {
  const key = parseLabel(cursor, 'the name of an argument');
  if (!key) return undefined;
  if (!cursor.accept(':')) {
    if (atValue(cursor)) cursor.missing(':', 'missing-colon');
    else cursor.expected(':');
  }
  const value = parseValue(cursor);
  return value && { key, value };
}

/** Term: Text | Number | `[` Items `]` | `Tuple`? `{` Entries `}` | Name (`.` Name)* (`(` Items `)`)? */
export function parseTerm(cursor: Cursor): Value | undefined {
  const first = cursor.peek();
  if (cursor.lost || !atValue(cursor)) {
    cursor.expected('a value');
    return undefined;
  }
  if (first.kind === 'text') {
    return { kind: 'text', value: unquote(cursor.next().text), start: first.start, end: first.end };
  }
  if (first.kind === 'number' || cursor.accept('-')) {
    const size = Number(cursor.next().text);
    return { kind: 'number', value: first.text === '-' ? -size : size, ...cursor.spanFrom(first) };
  }
  if (cursor.at('[')) {
    const items = parseItems(cursor, ']', () => parseValue(cursor));
    return { kind: 'list', items, ...cursor.spanFrom(first) };
  }
  const tagged = cursor.at('tuple') && cursor.at('{', 1);
  if (tagged) cursor.next();
  if (cursor.at('{')) {
    const entries = parseItems(cursor, '}', () => parseEntry(cursor));
    return { kind: 'object', entries, ...(tagged && { tagged }), ...cursor.spanFrom(first) };
  }
  const names = [cursor.name()];
  while (cursor.at('.') && cursor.peek(1).kind === 'name' && cursor.next())
    names.push(cursor.name());
  if (!cursor.at('(')) return { kind: 'path', names, ...cursor.spanFrom(first) };
  const items = parseItems(cursor, ')', () => parseValue(cursor));
  return { kind: 'call', names, items, ...cursor.spanFrom(first) };
}

/** Value: Term (`+` Term)* */
export function parseValue(cursor: Cursor): Value | undefined {
  const first = parseTerm(cursor);
  if (!first || cursor.lost || !cursor.at('+')) return first;
  const items = [first];
  while (!cursor.lost && cursor.accept('+')) {
    const item = parseTerm(cursor);
    if (item) items.push(item);
  }
  return { kind: 'join', items, ...cursor.spanFrom(first) };
}
