import {
  type DamagedFile,
  newRecordId,
  type NewReview,
  type NewVerdict,
  type Review,
} from '@nlpql/api';
import { Failure } from '../errors.ts';
import { requireOwner } from './layout.ts';
import { reviewAsSeenBy, visibleTo } from './review-as-seen.ts';
import {
  findReview,
  loadReview,
  type ReviewFile,
  reviewOwner,
  reviewsOf,
  type StoredReview,
  storeReview,
} from './review-files.ts';
import { trashRecord } from './trash-folder.ts';
import { isSameSlot, type Reviewer, type Slot, withoutVerdict, withVerdict } from './verdicts.ts';
import type { Workspace } from './workspace.ts';

const MAX_FORMER_DEFINES = 50;

/** A workspace's reviews, as one reviewer sees and changes them. */
export class Reviews {
  readonly #workspace: Workspace;
  readonly #dir: string;
  readonly #who: Reviewer;

  constructor(workspace: Workspace, who: Reviewer) {
    this.#workspace = workspace;
    this.#dir = workspace.dir;
    this.#who = who;
  }

  list(
    phenotype: string | null,
    job?: string,
  ): Promise<{ reviews: Review[]; damaged: DamagedFile[] }> {
    const dir = this.#dir;
    return this.#workspace.read(async () => {
      const { values, damaged } = await reviewsOf(dir, await requireOwner(dir, phenotype));
      const reviews = values
        .filter(({ stored }) => job === undefined || stored.job === job)
        .map((file) => reviewAsSeenBy(this.#who, file))
        .sort((a, b) => b.draw.drawnAt.localeCompare(a.draw.drawnAt));
      return { reviews, damaged };
    });
  }

  get(id: string): Promise<Review> {
    return this.#workspace.read(async () =>
      reviewAsSeenBy(this.#who, await loadReview(this.#dir, id)),
    );
  }

  /** Starts a review, or gives the one that exists a new sample and leaves its verdicts alone. */
  recordDraw(request: NewReview): Promise<Review> {
    const { phenotype, job, define, context, blind, ...drawn } = request;
    const key = { job, define, context };
    return this.#workspace.change(async () => {
      const owner = await requireOwner(this.#dir, phenotype);
      const draw = { ...drawn, drawnAt: new Date().toISOString() };
      const { id = newRecordId(), stored: before } =
        (await findReview(this.#dir, owner, key)) ?? {};
      const stored: StoredReview = {
        ...(before ?? { ...key, formerDefines: [], verdicts: [], superseded: [], revised: [] }),
        blind: blind ?? before?.blind ?? false,
        draw,
        earlierDraws: before ? [...before.earlierDraws, before.draw] : [],
      };
      return reviewAsSeenBy(this.#who, await storeReview(this.#dir, { owner, id, stored }));
    });
  }

  /** The former name is kept: the saved text, or someone's draft, may still use it. */
  update(id: string, { define, blind }: { define?: string; blind?: boolean }): Promise<Review> {
    return this.#change(id, async ({ owner, stored }) => {
      const change = { blind: blind ?? stored.blind };
      if (define === undefined || define === stored.define) return change;
      if (await findReview(this.#dir, owner, { ...stored, define })) {
        throw new Failure('conflict', `${define} already has a review on this job.`);
      }
      const former = [stored.define, ...stored.formerDefines].filter((name) => name !== define);
      return { ...change, define, formerDefines: former.slice(0, MAX_FORMER_DEFINES) };
    });
  }

  setVerdict(id: string, verdict: NewVerdict): Promise<Review> {
    return this.#change(id, ({ stored }) =>
      withVerdict(stored, { ...verdict, ...this.#who, reviewedAt: new Date().toISOString() }),
    );
  }

  clearVerdict(id: string, slot: Pick<Slot, 'id' | 'settles'>): Promise<Review> {
    return this.#change(id, ({ stored }) => withoutVerdict(stored, { ...slot, ...this.#who }));
  }

  /** Copies another review's verdicts on these ids. None replaces a verdict given here. */
  adoptVerdicts(id: string, from: string, ids: readonly string[]): Promise<Review> {
    return this.#change(id, async ({ stored }) => {
      const other = visibleTo(this.#who, (await loadReview(this.#dir, from)).stored);
      if (other.context !== stored.context) {
        const message = `Verdicts on ${other.context}s cannot be used for ${stored.context}s.`;
        throw new Failure('invalid-input', message);
      }
      const wanted = new Set(ids);
      const adopted = other.verdicts
        .filter((each) => wanted.has(each.id))
        .filter((each) => !stored.verdicts.some((given) => isSameSlot(given, each)))
        .map((each) => ({ fromJob: other.job, ...each }));
      return { verdicts: [...adopted, ...stored.verdicts] };
    });
  }

  /** Returns the id that undoes it. */
  delete(id: string, user: string | undefined): Promise<string> {
    const dir = this.#dir;
    return this.#workspace.change(async () =>
      trashRecord(dir, await reviewOwner(dir, id), 'reviews', id, user),
    );
  }

  #change(
    id: string,
    edit: (file: ReviewFile) => Partial<StoredReview> | Promise<Partial<StoredReview>>,
  ): Promise<Review> {
    return this.#workspace.change(async () => {
      const file = await loadReview(this.#dir, id);
      const stored = { ...file.stored, ...(await edit(file)) };
      return reviewAsSeenBy(this.#who, await storeReview(this.#dir, { ...file, stored }));
    });
  }
}
