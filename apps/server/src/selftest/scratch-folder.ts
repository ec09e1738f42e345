import { ScratchStore } from '../stores/embedded/scratch-store.ts';
import type { Store } from '../stores/store.ts';

export async function inScratchFolder<T>(work: (store: Store) => Promise<T>): Promise<T> {
  const store = new ScratchStore();
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
