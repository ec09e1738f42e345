import type { Workbook, XmlListener } from './workbook.ts';

/** What a sheet's cells refer to. */
export interface WorkbookIndex {
  /** Hidden sheets come last. */
  readonly sheets: readonly { readonly name: string; readonly part: string }[];
  readonly texts: readonly string[];
  /** The number format of each cell style. */
  readonly formats: readonly string[];
  /** Dates count from 1904, as on old Macs. */
  readonly is1904: boolean;
  /** A program wrote the formulas and left it to Excel to compute them. */
  readonly awaitsComputing: boolean;
}

/** Gathers the runs of a rich text, without their phonetic readings. */
export class RichText {
  #text = '';
  #isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isPhonetic = false;
    if (name === 't' && !this.#isPhonetic) this.#text += text;
  }

  get length(): number {
    return this.#text.length;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
}

const isSet = (attribute?: string): boolean => attribute === '1' || attribute === 'true';

function textListener(texts: string[]): XmlListener {
  const rich = new RichText();
  return {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? void texts.push(rich.take()) : rich.close(name, text)),
  };
}

function styleListener(formats: string[]): XmlListener {
  const custom = new Map<number, string>();
  let inCellStyles = false;
  return {
    open: (name, { numFmtId, formatCode = '' }) => {
      const id = Number(numFmtId);
      const isBuiltInDate = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
      if (name === 'numFmt')
        custom.set(id, formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles)
        formats.push(custom.get(id) ?? (isBuiltInDate ? 'ymd' : id === 2 ? '0.00' : ''));
    },
    close: (name) => (inCellStyles &&= name !== 'cellXfs'),
  };
}

export async function readIndex(workbook: Workbook): Promise<WorkbookIndex> {
  const parts = new Map<string, string>();
  await workbook.read('_rels/workbook.xml.rels', {
    open: (_, { Id = '', Type = '', Target = '' }) => {
      parts.set(Id, Target).set(Type.slice(Type.lastIndexOf('/')), Target);
    },
  });
  const shown: { name: string; part: string }[] = [];
  const hidden: typeof shown = [];
  let is1904 = false;
  let awaitsComputing = false;
  await workbook.read('workbook.xml', {
    open: (tag, attributes) => {
      const { name = '', state = 'visible', date1904, fullCalcOnLoad } = attributes;
      if (tag === 'workbookPr') is1904 ||= isSet(date1904);
      if (tag === 'calcPr') awaitsComputing = isSet(fullCalcOnLoad);
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
      (state === 'visible' ? shown : hidden).push({ name, part: parts.get(id) ?? '' });
    },
  });
  const texts: string[] = [];
  const formats: string[] = [];
  await workbook.read(parts.get('/sharedStrings') ?? 'sharedStrings.xml', textListener(texts));
  await workbook.read(parts.get('/styles') ?? 'styles.xml', styleListener(formats));
  // A part listed twice would be unpacked twice.
  const sheets = new Map([...shown, ...hidden].map((sheet) => [sheet.part, sheet]));
  return { sheets: [...sheets.values()], texts, formats, is1904, awaitsComputing };
}
