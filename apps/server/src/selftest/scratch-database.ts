import { randomBytes } from 'node:crypto';
import { Failure } from '../errors.ts';
import { isUnauthorized } from '../stores/mongo/errors.ts';
import { connectMongo, type MongoStore } from '../stores/mongo/mongo-store.ts';
import type { Store } from '../stores/store.ts';

/** A database goes with its last collection, and dropping those needs no more than `readWrite`. */
async function discard({ connection }: MongoStore): Promise<void> {
  const { client, db } = connection;
  try {
    for (const { name } of await db.listCollections({}, { nameOnly: true }).toArray()) {
      await db.collection(name).drop();
    }
  } finally {
    await client.close();
  }
}

function wasRefused(error: unknown): boolean {
  return error instanceof Error && (isUnauthorized(error) || wasRefused(error.cause));
}

/** Works in a new database of its own, whichever one the URI names, and removes it afterwards. */
export async function inScratchDatabase<T>(
  uri: string,
  warn: (message: string) => void,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  const database = `nlpql_selftest_${randomBytes(6).toString('hex')}`;
  let store: MongoStore | undefined;
  try {
    store = await connectMongo(uri, { database });
    return await work(store);
  } catch (cause) {
    if (!wasRefused(cause)) throw cause;
    const message = `The self-test needs a MongoDB account that may create a database (${database}), such as one with the readWriteAnyDatabase role.`;
    throw new Failure('forbidden', message, { cause });
  } finally {
    if (store) {
      await discard(store).catch(() => warn(`Could not remove the database ${database}. Drop it.`));
    }
  }
}
