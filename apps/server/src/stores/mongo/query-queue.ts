import PQueue from 'p-queue';
import { Failure } from '../../errors.ts';

/** Lets a few queries run at once, queues some more, and refuses the rest. */
export class QueryQueue {
  private readonly queue: PQueue;
  private readonly mostWaiting: number;

  constructor(limits: { readonly running: number; readonly waiting: number }) {
    this.queue = new PQueue({ concurrency: limits.running });
    this.mostWaiting = limits.waiting;
  }

  async run<T>(query: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.queue.size < this.mostWaiting) return this.queue.add(query, { signal });
    throw new Failure(
      'limit',
      `The server is busy. The limit is ${this.queue.concurrency} queries at once and ${this.mostWaiting} waiting. Try again shortly.`,
    );
  }
}
