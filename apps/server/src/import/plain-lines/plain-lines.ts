/**
 * The quick way through a large file of JSON lines. Worker threads read blocks of it ahead. A block
 * whose results all stand as they are goes to the store whole; any other is left to the general
 * reader, which alone rewrites results and reports faults.
 */
import { open } from 'node:fs/promises';
import { threadsUpTo, WorkerPool } from '../../threads/worker-pool.ts';
import type { PlainBlock } from '../job-intake.ts';
import type { JsonSplitter } from '../json/splitter.ts';
import { CHUNK_BYTES, type OpenFile } from '../open-file.ts';
import type { BlockSizes } from '../types.ts';
import type { readLines, Scanned } from './read-lines.ts';

const [LF, OPEN_BRACE] = [0x0a, 0x7b];
const BLOCKS_AHEAD = 4;

const SIZES: BlockSizes = { firstBytes: 2 * 1024 ** 2, blockBytes: 1024 ** 2 };

export interface BlockTaker {
  /** False while no block could be taken, as for a store that needs each result parsed. */
  isReady(): boolean;
  /** False if it leaves the block, whose first line is `line`, to the general reader. */
  take(block: PlainBlock, line: number): Promise<boolean>;
}

/**
 * Blocks that end with a line, unless a line is longer than a block. Their memory is shared with the
 * threads and comes back through `spare`: fresh memory for each would keep the collector busy.
 */
async function* blocksOf(
  file: OpenFile,
  size: number,
  spare: ArrayBufferLike[],
): AsyncGenerator<Buffer> {
  const handle = await open(file.path);
  try {
    for (let position = 0; ;) {
      file.signal?.throwIfAborted();
      const block = Buffer.from(spare.pop() ?? new SharedArrayBuffer(size));
      const { bytesRead } = await handle.read(block, 0, size, position);
      if (bytesRead === 0) return;
      const end = block.lastIndexOf(LF, bytesRead - 1) + 1 || bytesRead;
      position += end;
      yield block.subarray(0, end);
    }
  } finally {
    await handle.close();
  }
}

/**
 * The bytes of an unpacked file that are left for `splitter`. Its results must have been dealt with
 * whenever more are asked for, as they are in a chain of generators, so that blocks are taken in
 * the file's order.
 */
export async function* withoutPlainLines(
  file: OpenFile,
  splitter: JsonSplitter,
  taker: BlockTaker,
  { firstBytes, blockBytes }: BlockSizes = SIZES,
): AsyncGenerator<Buffer> {
  const pool = new WorkerPool<{ readLines: typeof readLines }>(
    { name: 'import-worker', beside: import.meta.url },
    threadsUpTo(3),
    BLOCKS_AHEAD,
  );
  const spare: ArrayBufferLike[] = [];
  // The decoder holds the first chunk back while it tells the encoding.
  const leastPassed = Math.max(firstBytes, CHUNK_BYTES);
  let position = 0;
  let endsLine = false;
  const mayTake = (): boolean =>
    position >= leastPassed && endsLine && splitter.isBetweenRecords && taker.isReady();
  let ahead = 0;
  const read = async (lines: Buffer): Promise<[Buffer, Scanned | undefined]> => {
    // While the general reader has the start of the file, the threads work on what follows it.
    const isWanted =
      position < leastPassed ? ahead >= leastPassed && lines[0] === OPEN_BRACE : mayTake();
    ahead += lines.length;
    return [lines, isWanted ? await pool.run('readLines', lines) : undefined];
  };
  try {
    for await (const [lines, found] of pool.inOrder(blocksOf(file, blockBytes, spare), read)) {
      file.position = Math.max(file.position, position + lines.length);
      if (found && mayTake() && (await taker.take({ ...found, lines }, splitter.line))) {
        splitter.skipLines(found.starts.length);
      } else {
        // Copies, since the decoder may keep the end of one.
        for (let at = 0; at < lines.length; at += CHUNK_BYTES)
          yield Buffer.from(lines.subarray(at, at + CHUNK_BYTES));
      }
      position += lines.length;
      endsLine = lines.at(-1) === LF;
      spare.push(lines.buffer);
    }
  } finally {
    await pool.close();
  }
}
