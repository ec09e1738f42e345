import { LRUCache } from 'lru-cache';

interface Pending {
  readonly value: Promise<unknown>;
  readonly controller: AbortController;
  waiters: number;
}

export interface GetOptions<Value> {
  /** Stops this caller's wait. The work itself stops when nobody is waiting for it. */
  readonly signal?: AbortSignal;
  /** In the units of the cache's capacity; 1 by default. */
  readonly sizeOf?: (value: Value) => number;
}

/** Remembers answers, and lets callers that ask at the same time share one computation. */
export class SharedCache {
  private readonly done: LRUCache<string, { value: unknown }>;
  private readonly pending = new Map<string, Pending>();

  constructor(capacity: number) {
    this.done = new LRUCache({ maxSize: capacity });
  }

  /** Whether the answer is known or on its way. */
  has(key: string): boolean {
    return this.done.has(key) || this.pending.has(key);
  }

  async get<Value>(
    key: string,
    compute: (signal: AbortSignal) => Promise<Value>,
    options: GetOptions<Value> = {},
  ): Promise<Value> {
    const { signal } = options;
    signal?.throwIfAborted();
    const known = this.done.get(key);
    if (known) return known.value as Value;
    const pending = this.pending.get(key) ?? this.start(key, compute, options);
    pending.waiters++;
    return new Promise<Value>((resolve, reject) => {
      const leave = (): void => {
        reject(signal?.reason);
        if (--pending.waiters > 0) return;
        this.pending.delete(key);
        pending.controller.abort();
      };
      signal?.addEventListener('abort', leave, { once: true });
      void (pending.value as Promise<Value>)
        .finally(() => signal?.removeEventListener('abort', leave))
        .then(resolve, reject);
    });
  }

  private start<Value>(
    key: string,
    compute: (signal: AbortSignal) => Promise<Value>,
    { sizeOf }: GetOptions<Value>,
  ): Pending {
    const controller = new AbortController();
    const value = compute(controller.signal)
      .then((result) => {
        this.done.set(
          key,
          { value: result },
          { size: Math.max(1, Math.ceil(sizeOf?.(result) ?? 1)) },
        );
        return result;
      })
      .finally(() => controller.signal.aborted || this.pending.delete(key));
    const pending = { value, controller, waiters: 0 };
    this.pending.set(key, pending);
    return pending;
  }
}
