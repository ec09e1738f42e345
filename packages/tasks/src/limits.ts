import type { TaskSpec } from './spec.ts';

/** Raise it with any change to what a task finds: kept results are fingerprinted with it. */
export const RULES_VERSION = 2;

export const TASK_LIMITS = {
  /** Characters in one note. */
  noteLength: 1_000_000,
  /** Terms in one task, with excluded terms and after macros. */
  terms: 10_000,
  /** Characters in one term. */
  termLength: 200,
  wordDistance: 1000,
  /** Pairs that TermProximityTask finds in one note. */
  pairs: 200_000,
} as const;

const figure = (count: number): string => count.toLocaleString('en-US');

/** Why a task cannot be run, if it cannot. */
export function specProblem(spec: TaskSpec): string | undefined {
  const terms = [
    ...spec.terms,
    ...(spec.excludedTerms ?? []),
    ...(spec.task === 'TermProximityTask' ? spec.secondTerms : []),
    ...(spec.task === 'ValueExtraction' ? (spec.enumList ?? []) : []),
  ];
  if (terms.length > TASK_LIMITS.terms) {
    return `It has ${figure(terms.length)} terms, and a task may have ${figure(TASK_LIMITS.terms)}.`;
  }
  const long = terms.find((term) => term.length > TASK_LIMITS.termLength);
  if (long !== undefined) {
    return `The term "${long.slice(0, 30)}…" has ${figure(long.length)} characters, and a term may have ${TASK_LIMITS.termLength}.`;
  }
  if (spec.task === 'TermProximityTask') {
    const { wordDistance } = spec;
    if (
      !Number.isInteger(wordDistance) ||
      wordDistance < 1 ||
      wordDistance > TASK_LIMITS.wordDistance
    ) {
      return `word_distance must be a whole number from 1 to ${figure(TASK_LIMITS.wordDistance)}.`;
    }
  }
  return undefined;
}

export function checkNoteLength(text: string): void {
  if (text.length <= TASK_LIMITS.noteLength) return;
  throw new RangeError(
    `A note has ${figure(text.length)} characters, and a note may have ${figure(TASK_LIMITS.noteLength)}.`,
  );
}

export function checkPairs(count: number): void {
  if (count <= TASK_LIMITS.pairs) return;
  throw new RangeError(`A task may find ${figure(TASK_LIMITS.pairs)} pairs of terms in a note.`);
}
