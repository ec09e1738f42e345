import { LIMITS } from '../limits.ts';
import { nearestNames } from '../nearest.ts';
import { counted, excerpt } from '../wording.ts';
import { Cursor, STATEMENT_KEYWORDS } from './cursor.ts';
import { changeTo, error, fix, replace } from './diagnostic.ts';
import { tokenize } from './lexer.ts';
import { parseDeclaration } from './parse-declaration.ts';
import { parseDefine } from './parse-define.ts';
import { DECLARATION_KEYWORDS } from './tree.ts';
import type { ContextStatement, Name, SourceFile, Statement } from './tree.ts';

type Parts<Each = Statement> = Each extends Statement
  ? Omit<Each, 'keyword' | 'broken' | 'partial' | 'start' | 'end'>
  : never;

/** Context: `context` (`Patient` | `Document`) */
function parseContext(cursor: Cursor): Parts<ContextStatement> {
  const context = (['patient', 'document'] as const).find((word) => cursor.at(word));
  if (context) return { kind: 'context', name: cursor.name(), context };
  if (cursor.peek().kind !== 'name' || cursor.atBoundary()) {
    cursor.expected('Patient or Document');
    return { kind: 'context' };
  }
  const name = cursor.name();
  const message = `The context is Patient or Document, not ${excerpt(name.text)}.`;
  const fixes = [changeTo(name, 'Patient'), changeTo(name, 'Document')];
  cursor.reject(error('unknown-context', name, message, ...fixes));
  return { kind: 'context', name };
}

function parseUnknown(cursor: Cursor): Parts {
  const token = cursor.peek();
  if (token.kind !== 'name') {
    cursor.expected('a statement, such as define');
    cursor.next();
    return { kind: 'unknown' };
  }
  const [meant] = nearestNames(cursor.next().text, STATEMENT_KEYWORDS);
  const hint = meant ? `Did you mean ${meant}?` : 'A condition is written define NAME: where ...;';
  const message = `${excerpt(token.text)} does not start a statement. ${hint}`;
  cursor.fail(
    error('unknown-statement', token, message, ...(meant ? [changeTo(token, meant)] : [])),
  );
  if (meant !== 'define') return { kind: 'unknown' };
  cursor.accept('final');
  return { kind: 'unknown', name: cursor.at(':', 1) ? cursor.name() : undefined };
}

function parseParts(cursor: Cursor): Parts {
  if (cursor.accept('define')) return { kind: 'define', ...parseDefine(cursor) };
  if (cursor.accept('context')) return parseContext(cursor);
  const kind = DECLARATION_KEYWORDS.find((keyword) => cursor.accept(keyword));
  return kind ? { kind, ...parseDeclaration(cursor, kind) } : parseUnknown(cursor);
}

function rejectExtraParenthesis(cursor: Cursor): void {
  const repair = fix('Remove the )', replace(cursor.peek(), ''));
  cursor.fail(error('syntax', cursor.peek(), 'This ) closes nothing.', repair));
}

/** Reads the `;`, or passes over the rest of a statement that cannot be read. */
function finish(cursor: Cursor, parts: Parts): void {
  if (!cursor.lost) {
    if (cursor.accept(';')) {
      // `A; AND B` would otherwise run as `A`.
      if (parts.kind !== 'define' || !['logic', 'operator'].includes(cursor.peek().kind)) return;
      const repair = fix('Remove the ;', replace(cursor.previous, ''));
      const message = `This ; ends the define before ${cursor.peek().text}.`;
      cursor.fail(error('early-semicolon', cursor.previous, message, repair));
    } else if (cursor.atBoundary()) return cursor.missing(';', 'missing-semicolon');
    else if (cursor.at(')')) rejectExtraParenthesis(cursor);
    else cursor.expected('expression' in parts ? 'an operator such as AND, or ;' : ';');
  }
  while (!cursor.atBoundary()) cursor.next();
}

/** Statement: `default`? (Define | Context | Declaration) `;` */
function parseStatement(cursor: Cursor): Statement {
  cursor.broken = false;
  cursor.lost = false;
  const first = cursor.peek();
  if (cursor.at('default') && cursor.peek(1).kind === 'name') cursor.next();
  const { text, start, end } = cursor.peek();
  const keyword: Name = { text, start, end };
  const parts = parseParts(cursor);
  finish(cursor, parts);
  return {
    ...parts,
    keyword,
    broken: cursor.broken,
    partial: cursor.lost,
    ...cursor.spanFrom(first),
  };
}

/** Parses any text. After an error it resumes at the next statement. */
export function parseFile(source: string): SourceFile {
  if (source.length > LIMITS.sourceLength) {
    const message = `This file is too long. The limit is ${counted(LIMITS.sourceLength, 'character')}.`;
    const diagnostics = [error('limit-source', { start: 0, end: 1 }, message)];
    return { source, tokens: [], statements: [], diagnostics };
  }
  const tokens = tokenize(source);
  const cursor = new Cursor(tokens);
  const statements: Statement[] = [];
  while (cursor.peek().kind !== 'end') {
    if (!cursor.accept(';')) statements.push(parseStatement(cursor));
  }
  return { source, tokens, statements, diagnostics: cursor.diagnostics };
}
