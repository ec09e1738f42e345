import type { Catalog } from '@nlpql/evaluator';
import { type Remote, wrap } from 'comlink';
import pLimit from 'p-limit';
import type { CompilerService } from './compiler-service.ts';

interface Running {
  readonly service: Remote<CompilerService>;
  /** Rejects if the worker's script cannot load, as while the server is away. */
  readonly crash: Promise<never>;
  readonly stop: () => void;
  catalog?: Catalog;
}

const oneAtATime = pLimit(1);
let running: Running | undefined;

function start(): Running {
  const worker = new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' });
  const crash = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  crash.catch(() => undefined);
  return { service: wrap(worker), crash, stop: () => worker.terminate() };
}

/**
 * Asks the compiler's Web Worker, which starts at the first call. If it fails, `onThisThread`
 * gives the answer, and the next call starts a new worker.
 */
export function askWorker<Answer>(
  catalog: Catalog | undefined,
  ask: (worker: Remote<CompilerService>) => Promise<Answer>,
  onThisThread: () => Answer,
): Promise<Answer> {
  return oneAtATime(async () => {
    try {
      running ??= start();
      const { service, crash } = running;
      if (running.catalog !== catalog) await Promise.race([service.setCatalog(catalog), crash]);
      running.catalog = catalog;
      return await Promise.race([ask(service), crash]);
    } catch {
      running?.stop();
      running = undefined;
      return onThisThread();
    }
  });
}
