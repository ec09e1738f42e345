import { positionsIn } from '@nlpql/evaluator';
import type { Diagnostic } from '@nlpql/evaluator';

/** How much of a line is shown, and how much of a longer one before the place. */
const WIDTH = 110;
const LEAD = 40;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

const untabbed = (text: string): string => text.replaceAll('\t', '    ');

/** The cells that a terminal gives the text. */
const cells = (text: string): number =>
  untabbed(text)
    .replace(WIDE, '..')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/./gsu, '.').length;

/** Writes diagnostics of one text as `file:line:column`, the message, and the line with its mark. */
export function framer(name: string, text: string): (diagnostic: Diagnostic) => string {
  const positionOf = positionsIn(text);
  return ({ severity, code, message, start, end, fixes }) => {
    const { line, column } = positionOf(start);
    const cut = column > WIDTH - 20;
    const from = cut ? start - LEAD : start - column + 1;
    const [rest = ''] = text.slice(from, from + WIDTH + 1).split(/[\r\n]/, 1);
    const shown = rest.slice(0, WIDTH);
    const lead = cut ? '...' : '';
    const indent = ' '.repeat(cells(lead + shown.slice(0, start - from)));
    const marks = '^'.repeat(Math.max(1, cells(shown.slice(start - from, end - from))));
    const gutter = ' '.repeat(String(line).length);
    return [
      `${name}:${line}:${column}: ${severity}: ${message} [${code}]`,
      `  ${line} | ${lead}${untabbed(shown)}${rest.length > WIDTH ? '...' : ''}`,
      `  ${gutter} | ${indent}${marks}`,
      ...fixes.map(({ title }) => `  ${gutter} = fix: ${title}`),
    ].join('\n');
  };
}
