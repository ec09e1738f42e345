import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_NAMESPACE } from '@nlpql/evaluator';
import type { Pipeline } from '@nlpql/evaluator';
import type { Collection, CollectionInfo, Db, Document, MongoClient } from 'mongodb';
import PQueue from 'p-queue';
import { Failure } from '../../errors.ts';
import { QUERY_LIMITS } from '../limits.ts';
import { toCommand } from './bson.ts';
import { createClient } from './client.ts';
import { explain, isInterruption, isUnauthorized } from './errors.ts';
import { QueryQueue } from './query-queue.ts';
import { PARSED_AT_ONCE, parsedBatches, unsplitBatches } from './raw-batches.ts';
import { watchSetNames } from './unreachable.ts';

export interface ConnectOptions {
  /** In place of the one in the URI. */
  readonly database?: string;
  readonly collection?: string;
  /** The time limit of one query. */
  readonly seconds?: number;
}

/** The collection under a view, and the stages that make the view of it. */
export interface ViewSource {
  readonly collection: Collection;
  readonly stages: readonly Document[];
}

export interface QueryOptions {
  readonly signal?: AbortSignal;
  readonly batchSize?: number;
  /** It fails where MongoDB would otherwise spill to its disk. */
  readonly inMemory?: boolean;
  /** Makes each row from its bytes, in the driver's place. */
  readonly parse?: (bytes: Buffer) => Document;
  /** It reads the collection in its stored order, whatever the indexes. */
  readonly scans?: boolean;
  /** Each batch comes as one `RawBatch`. */
  readonly unsplit?: boolean;
}

export const ON_PRIMARY = { readPreference: 'primary' } as const;
/** For a writer's queries: the latest rows, and text compared letter for letter. */
export const EXACT = { ...ON_PRIMARY, collation: { locale: 'simple' } } as const;

const DROP_MS = 10_000;
const RETRIES = 2;
const RETRY_PAUSE_MS = 500;

/** A client, with the limits and messages that every query shares. */
export class Connection {
  readonly client: MongoClient;
  readonly db: Db;
  /** Where the results are. */
  readonly results: Collection;
  readonly seconds: number;
  /** Set when `results` is a view that has to be read through its collection. */
  source: ViewSource | undefined;
  private readonly setNames: ReturnType<typeof watchSetNames>;
  private readonly queue = new QueryQueue(QUERY_LIMITS);
  private readonly background = new PQueue({ concurrency: 1 });

  constructor(uri: string, options: ConnectOptions) {
    this.client = createClient(uri);
    this.setNames = watchSetNames(this.client);
    const named = /^[^/]*\/\/[^/?]*\/[^?]/.test(uri);
    const database =
      options.database ?? (named ? this.client.options.dbName : DEFAULT_NAMESPACE.database);
    if (/[\s./\\"$]/.test(database))
      throw new Failure(
        'usage',
        `The MongoDB URI's database name may not hold a space or any of . / \\ " $`,
      );
    this.db = this.client.db(database);
    this.results = this.db.collection(options.collection ?? DEFAULT_NAMESPACE.collection);
    this.seconds = options.seconds ?? QUERY_LIMITS.seconds;
  }

  /** Hosts and ports, with no password. */
  get address(): string {
    const { srvHost, hosts } = this.client.options;
    return srvHost ?? hosts.join(', ');
  }

  /** The type and options of the results' collection, if it exists and this account may see them. */
  async describe(name = this.results.collectionName): Promise<CollectionInfo | undefined> {
    try {
      return (await this.db.listCollections({ name }, { nameOnly: false }).toArray())[0];
    } catch (error) {
      if (isUnauthorized(error)) return undefined;
      throw error;
    }
  }

  /** Never fails, since the next writer drops what is left. With a shard down, a drop would wait for ever. */
  async drop(collection: string): Promise<void> {
    await this.db.dropCollection(collection, { maxTimeMS: DROP_MS }).catch(() => undefined);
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

  /** For queries beside the one that is waited for. They run one at a time, which leaves it a core. */
  inBackground<T>(work: () => Promise<T>): Promise<T> {
    return this.background.add(work);
  }

  /** The whole answer. */
  all<Row extends Document>(
    from: Collection,
    pipeline: Pipeline,
    options?: QueryOptions,
  ): Promise<Row[]> {
    return this.read(async () => {
      const rows: Row[] = [];
      for await (const batch of this.batches<Row>(from, pipeline, options))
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
    { signal, batchSize = 100_000, inMemory, scans, parse, unsplit }: QueryOptions = {},
  ): AsyncGenerator<Row[]> {
    const { collection = from, stages = [] } = (from === this.results && this.source) || {};
    const cursor = collection.aggregate<Row>([...stages, ...toCommand<Document[]>(pipeline)], {
      allowDiskUse: !inMemory,
      collation: { locale: 'simple' },
      maxTimeMS: Math.ceil(this.seconds * 1000),
      batchSize,
      ...(scans && { hint: { $natural: 1 } }),
      raw: Boolean(parse),
      signal,
    });
    try {
      // Grouping and sorting end before the first batch, so a slow reader does not block the queue.
      let more = await this.queue.run(() => cursor.hasNext(), signal);
      if (unsplit && more) yield* unsplitBatches(cursor) as AsyncGenerator<Row[]>;
      else if (parse && more) yield* parsedBatches(cursor, parse) as AsyncGenerator<Row[]>;
      else
        for (; more; more = await cursor.hasNext())
          yield cursor.readBufferedDocuments(PARSED_AT_ONCE);
      signal?.throwIfAborted();
    } catch (error) {
      throw signal?.aborted ? signal.reason : this.explain(error);
    } finally {
      void cursor.close().catch(() => undefined);
    }
  }

  private explain(error: unknown): unknown {
    const { address, seconds, setNames, client, results } = this;
    return explain(error, {
      address,
      seconds,
      setNames,
      options: client.options,
      namespace: results.namespace,
    });
  }
}
