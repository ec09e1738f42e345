/** Edits that add a term to a task, or exclude a phrase from it. Each keeps the file's layout. */
import type { Compilation } from '../plan/compile.ts';
import { fix, insert } from '../syntax/diagnostic.ts';
import type { Fix, Span, TextEdit } from '../syntax/diagnostic.ts';
import { quote } from '../syntax/quoting.ts';
import type { ObjectEntry, SourceFile, Value } from '../syntax/tree.ts';
import { textOf } from '../tasks/argument-values.ts';

const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** What goes between an item and the next: a new line if the item begins its own. */
function separatorAt({ source }: SourceFile, start: number): string {
  const lead = source.slice(source.lastIndexOf('\n', start - 1) + 1, start);
  return lead.trim() === '' ? `,\n${lead}` : ', ';
}

function appended(file: SourceFile, list: Value, item: string): TextEdit[] {
  if (list.kind !== 'list') return [insert(list.start, '['), insert(list.end, `, ${item}]`)];
  const last = list.items.at(-1);
  if (!last) return [insert(list.start + 1, item)];
  const separator = separatorAt(file, last.start);
  const comment = /^(,?)[ \t]*\/\/.*/.exec(file.source.slice(last.end, list.end));
  if (!comment || separator === ', ') return [insert(last.end, separator + item)];
  // A comment at the end of the line stays with its own term.
  const line = insert(last.end + comment[0].length, separator.slice(1) + item);
  return comment[1] ? [line] : [insert(last.end, ','), line];
}

/** For each task statement of this name, its arguments. */
function argumentsOf({ symbols }: Compilation, task: string): (readonly ObjectEntry[])[] {
  return (symbols.defines.get(task) ?? []).flatMap((statement) => {
    const object = statement.task?.kind === 'call' ? statement.task.items[0] : undefined;
    return object?.kind === 'object' ? [object.entries] : [];
  });
}

function termsetNamed(file: SourceFile, name: string | undefined): Value | undefined {
  const found = file.statements.findLast(
    (each) => each.kind === 'termset' && each.name?.text === name,
  );
  return found?.kind === 'termset' ? found.value : undefined;
}

/** Puts the term in the list that holds `beside`, one of the task's own terms. */
export function addTerm(
  compilation: Compilation,
  task: string,
  term: string,
  beside: string,
): Fix | undefined {
  const { file, tasks } = compilation;
  const plan = tasks.get(task);
  if (plan?.state !== 'run') return undefined;
  const written =
    plan.terms.find(({ text, forms }) => text === beside || forms.includes(beside)) ??
    plan.terms[0];
  if (!written) return undefined;
  const entry = argumentsOf(compilation, task)
    .flat()
    .find(({ value }) => holds(value, written));
  const list = entry?.value ?? termsetNamed(file, written.termset);
  if (!list) return undefined;
  const title = `Add ${quote(term)} to ${entry ? task : written.termset}`;
  if (list.kind === 'text' && /[12]$/.test(entry?.key.text ?? '')) {
    // TermProximityTask's terms may be one text, with commas between them.
    if (term.includes(',')) return undefined;
    return fix(title, { start: list.start, end: list.end, text: quote(`${list.value}, ${term}`) });
  }
  return fix(title, ...appended(file, list, quote(term)));
}

/** Where a declaration can go: above the statement and the comment lines that introduce it. */
function placeBefore({ source, tokens }: SourceFile, start: number): number {
  let place = start;
  for (const token of tokens.filter(({ end }) => end <= start).toReversed()) {
    const startsLine = token.start === 0 || source[token.start - 1] === '\n';
    if (token.kind !== 'comment' || !startsLine || source.slice(token.end, place) !== '\n') break;
    place = token.start;
  }
  return place;
}

/** Has the task leave out its matches within the phrase. No other task is changed. */
export function excludePhrase(
  compilation: Compilation,
  task: string,
  phrase: string,
): Fix | undefined {
  const { file, symbols, tasks } = compilation;
  const first = symbols.defines.get(task)?.[0];
  if (tasks.get(task)?.state !== 'run' || !first) return undefined;
  const title = `Exclude ${quote(phrase)} from ${task}`;
  const statements = argumentsOf(compilation, task).map((entries) => ({
    entries,
    excluded: entries.find(({ key }) => /^excluded_termsets?$/.test(key.text))?.value,
  }));
  const namesIn = (value: Value | undefined): string[] =>
    (value?.kind === 'list' ? value.items : value ? [value] : []).flatMap(
      (item) => textOf(file, item) ?? [],
    );
  const timesWritten = (name: string): number =>
    file.tokens.filter(({ text }) => text === name || text === `"${name}"`).length;
  const ownName = namesIn(statements[0]?.excluded).find(
    (name) =>
      termsetNamed(file, name) &&
      statements.every(({ excluded }) => namesIn(excluded).includes(name)) &&
      timesWritten(name) === statements.length + 1,
  );
  const own = ownName === undefined ? undefined : termsetNamed(file, ownName);
  if (own) return fix(title, ...appended(file, own, quote(phrase)));

  let name = `${task}Excluded`;
  while (timesWritten(name) > 0 || symbols.features.has(name)) name += '_';
  const uses = statements.flatMap(({ entries, excluded }) => {
    if (excluded) return appended(file, excluded, name);
    const before = entries.findLast(({ key }) => key.text.startsWith('termset')) ?? entries.at(-1);
    if (!before) return [];
    return [
      insert(before.value.end, `${separatorAt(file, before.key.start)}excluded_termset: [${name}]`),
    ];
  });
  const declaration = `termset ${name}: [\n  ${quote(phrase)}\n];\n`;
  return fix(title, insert(placeBefore(file, first.start), declaration), ...uses);
}
