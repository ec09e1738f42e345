import { Readable } from 'node:stream';
import { formatCount, printDay } from '@nlpql/evaluator';
import { ZipFile } from 'yazl';
import { Failure } from '../errors.ts';
import type { Prepared } from './prepared.ts';
import type { Cell, Sheet } from './sheet.ts';

const LIMITS = { lines: 1_048_575, columns: 16_384 };
const CHUNK = 1 << 16;
/** Excel's number for 1970-01-01. Its numbers before March 1900 are wrong or missing. */
const EPOCH = 25_569;
const FIRST_SOUND_NUMBER = 61;
/** Positions in `cellXfs`. */
const STYLE = { date: 1, heading: 2 };

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${PART_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${PART_TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${PART_TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">
<sheets><sheet name="Patients" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationships({
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
  }),
  'xl/styles.xml': `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf xfId="0"/><xf xfId="0" numFmtId="164" applyNumberFormat="1"/><xf xfId="0" fontId="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

/** XML cannot hold control characters, so the format spells them `_x0001_`. */
function textCell(text: string, place: string, style = 0): string {
  const escaped = text
    .replace(
      /[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\dA-F]{4}_)/giu,
      (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function cellXml(cell: Cell, place: string): string {
  if (cell === undefined) return '';
  if (typeof cell === 'string') return textCell(cell, place);
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  if (cell.day + EPOCH < FIRST_SOUND_NUMBER) return textCell(printDay(cell.day), place);
  return `<c r="${place}" s="${STYLE.date}"><v>${cell.day + EPOCH}</v></c>`;
}

function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

function* worksheet({ header, lines }: Sheet): Generator<string> {
  const columns = header.map((_, i) => columnName(i));
  const widths = header.map(
    ({ length }, i) =>
      `<col min="${i + 1}" max="${i + 1}" width="${Math.min(60, Math.max(14, length + 3))}" customWidth="1"/>`,
  );
  const headings = header.map((name, i) => textCell(name, `${columns[i]}1`, STYLE.heading));
  let text = `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData><row r="1">${headings.join('')}</row>`;
  let row = 1;
  for (const line of lines) {
    row++;
    text += `<row r="${row}">${line.map((cell, i) => cellXml(cell, `${columns[i]}${row}`)).join('')}</row>`;
    if (text.length < CHUNK) continue;
    yield text;
    text = '';
  }
  yield `${text}</sheetData></worksheet>`;
}

/** Ids are text, so that `007` keeps its zeros, and days are dates. */
export function sheetAsXlsx(sheet: Sheet): Prepared {
  if (sheet.size > LIMITS.lines || sheet.header.length > LIMITS.columns) {
    const limit = `${formatCount(LIMITS.lines)} lines and ${formatCount(LIMITS.columns)} columns`;
    throw new Failure('limit', `A workbook holds at most ${limit}. Download the table as CSV.`);
  }
  function content(): AsyncIterable<Uint8Array> {
    const zip = new ZipFile();
    for (const [name, xml] of Object.entries(FIXED_PARTS)) {
      zip.addBuffer(Buffer.from(DECLARATION + xml), name);
    }
    zip.addReadStream(
      Readable.from(worksheet(sheet), { objectMode: false }),
      'xl/worksheets/sheet1.xml',
    );
    zip.end();
    return zip.outputStream as Readable;
  }
  return { rows: sheet.size, content, close: async () => undefined };
}
