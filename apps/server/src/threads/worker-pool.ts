import { availableParallelism } from 'node:os';
import PQueue from 'p-queue';
import type { Functions } from './messages.ts';
import { type Entry, Thread } from './thread.ts';

/** One thread a core, up to `most`: more would wait for the thread that feeds them. */
export const threadsUpTo = (most: number): number => Math.min(availableParallelism(), most);

/** Threads that start when there is work for them. */
export class WorkerPool<Work extends Functions> {
  readonly size: number;
  private readonly entry: Entry;
  private readonly queue: PQueue;
  private threads: Thread[] = [];

  /** A thread is sent `depth` requests at a time, so that it need not wait for a busy main thread. */
  constructor(entry: Entry, size: number, depth = 1) {
    this.entry = entry;
    this.size = size;
    this.queue = new PQueue({ concurrency: size * depth });
  }

  run<Name extends keyof Work & string>(
    name: Name,
    input: Parameters<Work[Name]>[0],
    signal?: AbortSignal,
  ): Promise<ReturnType<Work[Name]>> {
    return this.queue.add(async () => {
      signal?.throwIfAborted();
      return (await this.leastBusy().ask({ name, input })) as ReturnType<Work[Name]>;
    });
  }

  /** Works on a few items at once, and gives the outcomes in the order of the items. */
  async *inOrder<Item, Outcome>(
    items: AsyncIterable<Item> | Iterable<Item>,
    work: (item: Item) => Promise<Outcome>,
  ): AsyncGenerator<Outcome> {
    const pending: Promise<Outcome>[] = [];
    for await (const item of items) {
      const outcome = work(item);
      // It is reported when its turn comes, unless an earlier failure ends the walk.
      outcome.catch(() => undefined);
      const oldest =
        pending.push(outcome) > 2 * this.queue.concurrency ? pending.shift() : undefined;
      if (oldest) yield await oldest;
    }
    for (const outcome of pending) yield await outcome;
  }

  async close(): Promise<void> {
    await this.queue.onIdle();
    await Promise.all(this.threads.splice(0).map((thread) => thread.close()));
  }

  private leastBusy(): Thread {
    this.threads = this.threads.filter(({ isAlive }) => isAlive).sort((a, b) => a.load - b.load);
    const [first] = this.threads;
    if (first && (first.load === 0 || this.threads.length === this.size)) return first;
    const thread = new Thread(this.entry);
    this.threads.push(thread);
    return thread;
  }
}
