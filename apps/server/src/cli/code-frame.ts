import { positionsIn } from '@nlpql/evaluator';
import type { Diagnostic } from '@nlpql/evaluator';

const WIDTH = 110;

/** Writes diagnostics of one text as `file:line:column`, the message, and the line with its mark. */
export function framer(name: string, text: string): (diagnostic: Diagnostic) => string {
  const positionOf = positionsIn(text);
  return ({ severity, code, message, start, end }) => {
    const { line, column } = positionOf(start);
    const from = column > WIDTH - 20 ? start - 40 : start - column + 1;
    const [shown = ''] = text.slice(from, from + WIDTH).split(/[\r\n]/, 1);
    const lead = from > start - column + 1 ? '...' : '';
    const indent = shown.slice(0, start - from).replace(/[^\t]/g, ' ');
    const marks = '^'.repeat(Math.max(1, Math.min(end, from + shown.length) - start));
    const gutter = ' '.repeat(String(line).length);
    return [
      `${name}:${line}:${column}: ${severity}: ${message} [${code}]`,
      `  ${line} | ${lead}${shown}`,
      `  ${gutter} | ${' '.repeat(lead.length)}${indent}${marks}`,
    ].join('\n');
  };
}
