import { lstat } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { exists, move, remove } from './files.ts';
import { readEach, type ReadOutcome, readJson, writeJson } from './stored-files.ts';

const JOURNAL = 'moving.json';

const insideSchema = z
  .string()
  .refine((path) => !isAbsolute(path) && !path.split(/[/\\]/).includes('..'));
const movesSchema = z.array(z.object({ from: insideSchema, to: insideSchema }));

type Move = z.infer<typeof movesSchema>[number];

/**
 * Makes several renames as one. They are written down first, so that if this process dies among
 * them, the next to take the lock finishes them. A missing source is skipped.
 */
export async function moveTogether(dir: string, moves: readonly Move[]): Promise<void> {
  await writeJson(dir, JOURNAL, moves);
  const made: Move[] = [];
  try {
    for (const each of moves) if (await attempt(dir, each)) made.push(each);
  } catch (error) {
    for (const { from, to } of made.reverse()) await attempt(dir, { from: to, to: from });
    await remove(join(dir, JOURNAL));
    throw error;
  }
  await remove(join(dir, JOURNAL));
}

export async function finishMoves(dir: string): Promise<void> {
  const [moves] = (await readJournal(dir)).values;
  if (!moves) return;
  for (const each of moves) await attempt(dir, each);
  await remove(join(dir, JOURNAL));
}

export async function readJournal(dir: string): Promise<ReadOutcome<Move[]>> {
  const files = (await exists(join(dir, JOURNAL))) ? [JOURNAL] : [];
  return readEach(files, (file) => readJson(dir, file, movesSchema));
}

/** Never overwrites. Where case is ignored, a target that differs only in case is the source. */
async function attempt(dir: string, { from, to }: Move): Promise<boolean> {
  const [source, target] = await Promise.all(
    [from, to].map((path) => lstat(join(dir, path), { bigint: true }).catch(() => undefined)),
  );
  if (!source || (target && target.ino !== source.ino)) return false;
  await move(join(dir, from), join(dir, to));
  return true;
}
