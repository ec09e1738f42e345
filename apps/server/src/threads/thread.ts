import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type ResourceLimits, Worker } from 'node:worker_threads';
import { Failure } from '../errors.ts';
import { movedParts, type Reply, type Request } from './messages.ts';

export interface Entry {
  /** The module that calls `serveWork`, without its ending. The build makes it a file of its own. */
  readonly name: string;
  /** The `import.meta.url` of a module in the same folder. */
  readonly beside: string;
  readonly resourceLimits?: ResourceLimits;
}

function startWorker({ name, beside, resourceLimits }: Entry): Worker {
  if (!beside.endsWith('.ts'))
    return new Worker(new URL(`${name}.mjs`, beside), { resourceLimits });
  // From source, in tests and in development: Node 20 does not read TypeScript itself.
  const loader = JSON.stringify(createRequire(beside).resolve('tsx/cjs'));
  const source = JSON.stringify(fileURLToPath(new URL(`${name}.ts`, beside)));
  return new Worker(`require(${loader}); require(${source});`, {
    eval: true,
    execArgv: [],
    resourceLimits,
  });
}

/** A worker thread that answers requests in their order. Idle, it does not keep the process alive. */
export class Thread {
  isAlive = true;
  readonly #worker: Worker;
  readonly #waiting: ((reply: Reply) => void)[] = [];

  constructor(entry: Entry) {
    this.#worker = startWorker(entry)
      .on('message', (reply: Reply) => {
        this.#waiting.shift()?.(reply);
        if (this.#waiting.length === 0) this.#worker.unref();
      })
      .on('error', (error: Error) => {
        this.isAlive = false;
        for (const answer of this.#waiting.splice(0)) answer({ error, kind: undefined });
      });
  }

  /** The requests that it has yet to answer. */
  get load(): number {
    return this.#waiting.length;
  }

  async ask(request: Request): Promise<unknown> {
    this.#worker.postMessage(request, movedParts(request.input));
    this.#worker.ref();
    const reply = await new Promise<Reply>((resolve) => this.#waiting.push(resolve));
    if ('output' in reply) return reply.output;
    throw reply.kind ? new Failure(reply.kind, reply.error.message) : reply.error;
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}
