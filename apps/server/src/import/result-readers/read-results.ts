import { contentOf, delimitedRows, emptyFile, type LineFilter } from '../content.ts';
import { FileConventions } from '../conventions.ts';
import type { OpenFile } from '../open-file.ts';
import type { Remarks } from '../remarks.ts';
import { findDialect } from '../table/csv-dialect.ts';
import { xlsxRows } from '../table/xlsx.ts';
import type { FileFormat, Found, ReadOptions } from '../types.ts';
import { resultsOfJson } from './from-json.ts';
import { resultsOfTable } from './from-table.ts';
import { isHeader, noHeader } from './header.ts';

/** Tells the format from the content, and reads the results in batches. */
export async function readResults(
  file: OpenFile,
  options: ReadOptions,
  remarks: Remarks,
  filter?: LineFilter,
): Promise<{ format: FileFormat; batches: AsyncIterable<Found[]> }> {
  const content = await contentOf(file, options);
  const usual = new FileConventions(options, 'point', remarks);
  switch (content.format) {
    case 'json':
    case 'bson':
      return { format: content.format, batches: resultsOfJson(content.records, usual, filter) };
    case 'xlsx':
      return {
        format: 'xlsx',
        batches: resultsOfTable((each) => xlsxRows(file, isHeader, each), usual),
      };
    case 'text': {
      if (content.head.trim() === '') throw emptyFile();
      const dialect = findDialect(content.head, isHeader);
      if (!dialect) throw noHeader();
      const conventions =
        dialect.delimiter === ',' ? usual : new FileConventions(options, undefined, remarks);
      const rows = delimitedRows(content, dialect, remarks);
      return { format: 'csv', batches: resultsOfTable(rows, conventions) };
    }
  }
}
