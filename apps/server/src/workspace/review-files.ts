import {
  drawSchema,
  givenVerdictSchema,
  newRecordId,
  recordIdSchema,
  reviewKeySchema,
} from '@nlpql/api';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { type Owner, ownerOf, recordFile, recordIds } from './layout.ts';
import { readEach, type ReadOutcome, readJson, writeJson } from './stored-files.ts';
import { isSameSlot } from './verdicts.ts';

const storedVerdictSchema = givenVerdictSchema.extend({ browser: recordIdSchema.optional() });

export const storedReviewSchema = reviewKeySchema.extend({
  formerDefines: z.array(z.string()).default([]),
  blind: z.boolean().default(false),
  draw: drawSchema,
  earlierDraws: z.array(drawSchema),
  /** Each reviewer's verdict on each id, oldest first. */
  verdicts: z.array(storedVerdictSchema),
  superseded: z.array(storedVerdictSchema),
  revised: z.array(storedVerdictSchema).default([]),
});
export type StoredReview = z.infer<typeof storedReviewSchema>;
export type ReviewKey = z.infer<typeof reviewKeySchema>;

export interface ReviewFile {
  readonly owner: Owner;
  readonly id: string;
  readonly stored: StoredReview;
}

async function read(dir: string, owner: Owner, id: string): Promise<ReviewFile> {
  const stored = await readJson(dir, recordFile(owner, 'reviews', id), storedReviewSchema);
  return { owner, id, stored };
}

export async function reviewOwner(dir: string, id: string): Promise<Owner> {
  const owner = await ownerOf(dir, 'reviews', id);
  if (!owner) throw new Failure('not-found', 'That review, or its phenotype, has been deleted.');
  return owner;
}

export async function loadReview(dir: string, id: string): Promise<ReviewFile> {
  return read(dir, await reviewOwner(dir, id), id);
}

export async function reviewsOf(dir: string, owner: Owner): Promise<ReadOutcome<ReviewFile>> {
  return readEach(await recordIds(dir, owner, 'reviews'), (id) => read(dir, owner, id));
}

export async function findReview(
  dir: string,
  owner: Owner,
  { job, define, context }: ReviewKey,
): Promise<ReviewFile | undefined> {
  return (await reviewsOf(dir, owner)).values.find(
    ({ stored }) => stored.job === job && stored.define === define && stored.context === context,
  );
}

export async function storeReview(dir: string, file: ReviewFile): Promise<ReviewFile> {
  await writeJson(dir, recordFile(file.owner, 'reviews', file.id), file.stored);
  return file;
}

/** The copies have ids of their own, and go their own way from here. */
export async function copyReviews(dir: string, from: Owner, to: Owner): Promise<void> {
  for (const { stored } of (await reviewsOf(dir, from)).values) {
    await storeReview(dir, { owner: to, id: newRecordId(), stored });
  }
}

/** A review that comes back from the trash, and the one begun in its place, with nothing lost. */
export function joinReviews(begun: StoredReview, restored: StoredReview): StoredReview {
  const [kept, other] = begun.verdicts.length > 0 ? [begun, restored] : [restored, begun];
  const isReplaced = (old: StoredReview['verdicts'][number]): boolean =>
    kept.verdicts.some((each) => isSameSlot(each, old));
  return {
    ...kept,
    blind: kept.blind || other.blind,
    earlierDraws: [...other.earlierDraws, other.draw, ...kept.earlierDraws],
    verdicts: [...other.verdicts.filter((each) => !isReplaced(each)), ...kept.verdicts],
    superseded: [...other.superseded, ...other.verdicts.filter(isReplaced), ...kept.superseded],
    revised: [...other.revised, ...kept.revised],
  };
}
