import { printDay } from '@nlpql/evaluator';
import { stringify } from 'csv-stringify/sync';
import { writeCell } from '../import/index.ts';
import type { Prepared } from './prepared.ts';
import type { Cell, Sheet } from './sheet.ts';

const LINES_AT_ONCE = 1000;

function textOf(cell: Cell): string {
  if (typeof cell === 'object') return printDay(cell.day);
  return typeof cell === 'string' ? writeCell(cell, 'subject') : String(cell ?? '');
}

/** A database's loader would take Excel's byte order mark for part of the first column's name. */
export function sheetAsCsv({ header, size, lines }: Sheet, reader: 'Excel' | 'database'): Prepared {
  const options = {
    record_delimiter: reader === 'Excel' ? 'windows' : 'unix',
    quoted_match: /[\r\n;\t]/,
  } as const;
  async function* content(): AsyncGenerator<string> {
    yield stringify([header], { ...options, bom: reader === 'Excel' });
    const batch: string[][] = [];
    for (const line of lines) {
      if (batch.push(line.map(textOf)) === LINES_AT_ONCE) yield stringify(batch.splice(0), options);
    }
    yield stringify(batch, options);
  }
  return { rows: size, content, close: async () => undefined };
}
