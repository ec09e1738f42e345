/** A worker thread's entry. The build makes it a file of its own beside the command. */
import { parentPort } from 'node:worker_threads';
import { Failure } from '../../errors.ts';
import { WORK } from './work.ts';
import type { Work } from './work.ts';

parentPort?.on('message', ({ name, input }: { name: keyof Work; input: never }) => {
  try {
    parentPort?.postMessage({ output: WORK[name](input) }, []);
  } catch (error) {
    // A copy of an error keeps its message and loses its class.
    const kind = error instanceof Failure ? error.kind : undefined;
    parentPort?.postMessage({ error, kind }, []);
  }
});
