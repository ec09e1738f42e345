import type { HeaderTest } from '../types.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const TITLE_LINES = 200;

export interface CsvDialect {
  readonly delimiter: string;
  /** What stands before a quote inside quotes. */
  readonly escape: '"' | '\\';
  /** Where the header is. */
  readonly offset: number;
  readonly line: number;
  readonly hasTitle: boolean;
  /** A space follows each delimiter. */
  readonly isPadded: boolean;
  /** Spaces follow a closing quote, where they would make the quotes part of the text. */
  readonly hasSpaceAfterQuote: boolean;
}

/** The cells of one line, still in their padding. */
export function splitLine(text: string, delimiter: string): string[] {
  const cell = new RegExp(`(?: *(?:"[^"]*")+)?[^${delimiter}]*`, 'y');
  const cells: string[] = [];
  for (let at = 0; at <= text.length; at = cell.lastIndex + 1) {
    cell.lastIndex = at;
    cells.push((cell.exec(text)?.[0] ?? '').replace(/^( *)"(.*)"/, '$1$2'));
  }
  return cells;
}

/** R's `write.table` quotes its header, and puts a backslash before a quote in text. */
function escapeOf(table: string, delimiter: string): CsvDialect['escape'] {
  if (!table.startsWith('"')) return '"';
  const edge = `${delimiter}\\r\\n`;
  const backslashed = new RegExp(`[^"]\\\\"[^"${edge}]`).test(table);
  return backslashed && !new RegExp(`[^"\\\\${edge}]""[^"${edge}]`).test(table) ? '\\' : '"';
}

/** Each of the first lines, split in each way. Spaces, R's default, are tried after all else. */
function* splittings(head: string): Generator<{ cells: string[]; dialect: () => CsvDialect }> {
  for (const delimiters of [DELIMITERS, [' ']]) {
    let line = 0;
    for (const { 0: whole, index: offset } of head.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
      if (++line > (delimiters === DELIMITERS ? TITLE_LINES : 1)) break;
      const text = whole.replace(/[\r\n]+$/, '');
      for (const delimiter of delimiters.filter((each) => each === ',' || text.includes(each))) {
        const cells = splitLine(text, delimiter);
        const at = { offset, line };
        const dialect = (): CsvDialect => ({
          ...at,
          delimiter,
          escape: escapeOf(head.slice(offset), delimiter),
          hasTitle: !/^(?:"?sep=.+)?$/.test(head.slice(0, offset).trim()),
          hasSpaceAfterQuote: delimiter !== ' ' && new RegExp(`" +(?:[${delimiter}]|$)`).test(text),
          isPadded: cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(' ')),
        });
        yield { cells, dialect };
      }
    }
  }
}

/** Finds the header under any title lines, and from it the delimiter. */
export function findDialect(head: string, isHeader: HeaderTest): CsvDialect | undefined {
  for (const { cells, dialect } of splittings(head)) if (isHeader(cells)) return dialect();
  return undefined;
}

/** True for two or more different short names. */
export function looksLikeHeader(cells: readonly string[]): boolean {
  const names = cells.map((cell) => cell.trim()).filter(Boolean);
  const isName = (name: string): boolean => name.length <= 64 && /^\P{N}*\p{L}/u.test(name);
  return names.length >= 2 && new Set(names).size === names.length && names.every(isName);
}

/** For a table whose columns we do not know: the widest of its first lines that holds only names. */
export function guessDialect(head: string): CsvDialect | undefined {
  let best: CsvDialect | undefined;
  let widest = 0;
  for (const { cells, dialect } of splittings(head)) {
    if (cells.length < 2) continue;
    const found = dialect();
    if (found.line > 10 || (best && found.line > best.line && !looksLikeHeader(cells))) break;
    const isSentence = found.delimiter === ' ' && !head.startsWith('"');
    if (cells.length <= widest || isSentence || !looksLikeHeader(cells)) continue;
    [best, widest] = [found, cells.length];
  }
  return best;
}
