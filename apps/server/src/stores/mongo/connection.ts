import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_NAMESPACE } from '@nlpql/evaluator';
import type { Pipeline } from '@nlpql/evaluator';
import { MongoClient } from 'mongodb';
import type { Collection, Db, Document } from 'mongodb';
import { Failure } from '../../errors.ts';
import { QUERY_LIMITS } from '../limits.ts';
import { toCommand } from './bson.ts';
import { explain, isInterruption } from './errors.ts';
import { QueryQueue } from './query-queue.ts';

export interface ConnectOptions {
  /** In place of the one in the URI. */
  readonly database?: string;
  readonly collection?: string;
  /** The time limit of one query. */
  readonly seconds?: number;
}

const RETRIES = 2;
const RETRY_PAUSE_MS = 500;

function createClient(uri: string): MongoClient {
  // A replica set needs time to elect a primary; a lone server is either there or not.
  const several = /^mongodb\+srv:|,|replicaSet=/i.test(uri);
  const patience = /serverSelectionTimeoutMS=/i.test(uri)
    ? {}
    : { serverSelectionTimeoutMS: several ? 20_000 : 4000 };
  try {
    return new MongoClient(uri, {
      ...patience,
      ...(/appName=/i.test(uri) ? {} : { appName: 'nlpql-workbench' }),
    });
  } catch (cause) {
    const message =
      'The MongoDB URI cannot be read. Write it as mongodb://USER:PASSWORD@HOST:PORT/DATABASE, with any @, : or / in the password percent-encoded.';
    throw new Failure('usage', message, { cause });
  }
}

/** A client, with the limits and messages that every query shares. */
export class Connection {
  readonly client: MongoClient;
  readonly db: Db;
  /** Where the results are. */
  readonly results: Collection;
  private readonly seconds: number;
  private readonly queue = new QueryQueue(QUERY_LIMITS);

  constructor(uri: string, options: ConnectOptions) {
    this.client = createClient(uri);
    const named = /^[^/]*\/\/[^/?]*\/[^?]/.test(uri);
    this.db = this.client.db(options.database ?? (named ? undefined : DEFAULT_NAMESPACE.database));
    this.results = this.db.collection(options.collection ?? DEFAULT_NAMESPACE.collection);
    this.seconds = options.seconds ?? QUERY_LIMITS.seconds;
  }

  /** Hosts and ports, with no password. */
  get address(): string {
    const { srvHost, hosts } = this.client.options;
    return srvHost ?? hosts.join(', ');
  }

  /** Runs driver calls, turning their errors into failures. */
  async guard<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** As `guard`, for calls that only read. It asks again if the server that was answering goes away. */
  async read<T>(work: () => Promise<T>): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.guard(work);
      } catch (error) {
        await this.pauseOrThrow(error, attempt);
      }
    }
  }

  /** The whole answer. */
  all<Row extends Document>(
    from: Collection,
    pipeline: Pipeline,
    signal?: AbortSignal,
  ): Promise<Row[]> {
    return this.read(async () => {
      const rows: Row[] = [];
      for await (const batch of this.batches<Row>(from, pipeline, signal))
        for (const row of batch) rows.push(row);
      return rows;
    });
  }

  /** Throws unless another try may succeed. The pause lets the driver see that a server has gone. */
  async pauseOrThrow(error: unknown, attempt: number): Promise<void> {
    if (attempt >= RETRIES || !(error instanceof Failure) || !isInterruption(error.cause))
      throw error;
    await sleep(RETRY_PAUSE_MS);
  }

  /** The answer as it arrives. Aborting closes the socket, on which MongoDB ends the query. */
  async *batches<Row extends Document>(
    from: Collection,
    pipeline: Pipeline,
    signal?: AbortSignal,
    batchSize = 100_000,
  ): AsyncGenerator<Row[]> {
    const cursor = from.aggregate<Row>(toCommand<Document[]>(pipeline), {
      allowDiskUse: true,
      collation: { locale: 'simple' },
      maxTimeMS: Math.ceil(this.seconds * 1000),
      batchSize,
      signal,
    });
    try {
      // Grouping and sorting end before the first batch, so a slow reader holds no turn.
      let more = await this.queue.run(() => cursor.hasNext(), signal);
      for (; more; more = await cursor.hasNext()) yield cursor.readBufferedDocuments();
      signal?.throwIfAborted();
    } catch (error) {
      throw signal?.aborted ? signal.reason : this.explain(error);
    } finally {
      void cursor.close().catch(() => undefined);
    }
  }

  private explain(error: unknown): unknown {
    return explain(error, { address: this.address, seconds: this.seconds });
  }
}
