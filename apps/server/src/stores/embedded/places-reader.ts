import { readSync } from 'node:fs';
import type { StoredResult } from '@nlpql/evaluator';
import type { OpenFile, Places } from '../result-places.ts';
import { damaged } from './job-folder.ts';

/** Reading past this many unwanted bytes costs less than a second call. */
const WIDEST_GAP = 1 << 13;
const WINDOW_BYTES = 1 << 16;

/** Parses results by their places. Those that follow each other closely are read in one call. */
export class PlacesReader {
  private readonly file: OpenFile;
  private buffer = Buffer.allocUnsafeSlow(WINDOW_BYTES);
  /** The part of the file that is in the buffer. */
  private start = 0;
  private end = 0;

  constructor(file: OpenFile) {
    this.file = file;
  }

  /** Result number `index` of the places. */
  read(places: Places, index: number): StoredResult {
    const offset = places[2 * index] ?? 0;
    const end = offset + (places[2 * index + 1] ?? 0);
    try {
      if (offset < this.start || end > this.end) this.fill(places, index);
      const { buffer, start } = this;
      const text = buffer.toString('utf8', offset - start, Math.min(end, this.end) - start);
      return JSON.parse(text) as StoredResult;
    } catch (error) {
      throw damaged(this.file.path, error);
    }
  }

  private fill(places: Places, index: number): void {
    const start = places[2 * index] ?? 0;
    let end = start + (places[2 * index + 1] ?? 0);
    for (let at = 2 * index + 2; at < places.length; at += 2) {
      const offset = places[at] ?? 0;
      const further = offset + (places[at + 1] ?? 0);
      if (offset < start || offset > end + WIDEST_GAP || further > start + WINDOW_BYTES) break;
      end = Math.max(end, further);
    }
    this.end = this.start = start;
    if (end - start > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(end - start);
    this.end += readSync(this.file.descriptor, this.buffer, 0, end - start, start);
  }
}
