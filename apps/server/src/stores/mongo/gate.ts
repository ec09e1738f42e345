import { Failure } from '../../errors.ts';

/** Lets a few pieces of work run at once, queues some more, and refuses the rest. */
export class Gate {
  private readonly limits: { readonly running: number; readonly waiting: number };
  private readonly queue = new Set<() => void>();
  private running = 0;

  constructor(limits: { readonly running: number; readonly waiting: number }) {
    this.limits = limits;
  }

  async pass<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.running < this.limits.running) this.running++;
    else await this.turn(signal);
    try {
      return await work();
    } finally {
      const [next] = this.queue;
      if (next) next();
      else this.running--;
    }
  }

  private turn(signal?: AbortSignal): Promise<void> {
    const { running, waiting } = this.limits;
    if (this.queue.size >= waiting) {
      const message = `The server is busy. The limit is ${running} queries at once and ${waiting} waiting. Try again shortly.`;
      throw new Failure('limit', message);
    }
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.queue.delete(leave);
        signal?.removeEventListener('abort', leave);
        if (signal?.aborted) reject(signal.reason);
        else resolve();
      };
      this.queue.add(leave);
      signal?.addEventListener('abort', leave);
    });
  }
}
