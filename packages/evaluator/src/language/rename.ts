import type { Compilation } from '../plan/compile.ts';
import { STATEMENT_KEYWORDS } from '../syntax/cursor.ts';
import { replace } from '../syntax/diagnostic.ts';
import type { TextEdit } from '../syntax/diagnostic.ts';
import { isName } from '../syntax/lexer.ts';
import { UNSUPPORTED_WORDS } from '../syntax/parse-expression.ts';
import { counted, excerpt } from '../wording.ts';
import { occurrenceAt, occurrencesIn } from './occurrences.ts';
import type { Occurrence } from './occurrences.ts';
import { references } from './references.ts';

interface Refusal {
  /** Why not, in a sentence for the user. */
  readonly refusal: string;
}

interface Renaming {
  readonly edits: readonly TextEdit[];
  /** What the new name means for the job's results, when it changes what they match. */
  readonly note?: string;
}

const RESERVED = [
  ...STATEMENT_KEYWORDS,
  ...UNSUPPORTED_WORDS,
  'where',
  'final',
  'tuple',
  'within',
  'after',
  'before',
];

/** The name that a rename at the offset would change. */
export function prepareRename(compilation: Compilation, offset: number): Occurrence | Refusal {
  const at = occurrenceAt(compilation, offset);
  if (!at) return { refusal: 'Put the cursor on the name of a define, a termset or the like.' };
  const { defines, stored } = compilation.symbols;
  if (at.space !== 'feature' || defines.has(at.name)) return at;
  const name = excerpt(at.name);
  return {
    refusal: stored.has(at.name)
      ? `The job's results are stored as ${name}, and no other name would find them. To call them something else, add: define NewName: where ${name};`
      : `${name} is not defined in this file.`,
  };
}

const isTask = ({ symbols }: Compilation, { name, space }: Occurrence): boolean =>
  space === 'feature' && (symbols.defines.get(name) ?? []).some(({ task }) => task);

function objection(compilation: Compilation, old: Occurrence, name: string): string | undefined {
  const { symbols, file } = compilation;
  const shown = excerpt(name);
  if (RESERVED.includes(name.toLowerCase()) || /^(?:and|or|not|true|false)$/i.test(name)) {
    return `${shown} is a word of NLPQL. Choose another name.`;
  }
  if (!isName(name)) return 'A name has only letters, digits, _ and $, and is not a number.';
  const others = occurrencesIn(compilation).filter((each) => each.name === name);
  const taken = others.find(({ declares }) => declares);
  if (taken) {
    return `This file already has a ${taken.space === 'feature' ? 'define' : taken.space} called ${shown}.`;
  }
  if (symbols.stored.has(name) && (others.length > 0 || !isTask(compilation, old))) {
    return `The job has results called ${shown}. Choose another name.`;
  }
  const runTogether = compilation.diagnostics.some(
    ({ code, start, end }) =>
      code === 'run-together-names' && file.source.slice(start, end) === name,
  );
  return runTogether ? `${shown} is already used in this file.` : undefined;
}

function noteOn(compilation: Compilation, old: Occurrence, name: string): string | undefined {
  if (!isTask(compilation, old)) return undefined;
  const before = compilation.symbols.stored.get(old.name);
  const after = compilation.symbols.stored.get(name);
  if (after) return `${name} now stands for the job's ${counted(after.results, `${name} result`)}.`;
  return before
    ? `The job keeps its ${counted(before.results, 'result')} under the name ${old.name}. ${name} matches nobody until ClarityNLP runs this file again.`
    : `Results that ClarityNLP has already stored keep the name ${old.name}.`;
}

/** Gives the name at the offset a new spelling, everywhere that it has this meaning. */
export function renameSymbol(
  compilation: Compilation,
  offset: number,
  name: string,
): Renaming | Refusal {
  const old = prepareRename(compilation, offset);
  if ('refusal' in old) return old;
  if (name === old.name) return { edits: [] };
  const refusal = objection(compilation, old, name);
  if (refusal !== undefined) return { refusal };
  const edits = references(compilation, offset).map((at) => replace(at, name));
  return { edits, note: noteOn(compilation, old, name) };
}
