import { resultLeavesOf } from '@nlpql/evaluator';
import { rowBuilder } from '../../engine/walk.ts';
import { jobChanged } from '../../stores/jobs.ts';
import { bytesIn, type Places } from '../../stores/result-places.ts';
import { threadsUpTo, WorkerPool } from '../../threads/worker-pool.ts';
import type { Disclosure, GroupIds } from '../../workspace/disclosure.ts';
import { csvDocumentMaker, type StoredRule } from '../csv-rows.ts';
import type { Statement } from '../documents.ts';
import type { Evaluation } from '../evaluation.ts';
import { LinesPiece, type TablePiece } from '../table.ts';
import type { BatchRequest, WrittenBatch } from './batch.ts';
import { type CountedBatch, groupBatches, type PlacedJob } from './group-batches.ts';

export interface Batching {
  /** With fewer results, starting the threads takes longer than they save. */
  readonly leastResults: number;
  /** Of JSON in one batch. */
  readonly bytes: number;
}

const BATCHING: Batching = { leastResults: 20_000, bytes: 1 << 20 };
/** A batch's lines wait in memory, so a group of more batches than this is written row by row instead. */
const LARGEST_GROUP = 4;
/** By default a thread's young generation alone grows to 48 MB. */
const HEAP = { maxYoungGenerationSizeMb: 12 };

/** Writes the lines of one CSV on every core, for a job whose results are in a file. */
export class CsvThreads {
  readonly #source: PlacedJob;
  readonly #disclosure: Disclosure | undefined;
  readonly #sizes: ReadonlyMap<string, number>;
  readonly #batching: Batching;
  readonly #spare: ArrayBufferLike[] = [];
  readonly #pool = new WorkerPool<{ writeBatch: (request: BatchRequest) => WrittenBatch }>(
    { name: 'csv-worker', beside: import.meta.url, resourceLimits: HEAP },
    threadsUpTo(3),
    2,
  );

  private constructor(
    source: PlacedJob & Pick<Evaluation, 'disclosure'>,
    sizes: ReadonlyMap<string, number>,
    batching: Batching,
  ) {
    this.#source = source;
    this.#disclosure = source.disclosure;
    this.#sizes = sizes;
    this.#batching = batching;
  }

  /** The work gets no threads if the job has no such file. */
  static async using<Outcome>(
    source: Omit<Evaluation, 'compilation'>,
    batching: Batching | undefined,
    work: (threads: CsvThreads | undefined) => Promise<Outcome>,
  ): Promise<Outcome> {
    const { job, signal } = source;
    if (!job.placeFinder) return work(undefined);
    const placed = { ...source, finder: job.placeFinder };
    const threads = new CsvThreads(placed, await job.features(signal), batching ?? BATCHING);
    try {
      return await work(threads);
    } finally {
      await threads.#pool.close();
    }
  }

  suit(features: readonly string[]): boolean {
    const results = features.reduce((sum, name) => sum + (this.#sizes.get(name) ?? 0), 0);
    return results >= this.#batching.leastResults;
  }

  /** A tuple can read results that are not in its row. */
  suitStatement({ clause, tuple }: Statement): boolean {
    return !tuple && this.suit(resultLeavesOf(clause).map(({ feature }) => feature));
  }

  async *stored(feature: string, rule: StoredRule): AsyncGenerator<TablePiece> {
    const batches = this.#halved(this.#source.finder.scan(feature));
    for await (const written of this.#pool.inOrder(batches, (places) =>
      this.#write({ places, rule }),
    ))
      yield* this.#pieceOf(written);
  }

  /** Gives back how many rows the define has after these. */
  async *computed(statement: Statement, rowsBefore: number): AsyncGenerator<TablePiece, number> {
    const { bytes } = this.#batching;
    const batches = groupBatches(this.#source, statement, rowsBefore, bytes);
    const outcomes = this.#pool.inOrder(batches, async (batch) => ({
      batch,
      written: batch.bytes > LARGEST_GROUP * bytes ? undefined : await this.#write(batch),
    }));
    let count = rowsBefore;
    for await (const { batch, written } of outcomes) {
      if (written && written.rows !== batch.rows) throw jobChanged(statement.job);
      yield* written ? this.#pieceOf(written) : this.#rowByRow(batch);
      count += batch.rows;
    }
    return count;
  }

  *#halved(lists: Iterable<Places>): Generator<Places> {
    for (const places of lists) {
      const middle = 2 * Math.floor(places.length / 4);
      if (middle === 0 || bytesIn(places) <= this.#batching.bytes) yield places;
      else yield* this.#halved([places.slice(0, middle), places.slice(middle)]);
    }
  }

  #write(batch: BatchRequest['batch']): Promise<WrittenBatch> {
    const { finder, signal } = this.#source;
    const lines = new Uint8Array(this.#spare.pop() ?? new ArrayBuffer(2 * this.#batching.bytes));
    return this.#pool.run('writeBatch', { file: finder.file, batch, lines }, signal);
  }

  *#pieceOf(written: WrittenBatch): Generator<TablePiece> {
    this.#disclosure?.addIds(JSON.parse(written.disclosed) as GroupIds);
    yield new LinesPiece(written);
    this.#spare.push(written.lines.buffer);
  }

  async *#rowByRow({ statement, groups, rowsBefore }: CountedBatch): AsyncGenerator<TablePiece> {
    const { job, signal } = this.#source;
    const { context, clause } = statement;
    const maker = csvDocumentMaker(statement, rowsBefore, this.#disclosure);
    const request = { context, leaves: resultLeavesOf(clause), groups };
    for await (const { id, results } of job.evidence(request, signal)) {
      for (const row of rowBuilder(clause)(results)) {
        signal?.throwIfAborted();
        yield maker.fieldsOf(id, maker.admit(id, row));
      }
    }
  }
}
