import { randomUUID } from 'node:crypto';
import { rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';
import { Failure } from '../errors.ts';
import { makeFolder, namesIn, PRIVATE_FILE, writing } from './files.ts';
import { processState, THIS_PROCESS } from './processes.ts';

/*
 * A lock is a folder. A process puts an empty claim in it, and holds the lock if it then sees no
 * other live claim; otherwise it withdraws and tries again. A claim is named for its process, so
 * one left by a killed process is cleared at once, and one of a merely slow process never is.
 */

const HEARTBEAT_MS = 2000;
/** A process of another machine or container shows that it lives only by its heartbeat. */
const FOREIGN_SILENCE_MS = 20_000;
/** Where start times are unknown, a process id may have passed to another program. */
const LOCAL_SILENCE_MS = 120_000;

const queues = new Map<string, PQueue>();

/** Runs `work` while no other caller, in any process, holds the lock `folder`. Not re-entrant. */
export function withLock<T>(folder: string, work: () => Promise<T>, waitMs = 60_000): Promise<T> {
  const key = resolve(folder);
  const queue =
    queues.get(key) ?? new PQueue({ concurrency: 1 }).on('idle', () => queues.delete(key));
  queues.set(key, queue);
  return queue.add(() => hold(key, work, waitMs));
}

async function hold<T>(folder: string, work: () => Promise<T>, waitMs: number): Promise<T> {
  const claim = await writing(folder, () => acquire(folder, waitMs));
  const heartbeat = setInterval(() => {
    void utimes(claim, new Date(), new Date()).catch(() => undefined);
  }, HEARTBEAT_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await rm(claim, { force: true });
  }
}

async function acquire(folder: string, waitMs: number): Promise<string> {
  await makeFolder(folder);
  const deadline = performance.now() + waitMs;
  for (;;) {
    const own = `${THIS_PROCESS}_${randomUUID()}`;
    const claim = join(folder, own);
    await writeFile(claim, '', { mode: PRIVATE_FILE });
    let alone = false;
    try {
      const others = (await namesIn(folder)).filter((name) => name !== own);
      const live = await Promise.all(others.map((name) => clearUnlessLive(folder, name)));
      alone = !live.includes(true);
    } finally {
      if (!alone) await rm(claim, { force: true });
    }
    if (alone) return claim;
    if (performance.now() > deadline) {
      throw new Failure(
        'unavailable',
        'Another nlpql process is busy with the workspace. Try again.',
      );
    }
    await sleep(2 + Math.random() * 25);
  }
}

async function clearUnlessLive(folder: string, name: string): Promise<boolean> {
  const path = join(folder, name);
  const claim = await stat(path).catch(() => undefined);
  if (!claim) return false;
  if (isLive(name, Date.now() - claim.mtimeMs)) return true;
  await rm(path, { force: true });
  return false;
}

function isLive(claim: string, silenceMs: number): boolean {
  const state = processState(claim);
  if (state === 'elsewhere') return silenceMs < FOREIGN_SILENCE_MS;
  return state === 'unsure' ? silenceMs < LOCAL_SILENCE_MS : state === 'running';
}
