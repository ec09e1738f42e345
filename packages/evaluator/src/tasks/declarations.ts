import { hintsFor } from '../analysis/symbols.ts';
import type { Symbols } from '../analysis/symbols.ts';
import { changeTo } from '../syntax/diagnostic.ts';
import type { Diagnostic, Fix } from '../syntax/diagnostic.ts';
import type { Declaration, SourceFile, Value } from '../syntax/tree.ts';
import { excerpt } from '../wording.ts';
import { textOf } from './argument-values.ts';
import { CannotRun } from './task-plan.ts';
import type { WrittenTerm } from './task-plan.ts';

type Kind = 'termset' | 'documentset' | 'cohort';

/** What the tasks of one file share while they are read. */
export interface TaskScope {
  readonly file: SourceFile;
  readonly symbols: Symbols;
  /** By kind and name: a termset and a document set may have the same name. */
  readonly declared: ReadonlyMap<string, Declaration>;
  /** The termsets read so far. */
  readonly termsets: Map<string, readonly WrittenTerm[]>;
  readonly warnings: Diagnostic[];
}

export function scopeOf(file: SourceFile, symbols: Symbols): TaskScope {
  const declared = new Map<string, Declaration>();
  for (const statement of file.statements) {
    const { kind } = statement;
    if ((kind === 'termset' || kind === 'documentset' || kind === 'cohort') && statement.name)
      declared.set(`${kind} ${statement.name.text}`, statement);
  }
  return { file, symbols, declared, termsets: new Map(), warnings: [] };
}

export function isDeclared({ file, declared }: TaskScope, kind: Kind, item: Value): boolean {
  return declared.has(`${kind} ${textOf(file, item)}`);
}

/** What a name in a task's arguments stands for. `fixes` are offered if it stands for nothing. */
export function declarationOf(
  { file, symbols, declared }: TaskScope,
  kind: Kind,
  item: Value,
  ...fixes: Fix[]
): { name: string; value: Value } {
  const name = textOf(file, item);
  if (name === undefined) throw new CannotRun(item, `This is not the name of a ${kind}.`, ...fixes);
  const statement = declared.get(`${kind} ${name}`);
  if (statement?.value && !statement.broken) return { name, value: statement.value };
  if (statement) throw new CannotRun(item, `The ${kind} ${excerpt(name)} has an error.`);
  const nearest = hintsFor(symbols, name, () =>
    [...declared.values()].flatMap((each) => (each.kind === kind && each.name?.text) || []),
  );
  throw new CannotRun(
    item,
    `This file has no ${kind} called ${excerpt(name)}.`,
    ...nearest.map((text) => changeTo(item, text)),
    ...fixes,
  );
}
