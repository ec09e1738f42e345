import { expandMacro, TASK_LIMITS } from '@nlpql/tasks';
import { spanOf, warning } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { ObjectEntry, Value } from '../syntax/tree.ts';
import { formatCount } from '../wording.ts';
import { calleeOf, clarityFunction, itemsOf, textOf } from './argument-values.ts';
import type { Call } from './argument-values.ts';
import { declarationOf, isDeclared } from './declarations.ts';
import type { TaskScope } from './declarations.ts';
import { CannotRun } from './task-plan.ts';
import type { WrittenTerm } from './task-plan.ts';

const MACROS = ['Plurals', 'VerbInflections', 'LexicalVariants'] as const;
const VOCABULARY_MACROS = /^(?:(?:Clarity(?:NLP)?\.)?Synonyms|OHDSI\.\w+)$/;
/** Termsets that name other termsets, one inside the next. */
const DEEPEST = 10;

function withinLimit(terms: readonly WrittenTerm[], at: Span): readonly WrittenTerm[] {
  if (terms.reduce((sum, { forms }) => sum + forms.length, 0) <= TASK_LIMITS.terms) return terms;
  throw new CannotRun(at, `A task can have at most ${formatCount(TASK_LIMITS.terms)} terms.`);
}

function written(text: string, at: Span): WrittenTerm[] {
  if (text.length > TASK_LIMITS.termLength) {
    const limit = formatCount(TASK_LIMITS.termLength);
    throw new CannotRun(at, `A term can have at most ${limit} characters.`);
  }
  return text.trim() === '' ? [] : [{ text, forms: [text.trim()], ...spanOf(at) }];
}

function expanded(scope: TaskScope, call: Call, depth: number): readonly WrittenTerm[] {
  const inner = withinLimit(
    call.items.flatMap((item) => termsOfValue(scope, item, depth)),
    call,
  );
  const macro = MACROS.find((name) => name === clarityFunction(call));
  if (macro) {
    return inner.map((term) => ({
      ...term,
      forms: [...new Set(term.forms.flatMap((form) => expandMacro(macro, form)))],
    }));
  }
  const name = calleeOf(call);
  const at = spanOf(call.names[0] ?? call, call.names.at(-1));
  if (!VOCABULARY_MACROS.test(name)) throw new CannotRun(at, `${name} is not a termset macro.`);
  const message = `${name} needs a vocabulary that the workbench lacks, so only the terms written here are matched. Write the others into the termset.`;
  scope.warnings.push(warning('no-vocabulary', at, message));
  return inner;
}

function termsOfValue(scope: TaskScope, value: Value, depth: number): readonly WrittenTerm[] {
  let count = 0;
  const terms = itemsOf(value).flatMap((item) => {
    if (count > TASK_LIMITS.terms) return [];
    const text = item.kind === 'path' ? undefined : textOf(scope.file, item);
    const found =
      text !== undefined
        ? written(text, item)
        : item.kind === 'call'
          ? expanded(scope, item, depth)
          : termsetNamed(scope, item, depth + 1);
    count += found.length;
    return found;
  });
  return withinLimit(terms, value);
}

function termsetNamed(scope: TaskScope, item: Value, depth: number): readonly WrittenTerm[] {
  const { name, value } = declarationOf(scope, 'termset', item);
  if (depth > DEEPEST) throw new CannotRun(item, 'These termsets hold one another.');
  const terms =
    scope.termsets.get(name) ??
    termsOfValue(scope, value, depth).map((term) => ({ termset: name, ...term }));
  scope.termsets.set(name, terms);
  return terms;
}

/** One text that holds several terms. Each gets its own place, unless escapes hide that. */
function commaSeparated({ file }: TaskScope, text: string, at: Span): WrittenTerm[] {
  let from = at.start + 1;
  const isVerbatim = file.source.slice(from, at.end - 1) === text;
  return text.split(',').flatMap((part) => {
    const start = from + part.length - part.trimStart().length;
    from += part.length + 1;
    return written(part.trim(), isVerbatim ? { start, end: start + part.trim().length } : at);
  });
}

/** The terms of an argument: the termsets that it names, and terms written in place. */
export function termsIn(scope: TaskScope, { key, value }: ObjectEntry): readonly WrittenTerm[] {
  if (value.kind === 'text' && !isDeclared(scope, 'termset', value) && /[12]$/.test(key.text))
    return withinLimit(commaSeparated(scope, value.value, value), value);
  const terms = itemsOf(value).flatMap((item) =>
    isDeclared(scope, 'termset', item)
      ? termsetNamed(scope, item, 0)
      : termsOfValue(scope, item, 0),
  );
  return withinLimit(terms, value);
}
