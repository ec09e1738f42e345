import { randomUUID } from 'node:crypto';
import { DataFile } from '../data-file.ts';
import { NoteSet } from '../note-set.ts';
import { partInFile } from './file-part.ts';
import { inBlocks } from './in-blocks.ts';
import type { NoteBatches } from './in-blocks.ts';
import { encodeNote, indexOf } from './note-block.ts';
import type { BlockIndex } from './note-block.ts';
import { newPart } from './note-store.ts';

/** Notes that last as long as the process: those of `--notes`, and the demo's. */
export async function temporaryNotes(batches: NoteBatches, date: Date): Promise<NoteSet> {
  const file = await DataFile.temporary();
  const blocks: BlockIndex[] = [];
  let count = 0;
  for await (const notes of inBlocks(batches)) {
    const block = notes.map(encodeNote);
    for (const { line } of block) file.append(line);
    blocks.push(indexOf(block));
    count += block.length;
  }
  file.flush();
  return NoteSet.of([[newPart(randomUUID(), count, date), partInFile(file, blocks)]]);
}
