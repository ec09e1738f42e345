import type { ImportOption } from '@nlpql/api';
import { formatCount } from '@nlpql/evaluator';
import type { LeftOut, ReadingRemarks } from './types.ts';

export const PLACES_SHOWN = 5;

/** A line of the file being read, a line of a named file, or a whole file. */
export type Place = number | { readonly line?: number; readonly file?: string };

interface Tally {
  readonly text: string;
  count: number;
  readonly lines: number[];
  readonly files: string[];
}

function leftOutOf({ text: reason, count, lines, files }: Tally): LeftOut {
  return { reason, count, lines, ...(files.length > 0 && { files }) };
}

function noteOf({ text, count, lines: [line], files: [file] }: Tally): string {
  const first = line === undefined ? 'in' : 'on';
  const often = count === 1 ? '' : `${formatCount(count)} times, first ${first} `;
  const place = [line === undefined ? [] : `line ${line}`, file ?? []].flat().join(' of ');
  return `${text} (${often}${place}).`;
}

/** Collects what an import left out or assumed, for its summary. */
export class Remarks {
  /** The file being read, where there are several. */
  file: string | undefined;
  readonly #leftOut = new Map<string, Tally>();
  readonly #counted = new Map<string, Tally>();
  readonly #notes = new Set<string>();
  readonly #doubts = new Set<ImportOption>();

  #count(tallies: Map<string, Tally>, text: string, place: Place, byFile: boolean): void {
    const { line, file = this.file } = typeof place === 'number' ? { line: place } : place;
    const key = byFile && line !== undefined && file !== undefined ? `${text}\0${file}` : text;
    const tally = tallies.get(key) ?? { text, count: 0, lines: [], files: [] };
    tallies.set(key, tally);
    if (++tally.count > PLACES_SHOWN) return;
    if (line !== undefined) tally.lines.push(line);
    if (file !== undefined && !tally.files.includes(file)) tally.files.push(file);
  }

  leaveOut(reason: string, place: Place): undefined {
    // A folder may have thousands of files with the same fault.
    this.#count(this.#leftOut, reason, place, this.#leftOut.size < 20);
  }

  /** With a place, the note says how often it applied and where first. */
  note(sentence: string, place?: Place): void {
    if (place === undefined) this.#notes.add(sentence);
    else this.#count(this.#counted, sentence, place, false);
  }

  /** A note on the file being read as a whole. */
  noteOnFile(sentence: string): void {
    this.note(this.file === undefined ? sentence : `${this.file}: ${sentence}`);
  }

  /** A note on an assumption that may well be wrong, and the option that overrules it. */
  doubt(option: ImportOption, sentence: string): void {
    this.#doubts.add(option);
    this.note(sentence);
  }

  /** The remarks of all the parts, with one entry for each reason and file. */
  static sum(parts: readonly Remarks[]): ReadingRemarks {
    const leftOut = new Map<string, Tally>();
    for (const [key, tally] of parts.flatMap((part) => [...part.#leftOut])) {
      const earlier = leftOut.get(key);
      leftOut.set(key, earlier ? { ...earlier, count: earlier.count + tally.count } : tally);
    }
    const doubts = [...new Set(parts.flatMap((part) => [...part.#doubts]))];
    return {
      leftOut: [...leftOut.values()].map(leftOutOf),
      notes: parts.flatMap((part) => [...part.#notes, ...[...part.#counted.values()].map(noteOf)]),
      ...(doubts.length > 0 && { doubts }),
    };
  }
}

/** Such as `lines 3, 8 of a.csv`, or `a.pdf, b.pdf, ...`. */
export function placesOf({ count, lines, files = [] }: LeftOut): string {
  const more = count > (lines.length || files.length) ? ', ...' : '';
  if (lines.length === 0) return files.join(', ') + more;
  const where = files.length > 0 ? ` of ${files.join(', ')}` : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}${more}${where}`;
}

/** Why an input held nothing, as sentences to follow a message. */
export function whyNothing(leftOut: readonly LeftOut[]): string {
  const sentences = leftOut.slice(0, PLACES_SHOWN).map(({ count, reason, lines, files }) => {
    const first = lines.length > 0 ? `on line ${lines[0]}` : (files?.[0] ?? '');
    return ` Left out: ${formatCount(count)} (${reason}), first ${first}.`;
  });
  return sentences.join('');
}
