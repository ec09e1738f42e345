import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../test/scratch.ts';
import { prepareText } from './prepared.ts';
import { PendingDownloads } from './pending-downloads.ts';

const label = { fileName: 'a.txt' };
const prepare = (content: string) => () => prepareText(Readable.from([content]));
const contentOf = (pending: PendingDownloads, ticket: string) =>
  pending.take(ticket).content as AsyncGenerator<string>;

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test('a prepared file has no name on disk, and keeps characters that straddle chunks', async () => {
  const folder = scratchFolder();
  vi.stubEnv('TMPDIR', folder);
  const content = `\uFEFFa${'é😀'.repeat(50_000)}`;
  const prepared = await prepare(content)();
  expect(readdirSync(folder)).toEqual([]);
  expect((await Readable.from(prepared.content()).toArray()).join('')).toBe(content);
  await prepared.close();
});

test('a temporary folder that cannot be written is named', async () => {
  vi.stubEnv('TMPDIR', join(scratchFolder(), 'gone'));
  await expect(prepare('a')()).rejects.toThrow(/Could not write a temporary file in .*gone/);
});

test('a file that expires, fails or is sent frees its place', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const pending = new PendingDownloads({ downloads: 1, lifetimeMs: 1000 });
  const { ticket } = await pending.put(label, prepare('a'));
  await expect(pending.put(label, prepare('b'))).rejects.toThrow('The limit is 1');
  await vi.advanceTimersByTimeAsync(1000);
  expect(() => pending.take(ticket)).toThrow('expired');
  await expect(pending.put(label, () => Promise.reject(new Error('lost')))).rejects.toThrow('lost');
  expect(await text(pending.sendNow(prepare('c')))).toBe('c');
  expect(await text(contentOf(pending, (await pending.put(label, prepare('d'))).ticket))).toBe('d');
  expect(await text(pending.sendNow(prepare('e')))).toBe('e');
});

test('a download may be retried, and outlasts its ticket', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const pending = new PendingDownloads({ downloads: 1, lifetimeMs: 1000 });
  const content = 'x'.repeat(200_000);
  const { ticket } = await pending.put(label, prepare(content));
  const broken = contentOf(pending, ticket);
  await broken.next();
  await broken.return(undefined);
  const slow = contentOf(pending, ticket);
  const first = await slow.next();
  await vi.advanceTimersByTimeAsync(1000);
  expect(`${first.value}${await text(slow)}`).toBe(content);
});
