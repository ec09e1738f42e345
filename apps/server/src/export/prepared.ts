import { Spool } from './spool.ts';

/** A file whose every row has been worked out, so that sending it no longer needs the store. */
export interface Prepared {
  readonly rows?: number;
  /** May be read more than once. */
  content(): AsyncIterable<string>;
  close(): Promise<void>;
}

export async function prepareText(chunks: AsyncIterable<string>): Promise<Prepared> {
  const spool = await Spool.filled(async (empty) => {
    for await (const chunk of chunks) await empty.add(chunk);
  });
  return { content: () => spool.read(), close: () => spool.close() };
}

/** Prepares a file, gives its content and lets go of it. */
export async function* contentOf(prepare: () => Promise<Prepared>): AsyncGenerator<string> {
  const prepared = await prepare();
  try {
    yield* prepared.content();
  } finally {
    await prepared.close();
  }
}
