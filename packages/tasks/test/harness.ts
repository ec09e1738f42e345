import { prepareTasks, type TaskSpec } from '../src/index.ts';

export function mentions(text: string, spec: TaskSpec) {
  return prepareTasks([spec], { leftOut: true }).read(text)[0]!;
}

export function results(text: string, spec: TaskSpec): any[] {
  return prepareTasks([spec])
    .read(text)[0]!
    .map(({ fields }) => fields);
}

/** Each mention that was left out, as `reason: cue`. */
export function leftOut(text: string, spec: TaskSpec) {
  return mentions(text, spec).flatMap(({ leftOut: why }) =>
    why ? [why.cue ? `${why.reason}: ${text.slice(why.cue.start, why.cue.end)}` : why.reason] : [],
  );
}

export const fuzzing = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};
