import { setTimeout as sleep } from 'node:timers/promises';

const PROGRESS_MS = 200;

/** The latest progress a few times a second, for as long as the work lasts; then its outcome. */
export async function* whileWorking<Progress, Outcome>(
  work: Promise<Outcome>,
  latest: () => Progress | undefined,
): AsyncGenerator<{ progress: Progress }, Outcome> {
  const ended = work.then(
    () => true,
    () => true,
  );
  try {
    while (!(await Promise.race([ended, sleep(PROGRESS_MS, false)]))) {
      const progress = latest();
      if (progress) yield { progress };
    }
  } finally {
    // A client that leaves has aborted the work, which must clear up before its caller does.
    await ended;
  }
  return await work;
}
