import { parentPort } from 'node:worker_threads';
import { Failure } from '../errors.ts';
import { type Functions, movedParts, type Reply, type Request } from './messages.ts';

/** Makes this thread answer a `WorkerPool`. */
export function serveWork(work: Functions): void {
  parentPort?.on('message', ({ name, input }: Request) => {
    try {
      const output = work[name]?.(input as never);
      parentPort?.postMessage({ output } satisfies Reply, movedParts(output));
    } catch (error) {
      const kind = error instanceof Failure ? error.kind : undefined;
      parentPort?.postMessage({ error: error as Error, kind } satisfies Reply, []);
    }
  });
}
