import type { DataFile } from '../data-file.ts';
import type { BlockIndex } from './note-block.ts';
import { damagedNotes } from './damaged-notes.ts';
import type { OpenPart } from './note-store.ts';

/** A part whose lines stand one after another in a file. */
export function partInFile(file: DataFile, blocks: readonly BlockIndex[]): OpenPart {
  const offsets = new Float64Array(blocks.reduce((sum, { headers }) => sum + headers.length, 1));
  let at = 0;
  for (const { headers } of blocks)
    for (const header of headers) offsets[at + 1] = (offsets[at++] ?? 0) + header[5];
  if (offsets[at] !== file.size) throw damagedNotes(file.path);
  const start = (place: number): number => offsets[place] ?? 0;

  return {
    blocks,
    async lines(places) {
      const size = places.reduce((sum, place) => sum + start(place + 1) - start(place), 0);
      const lines = Buffer.allocUnsafeSlow(size);
      let used = 0;
      for (let i = 0; i < places.length;) {
        const first = places[i++] ?? 0;
        let end = first + 1;
        for (; places[i] === end; i++) end++;
        file.readInto(lines.subarray(used, (used += start(end) - start(first))), start(first));
      }
      return lines;
    },
  };
}
