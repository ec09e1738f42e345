import { open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';

const PIECE_BYTES = 8 * 1024 ** 2;
const PIECES_AT_ONCE = 3;

/** A whole file in memory of its own. Each piece is summed while the next ones are being read. */
export async function readChecked(path: string, checksum: number): Promise<Buffer> {
  const file = await open(path, 'r');
  try {
    const bytes = Buffer.allocUnsafeSlow((await file.stat()).size);
    const readPiece = async (start: number): Promise<Buffer> => {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      for (let done = 0; done < piece.length;) {
        const { bytesRead } = await file.read(piece, done, piece.length - done, start + done);
        if (bytesRead === 0) throw new Error('Cut short');
        done += bytesRead;
      }
      return piece;
    };
    const pending: Promise<Buffer>[] = [];
    let sum = 0;
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = readPiece(start);
      // It is reported when its turn comes.
      piece.catch(() => undefined);
      const oldest = pending.push(piece) > PIECES_AT_ONCE ? pending.shift() : undefined;
      if (oldest) sum = crc32(await oldest, sum);
    }
    for (const piece of pending) sum = crc32(await piece, sum);
    if (sum !== checksum) throw new Error('Wrong checksum');
    return bytes;
  } finally {
    await file.close();
  }
}
