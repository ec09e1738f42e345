import { getCounts, listGroups } from '@nlpql/api';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { queryClient } from './client.ts';
import { firstAnswer } from './first-answer.ts';
import { jobQuery } from './job-query.ts';

const key = { job: '1', version: 'a' };

async function settledAfter(promise: Promise<void>, ms: number) {
  let settled = false;
  void promise.then(() => (settled = true));
  await vi.advanceTimersByTimeAsync(ms);
  return settled;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  queryClient.clear();
  vi.useRealTimers();
});

test('waits for a list, not for other answers', async () => {
  const waiting = firstAnswer(listGroups, 1000);
  queryClient.setQueryData(jobQuery(key, getCounts, undefined).queryKey, {});
  expect(await settledAfter(waiting, 10)).toBe(false);
  queryClient.setQueryData(jobQuery(key, listGroups, undefined).queryKey, {});
  expect(await settledAfter(waiting, 0)).toBe(true);
  expect(await settledAfter(firstAnswer(listGroups, 1000), 0)).toBe(true);
});

test('can wait for the answer about one job', async () => {
  const waiting = firstAnswer(listGroups, 1000, '2');
  queryClient.setQueryData(jobQuery(key, listGroups, undefined).queryKey, {});
  expect(await settledAfter(waiting, 10)).toBe(false);
  queryClient.setQueryData(jobQuery({ ...key, job: '2' }, listGroups, undefined).queryKey, {});
  expect(await settledAfter(waiting, 0)).toBe(true);
});

test('gives up when no list comes', async () => {
  const waiting = firstAnswer(listGroups, 1000);
  expect(await settledAfter(waiting, 999)).toBe(false);
  expect(await settledAfter(waiting, 1)).toBe(true);
});
