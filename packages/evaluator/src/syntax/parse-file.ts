import { LIMITS } from '../limits.ts';
import { nearestNames } from '../nearest.ts';
import { counted, excerpt } from '../wording.ts';
import { Cursor, STATEMENT_KEYWORDS } from './cursor.ts';
import { changeTo, error, fix, insert, replace, spanOf } from './diagnostic.ts';
import { foreignCommentMark, rejectForeignComment } from './foreign-comment.ts';
import { tokenize } from './lexer.ts';
import { parseContext } from './parse-context.ts';
import { parseDeclaration } from './parse-declaration.ts';
import { atDefinedName, parseDefine } from './parse-define.ts';
import { DECLARATION_KEYWORDS } from './tree.ts';
import type { Name, SourceFile, Statement } from './tree.ts';

type Parts<Each = Statement> = Each extends Statement
  ? Omit<Each, 'keyword' | 'broken' | 'partial' | 'start' | 'end'>
  : never;

/** A define that lacks its keyword, or has it after `final`. It does not run, but has its name. */
function parseKeywordless(cursor: Cursor): Parts | undefined {
  const first = cursor.peek();
  if (cursor.at('final') && cursor.at('define', 1)) {
    const both = spanOf(cursor.next(), cursor.next());
    const message = 'The word final comes after define.';
    cursor.reject(error('unknown-statement', both, message, changeTo(both, 'define final')));
  } else if (atDefinedName(cursor, cursor.at('final') && !cursor.at(':', 1) ? 1 : 0)) {
    const repair = fix('Insert define', insert(first.start, 'define '));
    cursor.reject(error('unknown-statement', first, 'The word define is missing.', repair));
  } else return undefined;
  return { kind: 'define', ...parseDefine(cursor) };
}

function parseUnknown(cursor: Cursor): Parts {
  const token = cursor.peek();
  if (token.kind !== 'name') {
    cursor.expected('a statement, such as define');
    cursor.skip();
    return { kind: 'unknown' };
  }
  const [nearest] = nearestNames(cursor.next().text, STATEMENT_KEYWORDS);
  const defines =
    atDefinedName(cursor, cursor.at('final') ? 1 : 0) &&
    !DECLARATION_KEYWORDS.some((keyword) => keyword === nearest && keyword !== 'debug');
  const meant = defines ? 'define' : nearest;
  const hint = meant
    ? `Did you mean ${meant}?`
    : 'A comment starts with //, and a condition with define.';
  const message = `${excerpt(token.text)} does not start a statement. ${hint}`;
  const diagnostic = error(
    'unknown-statement',
    token,
    message,
    ...(meant ? [changeTo(token, meant)] : []),
  );
  const sets = meant === 'context' && (cursor.at('patient') || cursor.at('document'));
  if (!defines && !sets) {
    cursor.fail(diagnostic);
    return { kind: 'unknown' };
  }
  cursor.reject(diagnostic);
  return defines
    ? { kind: 'define', ...parseDefine(cursor) }
    : { kind: 'context', ...parseContext(cursor) };
}

function parseParts(cursor: Cursor): Parts {
  if (cursor.accept('define')) return { kind: 'define', ...parseDefine(cursor) };
  if (cursor.accept('context')) return { kind: 'context', ...parseContext(cursor) };
  const kind = DECLARATION_KEYWORDS.find((keyword) => cursor.accept(keyword));
  if (kind) return { kind, ...parseDeclaration(cursor, kind) };
  return parseKeywordless(cursor) ?? parseUnknown(cursor);
}

/** `A; AND B` would otherwise run as `A`, and `T.value > 100;4` as `T.value > 100`. */
function rejectEarlySemicolon(cursor: Cursor): void {
  const [last, first] = [cursor.peek(-2), cursor.previous];
  while (cursor.at(';')) cursor.next();
  const marks = cursor.spanFrom(first);
  const { kind, text, start } = cursor.peek();
  const decimals = last.kind === 'number' && kind === 'number' && start === last.end + 1;
  const comment = foreignCommentMark(cursor) ?? (text.startsWith('*') && cursor.at('/', 1));
  if (!decimals && (comment || !(kind === 'logic' || kind === 'operator'))) return;
  const space = marks.start === last.end && marks.end === start ? ' ' : '';
  const repair = decimals ? changeTo(marks, '.') : fix('Remove the ;', replace(marks, space));
  cursor.fail(error('early-semicolon', marks, `This ; ends the define before ${text}.`, repair));
}

/** Reads the `;`, or passes over the rest of a statement that cannot be read. */
function finish(cursor: Cursor, parts: Parts): void {
  const condition = 'expression' in parts;
  if (cursor.lost) return cursor.recover();
  if (cursor.accept(';')) {
    if (condition) rejectEarlySemicolon(cursor);
  } else if (cursor.atBoundary()) cursor.missing(';', 'missing-semicolon');
  else if (cursor.at(')')) {
    const repair = fix('Remove the )', replace(cursor.peek(), ''));
    // In `A OR B) AND C` the two repairs mean different things.
    const start =
      condition && cursor.peek(1).kind === 'logic' ? parts.expression?.start : undefined;
    const opening = start === undefined ? [] : [fix('Insert ( at the start', insert(start, '('))];
    cursor.fail(error('syntax', cursor.peek(), 'This ) closes nothing.', ...opening, repair));
  } else cursor.expected(condition ? 'an operator such as AND, or ;' : ';');
  if (cursor.lost) cursor.recover();
}

/** Statement: `default`? (Define | Context | Declaration) `;` */
function parseStatement(cursor: Cursor): Statement {
  cursor.beginStatement();
  const first = cursor.peek();
  if (cursor.at('default') && cursor.peek(1).kind === 'name') cursor.next();
  const { text, start, end } = cursor.peek();
  const keyword: Name = { text, start, end };
  const comment = rejectForeignComment(cursor);
  const parts: Parts = comment ? { kind: 'unknown' } : parseParts(cursor);
  if (!comment) finish(cursor, parts);
  const { broken, lost } = cursor;
  return { keyword, broken, partial: lost, start: first.start, end: cursor.previous.end, ...parts };
}

/** Parses any text. After an error it resumes at the next statement. */
export function parseFile(source: string): SourceFile {
  if (source.length > LIMITS.sourceLength) {
    const message = `This file is too long. The limit is ${counted(LIMITS.sourceLength, 'character')}.`;
    const diagnostics = [error('limit-source', { start: 0, end: 1 }, message)];
    return { source, tokens: [], statements: [], diagnostics };
  }
  const tokens = tokenize(source);
  const cursor = new Cursor(tokens, source);
  const statements: Statement[] = [];
  while (cursor.peek().kind !== 'end') {
    if (!cursor.accept(';')) statements.push(parseStatement(cursor));
  }
  return { source, tokens, statements, diagnostics: cursor.diagnostics };
}
