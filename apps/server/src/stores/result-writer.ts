import { randomInt } from 'node:crypto';
import type { StoredResult } from '@nlpql/evaluator';
import { TASK_OWNER, WORKBENCH_OWNER } from '@nlpql/evaluator/documents';

/** One define's rows, as documents that the workbench owns. The store gives them their ids. */
export interface ComputedResults {
  readonly name: string;
  readonly documents: AsyncIterable<StoredResult>;
  /** They are the results of a task, which keep their ids and have `TASK_OWNER` as their owner. */
  readonly task?: boolean;
}

export function ownerOf({ task }: ComputedResults): string {
  return task ? TASK_OWNER : WORKBENCH_OWNER;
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
  readonly #prefix: string;
  #last: bigint;

  constructor(floor = '0') {
    const now = BigInt(Math.floor(Date.now() / 1000)) << COUNTER_BITS;
    const taken = BigInt(`0x${floor}`) >> COUNTER_BITS;
    const run = (now > taken ? now : taken) + BigInt(randomInt(1, 2 ** 28));
    this.#last = run << COUNTER_BITS;
    this.#prefix = hexOf(this.#last).slice(0, 16);
  }

  next(): { $oid: string } {
    return { $oid: hexOf(++this.#last) };
  }

  includes(id: string): boolean {
    return id.startsWith(this.#prefix);
  }

  /** A define's documents, with rising ids. A task's keep their own. */
  async *label({ documents, task }: ComputedResults): AsyncGenerator<StoredResult> {
    for await (const document of documents)
      yield task ? document : { ...document, _id: this.next() };
  }
}

export async function* inBatches<T>(
  items: AsyncIterable<T>,
  size = BATCH_SIZE,
): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
