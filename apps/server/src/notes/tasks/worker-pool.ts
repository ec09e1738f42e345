import { once } from 'node:events';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import PQueue from 'p-queue';
import { Failure } from '../../errors.ts';
import type { FailureKind } from '../../errors.ts';
import { damagedNotes } from '../storage/note-store.ts';
import type { Work } from './work.ts';

/** More would wait for the thread that reads the notes. */
const MOST_BY_DEFAULT = 8;

function startWorker(): Worker {
  if (!import.meta.url.endsWith('.ts'))
    return new Worker(new URL('task-worker.mjs', import.meta.url));
  // From source, in tests and in development: Node 20 does not read TypeScript itself.
  const loader = JSON.stringify(createRequire(import.meta.url).resolve('tsx/cjs'));
  const entry = JSON.stringify(fileURLToPath(new URL('task-worker.ts', import.meta.url)));
  return new Worker(`require(${loader}); require(${entry});`, {
    eval: true,
    execArgv: [],
  });
}

/** Threads that start when there is work for them. Idle ones do not keep the process alive. */
export class WorkerPool {
  readonly size: number;
  private readonly queue: PQueue;
  private readonly idle: Worker[] = [];

  constructor(size = Math.min(availableParallelism(), MOST_BY_DEFAULT)) {
    this.size = size;
    this.queue = new PQueue({ concurrency: size });
  }

  run<Name extends keyof Work>(
    name: Name,
    input: Parameters<Work[Name]>[0],
    signal?: AbortSignal,
  ): Promise<ReturnType<Work[Name]>> {
    return this.queue.add(async () => {
      signal?.throwIfAborted();
      const worker = this.idle.pop() ?? startWorker();
      worker.ref();
      const lines = 'lines' in input ? input.lines.buffer : undefined;
      worker.postMessage({ name, input }, lines instanceof ArrayBuffer ? [lines] : []);
      // It rejects if the thread dies, and that thread is not used again.
      const [reply] = (await once(worker, 'message')) as [
        { output: ReturnType<Work[Name]>; error?: Error; kind?: FailureKind },
      ];
      worker.unref();
      this.idle.push(worker);
      if (reply.error?.name === 'SyntaxError') throw damagedNotes('A note of the job', reply.error);
      if (reply.error)
        throw reply.kind ? new Failure(reply.kind, reply.error.message) : reply.error;
      return reply.output;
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
      const oldest = pending.push(outcome) > 2 * this.size ? pending.shift() : undefined;
      if (oldest) yield await oldest;
    }
    for (const outcome of pending) yield await outcome;
  }

  async close(): Promise<void> {
    await this.queue.onIdle();
    await Promise.all(this.idle.splice(0).map((worker) => worker.terminate()));
  }
}
