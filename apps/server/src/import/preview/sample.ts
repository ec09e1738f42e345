import { contentOf, delimitedRows, type Records } from '../content.ts';
import { isObject } from '../json/shape.ts';
import { resourceOf } from '../note-readers/fhir.ts';
import { isTextFile, type NoteFile } from '../note-readers/folder.ts';
import { readText } from '../note-readers/found-note.ts';
import { isOneNote } from '../note-readers/from-file.ts';
import { notesShape } from '../note-readers/from-json.ts';
import { notesHeaderTest } from '../note-readers/from-table.ts';
import type { OpenFile } from '../open-file.ts';
import { Remarks } from '../remarks.ts';
import { RESULTS_SHAPE } from '../result-readers/from-json.ts';
import { isHeader as isResultsHeader } from '../result-readers/header.ts';
import { findDialect, guessDialect, looksLikeHeader } from '../table/csv-dialect.ts';
import { xlsxRows } from '../table/xlsx.ts';
import type { Fields, HeaderTest, ReadOptions, Row } from '../types.ts';

export const SAMPLE_ROWS = 4;

/** The first rows of a file, as text. Notes in text files and in FHIR have no columns. */
export type Sample =
  | { readonly columns: readonly string[]; readonly rows: readonly Record<string, string>[] }
  | 'notes';

const isKnownHeader: HeaderTest = (cells) => isResultsHeader(cells) || notesHeaderTest({})(cells);

async function first<T>(count: number, batches: AsyncIterable<readonly T[]>): Promise<T[]> {
  const items: T[] = [];
  for await (const batch of batches) if (items.push(...batch.slice(0, count)) >= count) break;
  return items.slice(0, count);
}

async function sampleOfTable(batches: AsyncIterable<Row[]>): Promise<Exclude<Sample, string>> {
  const [header, ...rows] = await first(SAMPLE_ROWS + 1, batches);
  const names = header?.cells.map((cell) => cell.trim()) ?? [];
  return {
    columns: [...new Set(names.filter(Boolean))],
    rows: rows.map(({ cells }) =>
      Object.fromEntries(names.map((name, index) => [name, readText(cells[index])])),
    ),
  };
}

async function sampleOfJson(records: Records): Promise<Sample> {
  const notes = notesShape({});
  const isRecord = (value: Fields): boolean =>
    notes.isRecord(value) ||
    RESULTS_SHAPE.isRecord(value) ||
    Object.values(value).some((each) => typeof each === 'string' && isProse(each));
  const isWhole = (value: Fields): boolean => notes.isWhole(value) || RESULTS_SHAPE.isWhole(value);
  const shape = { ...notes, isRecord, isWhole };
  const found = (await first(SAMPLE_ROWS, records(shape, new Remarks()))).map(
    ({ result }) => result,
  );
  if (found.some(resourceOf)) return 'notes';
  const textOf = (value: unknown): string =>
    isObject(value) ? JSON.stringify(value) : readText(value);
  return {
    columns: [...new Set(found.flatMap(Object.keys))],
    rows: found.map((fields) =>
      Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, textOf(value)])),
    ),
  };
}

export const isProse = (text: string): boolean => text.split(/\s+/, 5).length === 5;

export async function sampleOf(
  named: NoteFile,
  file: OpenFile,
  options: ReadOptions,
): Promise<Sample> {
  if (named.folder !== undefined && isTextFile(named)) return 'notes';
  const content = await contentOf(file, options);
  switch (content.format) {
    case 'json':
    case 'bson':
      return sampleOfJson(content.records);
    case 'xlsx': {
      const known = await sampleOfTable(xlsxRows(file, isKnownHeader, new Remarks()));
      if (known.columns.length > 0) return known;
      return sampleOfTable(xlsxRows(file, looksLikeHeader, new Remarks()));
    }
    case 'text': {
      const { head } = content;
      if (!findDialect(head, isResultsHeader) && isOneNote(named, content, {})) return 'notes';
      const dialect = findDialect(head, isKnownHeader) ?? guessDialect(head);
      if (!dialect) return { columns: [], rows: [] };
      return sampleOfTable(delimitedRows(content, dialect, new Remarks())(new Remarks()));
    }
  }
}
