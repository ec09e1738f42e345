import type { DiagnosticCode } from '../codes/diagnostic-code.ts';

/** Offsets into the source, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** They do not overlap, and all refer to the unedited source. */
  readonly edits: readonly TextEdit[];
}

export interface Diagnostic extends Span {
  readonly severity: 'error' | 'warning';
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

export function spanOf(first: Span, last: Span = first): Span {
  return { start: first.start, end: last.end };
}

export function error(
  code: DiagnosticCode,
  at: Span,
  message: string,
  ...fixes: Fix[]
): Diagnostic {
  return { severity: 'error', code, message, ...spanOf(at), fixes };
}

export function warning(
  code: DiagnosticCode,
  at: Span,
  message: string,
  ...fixes: Fix[]
): Diagnostic {
  return { severity: 'warning', code, message, ...spanOf(at), fixes };
}

export function replace(at: Span, text: string): TextEdit {
  return { ...spanOf(at), text };
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function fix(title: string, ...edits: TextEdit[]): Fix {
  return { title, edits };
}

/** The usual fix: other text in the same place. */
export function changeTo(at: Span, text: string): Fix {
  return fix(`Change to ${text}`, replace(at, text));
}

/** Insertions at one offset keep the order given. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let text = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    text += source.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return text + source.slice(done);
}
