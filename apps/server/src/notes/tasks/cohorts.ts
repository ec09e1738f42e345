import { featureLeaf } from '@nlpql/evaluator';
import type { JobCohort, NotesProfile, TaskPlan } from '@nlpql/evaluator';
import type { Note } from '@nlpql/tasks';
import { Failure } from '../../errors.ts';
import { SharedCache } from '../../shared-cache.ts';
import type { JobReader, Store } from '../../stores/store.ts';
import { digestOf } from '../digest.ts';

export interface Members {
  readonly has: (note: Pick<Note, 'subject' | 'report_id'>) => boolean;
  /** It changes with the members. */
  readonly digest: string;
}

export interface FileCohorts {
  readonly membersOf: (cohort: JobCohort) => Members;
  readonly missing: NonNullable<NotesProfile['missingCohorts']>;
}

export const NO_COHORTS: FileCohorts = {
  membersOf: ({ job }) => {
    throw new RangeError(`The cohort of job ${job} was not read.`);
  },
  missing: [],
};

export async function openIfStored(
  store: Pick<Store, 'open'>,
  id: string,
): Promise<JobReader | undefined> {
  try {
    return await store.open(id);
  } catch (error) {
    if (error instanceof Failure && error.kind === 'not-found') return undefined;
    throw error;
  }
}

async function readMembers(
  job: JobReader,
  { feature, context }: JobCohort,
  signal: AbortSignal,
): Promise<Members | undefined> {
  if (feature !== undefined && !(await job.features(signal)).has(feature)) return undefined;
  const where = feature === undefined ? { all: [] } : { leaf: featureLeaf(feature) };
  const cohort = await job.cohort(context, { where }, signal);
  const list = await cohort.ids({ offset: 0, limit: cohort.total }, signal);
  const ids = new Set(list);
  return {
    has: (note) => ids.has(context === 'patient' ? note.subject : note.report_id),
    digest: digestOf([context, list]),
  };
}

const keyOf = ({ job, feature, context }: JobCohort): string =>
  JSON.stringify([job, feature, context]);

/** Reads the cohorts of `Clarity.getJobResults` from the stored results of other jobs. */
export class Cohorts {
  private readonly store: Pick<Store, 'open'>;
  private readonly known = new SharedCache(16);

  constructor(store: Pick<Store, 'open'>) {
    this.store = store;
  }

  async of(plans: Iterable<TaskPlan>, signal?: AbortSignal): Promise<FileCohorts> {
    const wanted = [...plans]
      .flatMap((plan) => (plan.state === 'run' ? plan.parts : []))
      .flatMap(({ cohorts }) => cohorts.map((cohort) => [keyOf(cohort), cohort] as const));
    const found = new Map<string, Members>();
    const missing: { job: string; feature?: string }[] = [];
    for (const [key, cohort] of new Map(wanted)) {
      const job = await openIfStored(this.store, cohort.job);
      const members =
        job &&
        (await this.known.get(key + job.version, (shared) => readMembers(job, cohort, shared), {
          signal,
        }));
      if (members) found.set(key, members);
      else missing.push(job ? { job: cohort.job, feature: cohort.feature } : { job: cohort.job });
    }
    const membersOf = (cohort: JobCohort): Members =>
      found.get(keyOf(cohort)) ?? NO_COHORTS.membersOf(cohort);
    return { membersOf, missing };
  }
}
