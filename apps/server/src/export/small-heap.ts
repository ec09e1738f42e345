import { setFlagsFromString } from 'node:v8';

let users = 0;

/**
 * V8 lets the heap grow to four times what is alive before it collects. A long export makes so much
 * garbage that it always would, so for its duration the heap grows by half at most.
 */
export async function withSmallHeap<T>(work: () => Promise<T>): Promise<T> {
  if (users++ === 0) setFlagsFromString('--heap-growing-percent=50');
  try {
    return await work();
  } finally {
    if (--users === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
