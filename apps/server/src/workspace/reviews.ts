import { join } from 'node:path';
import {
  type DamagedFile,
  drawSchema,
  givenVerdictSchema,
  newRecordId,
  type NewReview,
  type NewVerdict,
  type Review,
  reviewKeySchema,
} from '@nlpql/api';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { remove } from './files.ts';
import { type Owner, ownerOf, recordFile, recordIds, requireOwner } from './layout.ts';
import { readEach, type Readings, readJson, writeJson } from './stored-files.ts';
import type { Workspace } from './workspace.ts';

const storedSchema = reviewKeySchema.extend({
  draw: drawSchema,
  earlierDraws: z.array(drawSchema),
  verdicts: z.array(givenVerdictSchema),
  superseded: z.array(givenVerdictSchema),
});
type StoredReview = z.infer<typeof storedSchema>;

interface Entry {
  readonly owner: Owner;
  readonly id: string;
  readonly stored: StoredReview;
}

export function listReviews(
  workspace: Workspace,
  phenotype: string | null,
  job?: string,
): Promise<{ reviews: Review[]; damaged: DamagedFile[] }> {
  const { dir } = workspace;
  return workspace.read(async () => {
    const { values, damaged } = await entriesOf(dir, await requireOwner(dir, phenotype));
    const reviews = values.map(present).filter((review) => job === undefined || review.job === job);
    return {
      reviews: reviews.sort((a, b) => b.draw.drawnAt.localeCompare(a.draw.drawnAt)),
      damaged,
    };
  });
}

export function getReview(workspace: Workspace, id: string): Promise<Review> {
  const { dir } = workspace;
  return workspace.read(async () => present(await load(dir, await requireOwnerOf(dir, id), id)));
}

/** Starts a review, or gives the one that exists a new sample and leaves its verdicts alone. */
export function recordDraw(workspace: Workspace, request: NewReview): Promise<Review> {
  const { dir } = workspace;
  const { phenotype, job, define, context, ...drawn } = request;
  return workspace.change(async () => {
    const owner = await requireOwner(dir, phenotype);
    const draw = { ...drawn, drawnAt: new Date().toISOString() };
    const existing = (await entriesOf(dir, owner)).values.find(
      ({ stored }) => stored.job === job && stored.define === define && stored.context === context,
    );
    const before = existing?.stored;
    const stored = before
      ? { ...before, draw, earlierDraws: [...before.earlierDraws, before.draw] }
      : { job, define, context, draw, earlierDraws: [], verdicts: [], superseded: [] };
    return store(dir, { owner, id: existing?.id ?? newRecordId(), stored });
  });
}

export function setVerdict(workspace: Workspace, id: string, verdict: NewVerdict): Promise<Review> {
  return replaceVerdict(workspace, id, verdict.id, verdict);
}

export function clearVerdict(workspace: Workspace, id: string, groupId: string): Promise<Review> {
  return replaceVerdict(workspace, id, groupId, undefined);
}

export function deleteReview(workspace: Workspace, id: string): Promise<void> {
  const { dir } = workspace;
  return workspace.change(async () => {
    await remove(join(dir, recordFile(await requireOwnerOf(dir, id), 'reviews', id)));
  });
}

/** A reviewer may change their own verdict; one that is displaced in any other way is kept. */
function replaceVerdict(
  workspace: Workspace,
  id: string,
  groupId: string,
  verdict: NewVerdict | undefined,
): Promise<Review> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const entry = await load(dir, await requireOwnerOf(dir, id), id);
    const displaced = entry.stored.verdicts.filter(
      (each) => each.id === groupId && each.reviewer !== verdict?.reviewer,
    );
    const verdicts = entry.stored.verdicts.filter((each) => each.id !== groupId);
    if (verdict) verdicts.push({ ...verdict, reviewedAt: new Date().toISOString() });
    const superseded = [...entry.stored.superseded, ...displaced];
    return store(dir, { ...entry, stored: { ...entry.stored, verdicts, superseded } });
  });
}

async function requireOwnerOf(dir: string, id: string): Promise<Owner> {
  const owner = await ownerOf(dir, 'reviews', id);
  if (!owner) throw new Failure('not-found', 'That review, or its phenotype, has been deleted.');
  return owner;
}

async function entriesOf(dir: string, owner: Owner): Promise<Readings<Entry>> {
  return readEach(await recordIds(dir, owner, 'reviews'), (id) => load(dir, owner, id));
}

async function load(dir: string, owner: Owner, id: string): Promise<Entry> {
  return { owner, id, stored: await readJson(dir, recordFile(owner, 'reviews', id), storedSchema) };
}

async function store(dir: string, entry: Entry): Promise<Review> {
  await writeJson(dir, recordFile(entry.owner, 'reviews', entry.id), entry.stored);
  return present(entry);
}

function present({ owner, id, stored }: Entry): Review {
  const strata = new Map(stored.draw.sample.map((member) => [member.id, member.from]));
  return {
    id,
    phenotype: owner.name,
    ...stored,
    earlierDraws: stored.earlierDraws.map(({ seed, fingerprint, cohortSize, drawnAt }) => ({
      seed,
      fingerprint,
      cohortSize,
      drawnAt,
    })),
    verdicts: stored.verdicts.map((each) => ({ ...each, sampled: strata.get(each.id) ?? null })),
  };
}
