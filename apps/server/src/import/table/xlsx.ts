import { Failure } from '../../errors.ts';
import { dateOfSerial, isoText } from '../cells/dates.ts';
import { checkUnpackedSize, IMPORT_LIMITS, recordTooLarge, tooManyColumns } from '../limits.ts';
import type { Remarks } from '../remarks.ts';
import type { Source } from '../source.ts';
import { headerScore, noHeader, type Row } from './header.ts';
import { readIndex, RichText, type WorkbookIndex } from './workbook-index.ts';
import { Workbook, type XmlListener } from './workbook.ts';

const DAYS_TO_1904 = 1462;
const LAST_DAY = 2_958_465;

/** A number as the text that a CSV would hold, had Excel shown it in full. */
function numberCell(digits: string, format: string, is1904: boolean): string {
  const value = Number(digits);
  if (digits === '' || !Number.isFinite(value)) return digits;
  if (/[ymdhs]/i.test(format) && value >= 0 && value < LAST_DAY) {
    const text = isoText(dateOfSerial(value + (is1904 ? DAYS_TO_1904 : 0)));
    return value < 1 ? text.slice(11, -1) : text;
  }
  if (/^0+$/.test(format) && Number.isInteger(value) && value >= 0 && value < 1e15) {
    return String(value).padStart(format.length, '0');
  }
  if (Math.abs(value) < 1e15) return String(value);
  // Excel keeps 15 digits. The exponent shows that any further ones are lost.
  return /^\d{15,}[1-9]\d*$/.test(digits) ? digits : Number(value.toPrecision(15)).toExponential();
}

/** 0 for the reference "A7". */
function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0].split('') ?? [];
  return letters.reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function rowListener(
  index: WorkbookIndex,
  onRow: (cells: string[], line: number) => void,
): XmlListener {
  const rich = new RichText();
  let cells: string[] = [];
  let line = 0;
  let size = 0;
  let cell: Readonly<Record<string, string>> = {};
  let value = '';
  const textOfCell = (): string => {
    const { t: type = 'n', s: style = '0' } = cell;
    if (type === 's') return value === '' ? '' : (index.texts[Number(value)] ?? '');
    if (type === 'b') return value === '1' ? 'True' : 'False';
    if (type === 'n') return numberCell(value, index.formats[Number(style)] ?? '', index.is1904);
    return type === 'inlineStr' ? rich.take() : value;
  };
  return {
    open: (name, attributes) => {
      rich.open(name);
      if (name === 'c') [cell, value] = [attributes, ''];
      if (name === 'row') [cells, size, line] = [[], 0, Number(attributes.r) || line + 1];
    },
    close: (name, text) => {
      rich.close(name, text);
      if (name === 'v') value = text;
      if (name === 'row') onRow(cells, line);
      if (name === 'c') {
        const column = cell.r === undefined ? cells.length : columnOf(cell.r);
        if (column >= IMPORT_LIMITS.columns) throw tooManyColumns(line);
        const content = textOfCell();
        if (content === '' && cell.r !== undefined) return;
        while (cells.length < column) cells.push('');
        cells[column] = content;
        size += content.length;
      }
      if (size + rich.length > IMPORT_LIMITS.recordSize) throw recordTooLarge(line);
    },
  };
}

async function* tableRows(
  workbook: Workbook,
  source: Source,
  remarks: Remarks,
): AsyncGenerator<Row[]> {
  const index = await readIndex(workbook);
  let unpacked = 0;
  for (const { name, part } of index.sheets) {
    let rows: Row[] = [];
    let width = 0;
    const listener = rowListener(index, (cells, line) => {
      if (cells.length === 0) return;
      while (cells.length < width) cells.push('');
      // Rows skip cells and refer to shared texts, so a small sheet can stand for a huge table.
      unpacked += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
      checkUnpackedSize(source.size, unpacked);
      if (width === 0 && headerScore(cells) < 2) return;
      width ||= cells.length;
      rows.push({ cells, line });
    });
    for await (const share of workbook.stream(part, listener)) {
      if (width > 0) source.position = Math.max(source.position, Math.floor(share * source.size));
      yield rows;
      rows = [];
    }
    if (width === 0) continue;
    if (index.sheets.length > 1) remarks.note(`Only the sheet "${name}" was read.`);
    return;
  }
  throw noHeader();
}

/** The rows, from the header on, of the first sheet that has a header. */
export async function* xlsxRows(source: Source, remarks: Remarks): AsyncGenerator<Row[]> {
  let workbook: Workbook | undefined;
  try {
    workbook = await Workbook.open(source);
    yield* tableRows(workbook, source, remarks);
  } catch (cause) {
    if (cause instanceof Failure || source.signal?.aborted) throw cause;
    throw new Failure('invalid-input', 'The xlsx file is cut short or damaged.', { cause });
  } finally {
    workbook?.close();
  }
}
