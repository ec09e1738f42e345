import { randomInt } from 'node:crypto';
import type { StoredResult } from '@nlpql/evaluator';

/** One define's rows, as documents that the workbench owns. The store gives them their ids. */
export interface ComputedResults {
  readonly name: string;
  readonly documents: AsyncIterable<StoredResult>;
  /** They are the results of a task, which keep their ids and have `TASK_OWNER` as their owner. */
  readonly task?: boolean;
}

export interface Written {
  readonly name: string;
  readonly written: number;
  /** Documents of that name that the workbench wrote before. */
  readonly replaced: number;
  /** Documents of that name that someone else wrote. */
  readonly others: number;
}

const COUNTER_BITS = 32n;
const BATCH_SIZE = 1000;

const hexOf = (id: bigint): string => id.toString(16).padStart(24, '0');

/** The ObjectIds of one write: a run that starts at the present time, or else above `floor`. */
export class IdRun {
  /** Each id of the run lies from `start` up to, but not including, `end`. */
  readonly start: string;
  readonly end: string;
  #last: bigint;

  constructor(floor = '0') {
    const now = BigInt(Math.floor(Date.now() / 1000)) << COUNTER_BITS;
    const taken = BigInt(`0x${floor}`) >> COUNTER_BITS;
    const run = (now > taken ? now : taken) + BigInt(randomInt(1, 2 ** 28));
    this.#last = run << COUNTER_BITS;
    this.start = hexOf(this.#last);
    this.end = hexOf((run + 1n) << COUNTER_BITS);
  }

  /** The documents, with rising ids. */
  async *label(documents: AsyncIterable<StoredResult>): AsyncGenerator<StoredResult> {
    for await (const document of documents) {
      yield { ...document, _id: { $oid: hexOf(++this.#last) } };
    }
  }
}

export async function* inBatches<T>(items: AsyncIterable<T>): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
