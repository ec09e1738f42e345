import type { Analysis } from '../analysis/analyse.ts';
import { compile } from '../plan/compile.ts';
import type { Compilation } from '../plan/compile.ts';
import { applyEdits, insert } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { isName } from '../syntax/lexer.ts';
import { SourceText } from '../syntax/source-text.ts';
import { PLAIN_ACTIONS } from './actions.ts';
import type { ClauseAction, PlainAction } from './actions.ts';
import { applyAction } from './apply-action.ts';
import { writeCriterion } from './criterion.ts';
import type { Criterion } from './criterion.ts';
import { keepApart } from './keep-apart.ts';
import { outlineOf, pathTo, wordsOf } from './part.ts';
import type { Part } from './part.ts';
import { neighbour, PLAIN, positionOf } from './plain-actions.ts';
import type { Position } from './plain-actions.ts';
import { readParts } from './read-parts.ts';
import type { ReadExpression } from './read-parts.ts';
import { rewriteWords } from './rewrite-words.ts';
import { swapParts } from './swap.ts';

/** The new text of the file, or why it would not compile. */
export type EditOutcome = { readonly source: string } | { readonly refusal: string };

export const DOES_NOT_APPLY = 'That cannot be done to this clause.';
export const MISREAD = 'NLPQL would read that in another way. Make this change in the editor.';

interface Located extends ReadExpression {
  readonly analysis: Analysis;
  readonly name: string;
  /** Among the expressions of its define. */
  readonly ordinal: number;
  readonly position: Position;
}

function locate({ defines, file }: Compilation, at: Span): Located | undefined {
  for (const { name, analyses } of defines) {
    const ordinal = analyses.findIndex(
      ({ written }) => written.start <= at.start && at.end <= written.end,
    );
    const analysis = analyses[ordinal];
    if (!analysis?.valid) continue;
    const read = readParts(analysis, new SourceText(file));
    const path = pathTo(read.root, at);
    const part = path?.at(-1);
    return path && part && { ...read, analysis, name, ordinal, position: positionOf(path, part) };
  }
  return undefined;
}

/** The plain actions that fit the clause written there. Nothing for a clause with no text of its own. */
export function plainActionsAt(compilation: Compilation, at: Span): PlainAction[] | undefined {
  const position = locate(compilation, at)?.position;
  return position && PLAIN_ACTIONS.filter((kind) => PLAIN[kind](position));
}

/** The message of an error that the edit brought in. */
function newError(before: Compilation, after: Compilation): string | undefined {
  const errorsOf = ({ diagnostics }: Compilation): string[] =>
    diagnostics.flatMap(({ severity, message }) => (severity === 'error' ? message : []));
  const known = errorsOf(before);
  const found = errorsOf(after);
  if (found.length > known.length) return found.find((each) => !known.includes(each)) ?? found[0];
  const running = new Set(before.defines.flatMap(({ name, clause }) => (clause ? name : [])));
  const stopped = after.defines.find(
    ({ name, clause }) => !clause && (running.has(name) || !before.symbols.defines.has(name)),
  );
  return stopped && `${stopped.blockedBy ?? stopped.name} cannot run, because it has an error.`;
}

/** Compiles the edited text, and holds it to the tree that was meant. */
function checked(
  before: Compilation,
  edited: string,
  wanted: Part,
  { name, ordinal }: Located,
): EditOutcome {
  for (let source = edited; ;) {
    const after = compile(source, { catalog: before.catalog });
    const analysis = after.defines.find((each) => each.name === name)?.analyses[ordinal];
    const found = analysis?.valid
      ? readParts(analysis, new SourceText(after.file)).root
      : undefined;
    const apart = analysis && found && keepApart(after, analysis, { wanted, found });
    if (apart) source = apart;
    else {
      const refusal = newError(before, after);
      if (refusal) return { refusal };
      return found && outlineOf(found) === outlineOf(wanted) ? { source } : { refusal: MISREAD };
    }
  }
}

/** Does one action to the clause that is written at this span. */
export function editClause(compilation: Compilation, at: Span, action: ClauseAction): EditOutcome {
  const { file } = compilation;
  const text = new SourceText(file);
  const located = locate(compilation, at);
  const statements: string[] = [];
  const write = (criterion: Criterion): Part => {
    const written = writeCriterion(compilation, criterion);
    statements.push(...written.statements.map((each) => each.replaceAll('\n', text.newline)));
    return written.part;
  };
  const wanted = located && applyAction(located.position, action, write);
  if (!located || !wanted) return { refusal: DOES_NOT_APPLY };
  const { part, parent } = located.position;
  const above = action.kind === 'moveUp' ? neighbour(located.position, -1) : undefined;
  const below = action.kind === 'moveDown' ? neighbour(located.position, 1) : undefined;
  const source =
    parent && (above ?? below)
      ? swapParts(file, parent, above ?? part, below ?? part)
      : rewriteWords(file, located.words, wordsOf(wanted));
  // The expression comes after this place, so its edit has not moved it.
  const needed = text.insertAbove(located.analysis.statement, statements);
  return checked(compilation, applyEdits(source, [needed]), wanted, located);
}

/** Adds a final define of one criterion to the end of the file. */
export function addDefine(
  compilation: Compilation,
  name: string,
  criterion: Criterion,
): EditOutcome {
  const { file, symbols, catalog } = compilation;
  if (!isName(name)) return { refusal: 'A name is made of letters, digits and _, with no spaces.' };
  if (symbols.features.has(name) || symbols.declarations.has(name)) {
    return { refusal: `The name ${name} is taken.` };
  }
  const { part, statements } = writeCriterion(compilation, criterion);
  const gap = file.source.trim() === '' ? '' : /[\r\n]$/.test(file.source) ? '\n' : '\n\n';
  const added = [...statements, `define final ${name}:\n  where ${part.word.text};\n`].join('\n\n');
  const { newline } = new SourceText(file);
  const source = applyEdits(file.source, [
    insert(file.source.length, (gap + added).replaceAll('\n', newline)),
  ]);
  const after = compile(source, { catalog });
  const refusal = newError(compilation, after);
  if (refusal) return { refusal };
  return after.symbols.defines.has(name) ? { source } : { refusal: MISREAD };
}
