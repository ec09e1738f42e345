import { expect, it } from 'vitest';
import { SharedCache } from './shared-cache.ts';

function slowWork() {
  const runs: { signal: AbortSignal; finish: (value: string) => void }[] = [];
  return {
    runs,
    compute: (signal: AbortSignal) =>
      new Promise<string>((finish) => runs.push({ signal, finish })),
  };
}

it('keeps working for one caller when another leaves', async () => {
  const cache = new SharedCache(10);
  const { runs, compute } = slowWork();
  const leaver = new AbortController();
  const left = cache.get('k', compute, { signal: leaver.signal });
  const stayed = cache.get('k', compute);
  leaver.abort();
  await expect(left).rejects.toThrow(/abort/);
  runs[0]!.finish('answer');
  expect([await stayed, await cache.get('k', compute)]).toEqual(['answer', 'answer']);
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([false]);
});

it('stops the work when the last caller leaves, and starts afresh for the next', async () => {
  const cache = new SharedCache(10);
  const { runs, compute } = slowWork();
  const leaver = new AbortController();
  const left = cache.get('k', compute, { signal: leaver.signal });
  leaver.abort();
  await expect(left).rejects.toThrow(/abort/);
  void cache.get('k', compute);
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

it('remembers no failure, and no more than its capacity', async () => {
  const cache = new SharedCache(10);
  await expect(cache.get('a', () => Promise.reject(new Error('down')))).rejects.toThrow('down');
  expect(cache.has('a')).toBe(false);
  for (const key of ['a', 'b']) await cache.get(key, async () => key, { sizeOf: () => 6 });
  expect([cache.has('a'), cache.has('b')]).toEqual([false, true]);
});
