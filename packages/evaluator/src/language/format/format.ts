import type { Compilation } from '../../plan/compile.ts';
import { replace } from '../../syntax/diagnostic.ts';
import type { Span, TextEdit } from '../../syntax/diagnostic.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import { countBefore } from '../../syntax/tokens.ts';
import { formatStatement, lineEnds, spelling } from './format-statement.ts';
import { LINE_END } from './layout.ts';

/** A statement, or a comment or `;` between statements, with the text it is to have. */
interface Block extends Span {
  readonly kind: 'statement' | 'faulty' | 'comment' | 'semicolon';
  readonly text: string;
}

function blocksOf(file: SourceFile, newline: string): Block[] {
  const { statements, source } = file;
  const statementAt = (offset: number): number => countBefore(statements, offset + 1) - 1;
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  const faulty = new Set(errors.map(({ start }) => statementAt(start)));
  return file.tokens.flatMap((token): Block[] => {
    const index = statementAt(token.start);
    const statement = statements[index];
    if (!statement || token.start >= statement.end) {
      return [
        { ...token, kind: token.text === ';' ? 'semicolon' : 'comment', text: spelling(token) },
      ];
    }
    const { start, end } = statement;
    if (token.start > start) return [];
    return faulty.has(index) || statement.broken
      ? [{ kind: 'faulty', text: source.slice(start, end), start, end }]
      : [{ kind: 'statement', text: formatStatement(file, statement, newline), start, end }];
  });
}

/** The edits that lay the file out. A statement with a syntax error stays as it is. */
export function format({ file }: Compilation): TextEdit[] {
  const { source } = file;
  const newline = source.match(/\r\n?|\n/g)?.at(-1) ?? '\n';
  const edits: TextEdit[] = [];
  const change = (at: Span, text: string): void => {
    if (source.slice(at.start, at.end) !== text) edits.push(replace(at, text));
  };
  const blocks = blocksOf(file, newline);
  // A statement of several lines is set off by a blank line, after any comment on its last line.
  let wantsBlank = false;
  for (const [i, block] of blocks.entries()) {
    const before = blocks[i - 1];
    const gap = { start: before?.end ?? (source.startsWith('\ufeff') ? 1 : 0), end: block.start };
    const tall = block.kind === 'statement' && LINE_END.test(block.text);
    let lines = lineEnds(source.slice(gap.start, gap.end));
    if (block.kind === 'statement' && before?.kind !== 'comment')
      lines = Math.max(lines, tall ? 2 : 1);
    if (lines > 0 && wantsBlank) lines = 2;
    const space = lines > 0 ? newline.repeat(lines) : block.kind === 'semicolon' ? '' : ' ';
    if (block.kind !== 'faulty' && before?.kind !== 'faulty') change(gap, before ? space : '');
    change(block, block.text);
    wantsBlank =
      block.kind === 'statement' || block.kind === 'faulty' ? tall : wantsBlank && lines === 0;
  }
  const last = blocks.at(-1);
  if (last && last.kind !== 'faulty') change({ start: last.end, end: source.length }, newline);
  return edits;
}
