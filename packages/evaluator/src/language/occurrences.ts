import type { Compilation } from '../plan/compile.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { Declaration, DeclarationKind, Name, Value } from '../syntax/tree.ts';
import { nodesOf } from '../syntax/walk.ts';
import { touching, wordsIn } from '../syntax/tokens.ts';

/** A name in the source. Two with the same `name` and `space` mean the same thing. */
export interface Occurrence extends Span {
  readonly name: string;
  /** A termset and a define may share a name. */
  readonly space: 'feature' | DeclarationKind;
  /** This is where the name is given its meaning. */
  readonly declares: boolean;
}

function find({ file, symbols, defines }: Compilation): Occurrence[] {
  const found = new Map<number, Occurrence>();
  const add = (name: Name, space: Occurrence['space'], declares = false): void => {
    if (found.has(name.start)) return;
    found.set(name.start, { name: name.text, space, declares, ...spanOf(name) });
  };
  const declared = new Map<string, Set<DeclarationKind>>();
  const declare = (name: Name, { kind }: Declaration): void => {
    declared.set(name.text, (declared.get(name.text) ?? new Set<DeclarationKind>()).add(kind));
    add(name, kind, true);
  };
  const mention = (name: Name, hint: string | undefined): void => {
    const kinds = [...(declared.get(name.text) ?? [])];
    const feature = symbols.features.has(name.text) ? 'feature' : undefined;
    const hinted = hint === 'feature' ? feature : kinds.find((kind) => hint?.endsWith(kind));
    const space = hinted ?? kinds[0] ?? feature;
    if (space) add(name, space);
  };
  const visit = (value: Value | undefined, hint?: string): void => {
    if (value?.kind === 'path' && value.names[0]) mention(value.names[0], hint);
    if (value && 'items' in value) {
      for (const item of value.items) visit(item, hint);
    }
    for (const entry of value?.kind === 'object' ? value.entries : []) {
      visit(entry.value, hint === 'feature' ? hint : entry.key.text);
    }
  };

  for (const statement of file.statements) {
    if (!statement.name || statement.kind === 'context') continue;
    if (statement.kind === 'define') add(statement.name, 'feature', true);
    else if (statement.value) declare(statement.name, statement);
  }
  for (const { resolved } of defines.flatMap(({ analyses }) => analyses)) {
    for (const node of nodesOf(resolved)) if ('feature' in node) add(node.feature, 'feature');
  }
  for (const statement of file.statements) {
    if (statement.kind === 'define') {
      visit(statement.task);
      visit(statement.tuple, 'feature');
    } else if ('value' in statement) {
      visit(statement.value);
      if (statement.system) mention(statement.system, 'codesystem');
    }
    // What the parser passed over may use names too, and a rename must not leave them behind.
    const words = statement.partial ? wordsIn(file, statement) : [];
    const hint = statement.kind === 'define' && statement.task ? undefined : 'feature';
    for (const [i, word] of words.entries()) {
      const plain = i > 0 && words[i - 1]?.text !== '.' && words[i + 1]?.text !== ':';
      if (word.kind === 'name' && plain) mention(word, hint);
    }
  }
  return [...found.values()].sort((a, b) => a.start - b.start);
}

const known = new WeakMap<Compilation, readonly Occurrence[]>();

/** Every name that stands for a feature or a declaration, in file order. */
export function occurrencesIn(compilation: Compilation): readonly Occurrence[] {
  const occurrences = known.get(compilation) ?? find(compilation);
  known.set(compilation, occurrences);
  return occurrences;
}

export function occurrenceAt(compilation: Compilation, offset: number): Occurrence | undefined {
  return touching(occurrencesIn(compilation), offset);
}
