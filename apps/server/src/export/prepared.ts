import { Spool } from './spool.ts';

export type Chunk = string | Uint8Array;

/** A file whose every row has been worked out, so that sending it no longer needs the store. */
export interface Prepared {
  readonly rows?: number;
  /** What its reader should know before using it. */
  readonly warnings?: readonly string[];
  /** May be read more than once. */
  content(): AsyncIterable<Chunk>;
  close(): Promise<void>;
}

export async function prepareText(chunks: AsyncIterable<string>): Promise<Prepared> {
  const spool = await Spool.filled(async (empty) => {
    for await (const chunk of chunks) if (!empty.add(chunk)) await empty.flush();
  });
  return { content: () => spool.read(), close: () => spool.close() };
}

/** Prepares a file, gives its content and lets go of it. */
export async function* contentOf(prepare: () => Promise<Prepared>): AsyncGenerator<Chunk> {
  const prepared = await prepare();
  try {
    yield* prepared.content();
  } finally {
    await prepared.close();
  }
}
