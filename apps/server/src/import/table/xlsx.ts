import { Failure } from '../../errors.ts';
import { dateOfSerial, isoText } from '../cells/dates.ts';
import { checkUnpackedSize, IMPORT_LIMITS, recordTooLarge, tooManyColumns } from '../limits.ts';
import type { Remarks } from '../remarks.ts';
import type { OpenFile } from '../open-file.ts';
import type { HeaderTest, Row } from '../types.ts';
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
  const decimals = /^0+(?:\.(0{1,15}))?$/.exec(format);
  if (decimals && value >= 0 && value < 1e15) {
    // The zeros that the format shows may be part of a code: 008.45, 345.10.
    const shown = value.toFixed(decimals[1]?.length ?? 0).padStart(format.length, '0');
    if (Number(shown) === value) return shown;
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
  onRow: (row: Row & { cells: string[] }) => void,
): XmlListener {
  const rich = new RichText();
  let cells: string[] = [];
  let line = 0;
  let size = 0;
  let cell: Readonly<Record<string, string>> = {};
  let value: string | undefined;
  let isFormula = false;
  let numbers = new Set<number>();
  let uncomputed = new Map<number, string>();
  const isUncomputed = (): boolean =>
    value === undefined ||
    (value === '' && cell.t !== 'str') ||
    // XlsxWriter stores 0 for every formula.
    (value === '0' && index.awaitsComputing);
  const textOfCell = (): string => {
    const { t: type = 'n', s: style = '0' } = cell;
    if (type === 's') return value ? (index.texts[Number(value)] ?? '') : '';
    if (type === 'b') return value === '1' ? 'True' : 'False';
    if (type === 'n')
      return numberCell(value ?? '', index.formats[Number(style)] ?? '', index.is1904);
    return type === 'inlineStr' ? rich.take() : (value ?? '');
  };
  return {
    open: (name, attributes) => {
      rich.open(name);
      if (name === 'c') [cell, value, isFormula] = [attributes, undefined, false];
      if (name === 'f') isFormula = true;
      if (name !== 'row') return;
      [cells, size, line] = [[], 0, Number(attributes.r) || line + 1];
      [numbers, uncomputed] = [new Set(), new Map()];
    },
    close: (name, text) => {
      rich.close(name, text);
      if (name === 'v') value = text;
      if (name === 'row') onRow({ cells, line, numbers, uncomputed });
      if (name === 'c') {
        const column = cell.r === undefined ? cells.length : columnOf(cell.r);
        if (column >= IMPORT_LIMITS.columns) throw tooManyColumns(line);
        if (isFormula && cell.t !== 'inlineStr' && isUncomputed()) {
          uncomputed.set(column, cell.r ?? `${column + 1}`);
        }
        if ((cell.t ?? 'n') === 'n') numbers.add(column);
        const content = uncomputed.has(column) ? '=' : textOfCell();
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
  file: OpenFile,
  isHeader: HeaderTest,
  remarks: Remarks,
): AsyncGenerator<Row[]> {
  const index = await readIndex(workbook);
  let unpacked = 0;
  for (const { name, part } of index.sheets) {
    let rows: Row[] = [];
    let width = 0;
    const listener = rowListener(index, (row) => {
      const { cells } = row;
      if (cells.length === 0) return;
      while (cells.length < width) cells.push('');
      // Rows skip cells and refer to shared texts, so a small sheet can stand for a huge table.
      unpacked += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
      checkUnpackedSize(workbook.size, unpacked);
      if (width === 0 && !isHeader(cells)) return;
      width ||= cells.length;
      rows.push(row);
    });
    for await (const share of workbook.stream(part, listener)) {
      if (width > 0) file.position = Math.max(file.position, Math.floor(share * file.size));
      yield rows;
      rows = [];
    }
    if (width === 0) continue;
    if (index.sheets.length > 1) remarks.noteOnFile(`Only the sheet "${name}" was read.`);
    return;
  }
}

/** The rows, from the header on, of the first sheet that has a header. */
export async function* xlsxRows(
  file: OpenFile,
  isHeader: HeaderTest,
  remarks: Remarks,
): AsyncGenerator<Row[]> {
  let workbook: Workbook | undefined;
  try {
    workbook = await Workbook.open(file);
    yield* tableRows(workbook, file, isHeader, remarks);
  } catch (cause) {
    if (cause instanceof Failure || file.signal?.aborted) throw cause;
    throw new Failure('invalid-input', 'The xlsx file is cut short or damaged.', { cause });
  } finally {
    workbook?.close();
  }
}
