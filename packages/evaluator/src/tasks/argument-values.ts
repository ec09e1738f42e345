/** The values in a task's arguments. Quoted numbers and booleans count, as in ClarityNLP. */
import { fix, replace } from '../syntax/diagnostic.ts';
import type { Fix, Span } from '../syntax/diagnostic.ts';
import type { ObjectEntry, SourceFile, Value } from '../syntax/tree.ts';
import { numberOf } from '../values.ts';
import { excerpt } from '../wording.ts';
import { CannotRun } from './task-plan.ts';

export type Call = Extract<Value, { kind: 'call' }>;

export function itemsOf(value: Value): readonly Value[] {
  return value.kind === 'list' ? value.items.flatMap(itemsOf) : [value];
}

/** Text, a number as it is written, or a bare word. */
export function textOf({ source }: SourceFile, value: Value): string | undefined {
  if (value.kind === 'text') return value.value;
  const isWord = value.kind === 'number' || (value.kind === 'path' && value.names.length === 1);
  return isWord ? source.slice(value.start, value.end) : undefined;
}

export function textsIn(file: SourceFile, { key, value }: ObjectEntry): string[] {
  return itemsOf(value).map((item) => {
    const text = textOf(file, item);
    if (text !== undefined) return text;
    throw new CannotRun(item, `${excerpt(key.text)} takes text in quotes.`);
  });
}

/** A list, or one text with commas between its items. */
export function listIn(file: SourceFile, entry: ObjectEntry): string[] {
  const texts = textsIn(file, entry);
  if (entry.value.kind === 'list') return texts;
  return texts.flatMap((text) => text.split(',').flatMap((item) => item.trim() || []));
}

export function numberIn(file: SourceFile, { key, value }: ObjectEntry): number {
  const number = value.kind === 'number' ? value.value : numberOf(textOf(file, value)?.trim());
  if (number !== undefined && Number.isFinite(number)) return number;
  throw new CannotRun(value, `${key.text} takes a number.`);
}

export function booleanIn(file: SourceFile, { key, value }: ObjectEntry): boolean {
  const text = textOf(file, value)?.trim().toLowerCase() ?? '';
  if (['true', '1'].includes(text)) return true;
  if (['false', '0'].includes(text)) return false;
  throw new CannotRun(value, `${key.text} takes true or false.`);
}

/** The entries of the one object that a call takes. */
export function entriesOf(call: Call): readonly ObjectEntry[] {
  const [first, second] = call.items;
  if (!first) return [];
  if (first.kind === 'object' && !second) return first.entries;
  throw new CannotRun(second ?? first, `${calleeOf(call)} takes its arguments in one { }.`);
}

export function calleeOf({ names }: Call): string {
  return excerpt(names.map(({ text }) => text).join('.'));
}

/** The name of a function of ClarityNLP's own library, if that is what is called. */
export function clarityFunction({ names }: Call): string | undefined {
  const isClarity =
    names.length === 1 || (names.length === 2 && /^Clarity(?:NLP)?$/.test(names[0]?.text ?? ''));
  return isClarity ? names.at(-1)?.text : undefined;
}

/** Takes an item out of its list or object, with its comma, and its line if it has one to itself. */
export function removal({ source }: SourceFile, title: string, { start, end }: Span): Fix {
  const comma = /\s*,[ \t]*/y;
  comma.lastIndex = end;
  let to = comma.test(source) ? comma.lastIndex : end;
  let from = start;
  while (source[from - 1] === ' ' || source[from - 1] === '\t') from--;
  const lineEnd = /^\r?\n/.exec(source.slice(to, to + 2))?.[0];
  if (lineEnd && source[from - 1] === '\n') to += lineEnd.length;
  else from = start;
  return fix(title, replace({ start: from, end: to }, ''));
}

export function entrySpan({ key, value }: ObjectEntry): Span {
  return { start: key.start, end: value.end };
}
