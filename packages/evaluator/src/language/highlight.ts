import type { Compilation } from '../plan/compile.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { timeKeywordsIn } from '../syntax/keyword-spans.ts';
import type { Token } from '../syntax/lexer.ts';
import type { SourceFile, Statement } from '../syntax/tree.ts';
import { occurrencesIn } from './occurrences.ts';
import { countBefore, tokensIn, wordsIn } from '../syntax/tokens.ts';

type HighlightClass =
  | 'keyword'
  | 'feature'
  | 'field'
  /** A termset, a document set, a cohort or the like. */
  | 'declaration'
  /** A task or a macro, with its library. */
  | 'function'
  | 'argument'
  /** Any other name, one that means nothing included. */
  | 'name'
  | 'boolean'
  | 'number'
  | 'text'
  | 'logic'
  | 'operator'
  | 'punctuation'
  | 'comment'
  | 'invalid';

interface Highlight extends Span {
  readonly class: HighlightClass;
  /** The name of a `feature`, or the feature of a `field`, for its colour. */
  readonly feature?: string;
}

type Style = Pick<Highlight, 'class' | 'feature'>;

const INNER_KEYWORDS = /^(?:default|final|where|tuple|version|called|from)$/i;

function styleOf(statement: Statement, words: readonly Token[], i: number): Style {
  const text = (ahead: number): string => words[i + ahead]?.text ?? '';
  const start = words[i]?.start ?? 0;
  const inExpression = statement.kind === 'define' && start > (statement.where?.start ?? Infinity);
  if (start === statement.keyword.start && text(0).toLowerCase() === statement.kind)
    return { class: 'keyword' };
  if (!inExpression && (text(1) === '(' || (text(1) === '.' && text(3) === '('))) {
    return { class: /^where$/i.test(text(0)) ? 'keyword' : 'function' };
  }
  if (text(-1) === '.') return { class: 'field', feature: text(-2) };
  if (/^(?:true|false)$/i.test(text(0))) return { class: 'boolean' };
  if (text(1) === ':' && !inExpression) return { class: 'argument' };
  const keyword = statement.kind === 'context' ? !statement.broken : INNER_KEYWORDS.test(text(0));
  return { class: keyword && !inExpression ? 'keyword' : 'name' };
}

function nameStyles(file: SourceFile, within: Span): Map<Token, Style> {
  const styles = new Map<Token, Style>();
  for (const statement of file.statements) {
    if (statement.end < within.start || within.end < statement.start) continue;
    const words = wordsIn(file, statement);
    const isKeyword = timeKeywordsIn(statement);
    for (const [i, word] of words.entries()) {
      if (word.kind !== 'name') continue;
      styles.set(word, isKeyword(word) ? { class: 'logic' } : styleOf(statement, words, i));
    }
  }
  return styles;
}

/** A class for every token that starts `within`, in file order. Comments and `"""` texts may span lines. */
export function highlightTokens(
  compilation: Compilation,
  within: Span = { start: 0, end: Infinity },
): Highlight[] {
  const { file, symbols } = compilation;
  const styles = nameStyles(file, within);
  const tokens = tokensIn(file, within);
  const occurrences = occurrencesIn(compilation);
  const highlights: Highlight[] = [];
  let next = countBefore(occurrences, tokens[0]?.start ?? 0);
  for (const token of tokens) {
    let done = token.start;
    // Names that are run together are several occurrences in one token.
    for (let at = occurrences[next]; at && at.start < token.end; at = occurrences[++next]) {
      const { start, end, name } = at;
      if (end > token.end) continue;
      if (start > done) highlights.push({ class: 'logic', start: done, end: start });
      if (at.space !== 'feature') highlights.push({ class: 'declaration', start, end });
      else if (!symbols.features.has(name)) highlights.push({ class: 'name', start, end });
      else highlights.push({ class: 'feature', feature: name, start, end });
      done = end;
    }
    if (done > token.start || token.kind === 'end') continue;
    const style = styles.get(token) ?? { class: token.kind };
    highlights.push({ ...style, start: token.start, end: token.end });
  }
  return highlights;
}
