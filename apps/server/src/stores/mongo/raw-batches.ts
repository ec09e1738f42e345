/** Two ways through a cursor that has rows, for readers that take them as bytes. */
import { setImmediate } from 'node:timers/promises';
import type { AbstractCursor, Document } from 'mongodb';

/** Rows that wait their turn already parsed are copied by every collection of garbage. */
export const PARSED_AT_ONCE = 100;

/** What `take` empties the cursor of, each time. MongoDB makes its next batch while that is used. */
async function* readAhead<Batch>(cursor: AbstractCursor, take: () => Batch): AsyncGenerator<Batch> {
  let more: Promise<boolean>;
  do {
    const batch = take();
    more = cursor.hasNext();
    more.catch(() => undefined);
    yield batch;
  } while (await more);
}

/** The cursor is a raw one. */
export async function* parsedBatches(
  cursor: AbstractCursor,
  parse: (bytes: Buffer) => Document,
): AsyncGenerator<Document[]> {
  for await (const rows of readAhead<Buffer[]>(cursor, () => cursor.readBufferedDocuments())) {
    for (let at = 0; at < rows.length; at += PARSED_AT_ONCE) {
      // Sockets are served only between the turns of the event loop.
      await setImmediate();
      yield rows.slice(at, at + PARSED_AT_ONCE).map(parse);
    }
  }
}

export interface RawBatch {
  /** A BSON array. */
  readonly rows: Buffer;
}

/** The part of the driver's cursor that holds MongoDB's last reply. It is not public. */
interface WithReply {
  readonly documents: { readonly batch: { toBytes(): Uint8Array }; clear(): void };
}

function takeReply(cursor: AbstractCursor): RawBatch {
  const { documents } = cursor as unknown as WithReply;
  const { buffer, byteOffset, length } = documents.batch.toBytes();
  documents.clear();
  return { rows: Buffer.from(buffer, byteOffset, length) };
}

/** Each batch as one `RawBatch`. Even for a raw cursor, the driver takes longer to part small rows than MongoDB to send them. */
export async function* unsplitBatches(cursor: AbstractCursor): AsyncGenerator<Document[]> {
  for await (const batch of readAhead(cursor, () => takeReply(cursor))) {
    // So that the request for the next batch is sent first.
    await setImmediate();
    yield [batch];
  }
}
