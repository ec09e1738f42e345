import { expect, it } from 'vitest';
import { QueryQueue } from './query-queue.ts';

it('runs some, queues some, refuses the rest, and frees the place of one that gives up', async () => {
  const queue = new QueryQueue({ running: 1, waiting: 2 });
  const started: string[] = [];
  let finish = () => {};
  const first = queue.run(() => new Promise<void>((resolve) => (finish = resolve)));
  const enter = (name: string, signal?: AbortSignal) =>
    queue.run(async () => started.push(name), signal);
  const impatient = new AbortController();
  const second = enter('second', impatient.signal);
  const third = enter('third');
  await expect(enter('refused')).rejects.toThrow('The limit is 1 queries at once and 2 waiting');
  impatient.abort();
  await expect(second).rejects.toThrow(/abort/);
  const fourth = enter('fourth');
  expect(started).toEqual([]);
  finish();
  await Promise.all([first, third, fourth]);
  await enter('later');
  expect(started).toEqual(['third', 'fourth', 'later']);
});
