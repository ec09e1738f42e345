import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { Failure } from '../../errors.ts';
import { checkUnpackedSize, IMPORT_LIMITS, sizeText } from '../limits.ts';
import type { OpenFile } from '../open-file.ts';
import { textOf } from '../text-stream.ts';
import { Remarks } from '../remarks.ts';

const MOST_PARTS = 10_000;

export interface XmlListener {
  /** Names come without their namespace prefix. */
  readonly open?: (name: string, attributes: Readonly<Record<string, string>>) => void;
  /** `text` is what stood directly before the closing tag. */
  readonly close?: (name: string, text: string) => void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function overLimit(what: string, limit: string | number): Failure {
  return new Failure(
    'limit',
    `The workbook has ${what} than the limit of ${limit}. Save it as CSV.`,
  );
}

/** A zip's index is at its end, so one that comes through a pipe is held in memory. */
async function openZip(file: OpenFile): Promise<{ zip: yauzl.ZipFile; size: number }> {
  if (!file.isPipe) {
    return { zip: await yauzl.openPromise(file.path, { autoClose: false }), size: file.size };
  }
  const limit = IMPORT_LIMITS.wholeValueSize;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file.stored()) {
    if ((size += chunk.length) > limit) throw overLimit('more bytes in a pipe', sizeText(limit));
    chunks.push(chunk);
  }
  return { zip: await yauzl.fromBufferPromise(Buffer.concat(chunks)), size };
}

/** The zip of XML parts that an xlsx file is. */
export class Workbook {
  /** In bytes, packed. */
  readonly size: number;
  readonly #file: OpenFile;
  readonly #zip: yauzl.ZipFile;
  readonly #parts = new Map<string, yauzl.Entry>();

  private constructor(file: OpenFile, zip: yauzl.ZipFile, size: number) {
    this.size = size;
    this.#file = file;
    this.#zip = zip;
  }

  static async open(file: OpenFile): Promise<Workbook> {
    const { zip, size } = await openZip(file);
    const workbook = new Workbook(file, zip, size);
    try {
      if (zip.entryCount > MOST_PARTS) throw overLimit('more parts', MOST_PARTS);
      let unpacked = 0;
      // The sizes can be trusted: yauzl stops a part that outgrows the size it declares.
      for await (const entry of zip.eachEntry()) {
        workbook.#parts.set(entry.fileName.toLowerCase(), entry);
        checkUnpackedSize(size, (unpacked += entry.uncompressedSize));
      }
      if (!workbook.#parts.has('xl/workbook.xml')) {
        const advice = 'Unzip it and import the file inside, or save it as .xlsx or CSV.';
        throw new Failure('invalid-input', `This zip file is not an xlsx workbook. ${advice}`);
      }
      return workbook;
    } catch (error) {
      zip.close();
      throw error;
    }
  }

  #part(name: string): yauzl.Entry | undefined {
    return this.#parts.get(posix.resolve('/xl', name).slice(1).toLowerCase());
  }

  /** Parses a part, pausing after each chunk with the share that is done. An absent part is empty. */
  async *stream(name: string, listener: XmlListener): AsyncGenerator<number> {
    const part = this.#part(name);
    if (!part) return;
    const parser = new SaxesParser();
    let text = '';
    let depth = 0;
    let sinceTag = 0;
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('opentag', (tag) => {
      if (++depth > IMPORT_LIMITS.nesting) throw overLimit('deeper nesting', IMPORT_LIMITS.nesting);
      text = '';
      sinceTag = 0;
      listener.open?.(localName(tag.name), tag.attributes);
    });
    parser.on('closetag', (tag) => {
      depth--;
      listener.close?.(localName(tag.name), text);
    });
    const bytes = await this.#zip.openReadStreamPromise(part);
    for await (const piece of textOf(bytes, undefined, new Remarks())) {
      this.#file.signal?.throwIfAborted();
      if ((sinceTag += piece.length) > IMPORT_LIMITS.recordSize) {
        throw overLimit('a larger cell', sizeText(IMPORT_LIMITS.recordSize));
      }
      parser.write(piece);
      yield Math.min(1, parser.position / part.uncompressedSize);
    }
    parser.close();
  }

  /** Parses a part whose content the listener keeps in memory. */
  async read(name: string, listener: XmlListener): Promise<void> {
    const limit = IMPORT_LIMITS.workbookTextBytes;
    if ((this.#part(name)?.uncompressedSize ?? 0) > limit)
      throw overLimit('more text', sizeText(limit));
    const chunks = this.stream(name, listener);
    while (!(await chunks.next()).done);
  }

  close(): void {
    this.#zip.close();
  }
}
