import type { Job } from '@nlpql/api';

/** In a local MongoDB the demo is stored like any imported job, so only its name tells it. */
const DEMO_NAME = 'Demo (synthetic patients)';

export function isDemoOfResults({ origin, name, notes }: Job): boolean {
  return !notes && (origin === 'demo' || name === DEMO_NAME);
}

/** The job that the page opens: the user's first, else the demo with notes. */
export function startingJob(jobs: readonly Job[]): Job | undefined {
  return jobs.find((job) => !isDemoOfResults(job)) ?? jobs[0];
}
