import { threadsUpTo, WorkerPool } from '../../threads/worker-pool.ts';
import type { Work } from './work.ts';

/** The threads that read notes. */
export class TaskPool extends WorkerPool<Work> {
  constructor(size = threadsUpTo(8)) {
    super({ name: 'task-worker', beside: import.meta.url }, size);
  }
}
