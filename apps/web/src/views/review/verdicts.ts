import { call, clearVerdict, setVerdict } from '@nlpql/api';
import type { Review } from '@nlpql/api';
import type { Judgement } from '@nlpql/evaluator/insight';
import { useMemo } from 'react';
import { create, useStore } from 'zustand';
import { changeKey, Outbox } from './outbox.ts';
import { remember } from './reviews.ts';

const RETRY_DELAY_MS = 3000;
/** Changes take turns, so one request that hangs must not hold the rest for ever. */
const PATIENCE_MS = 30_000;
const REVIEWER_KEY = 'nlpql-reviewer';

export const outbox = new Outbox(async ({ review, id, verdict, note, reviewer }) => {
  const params = { id: review };
  const options = { keepalive: true, signal: AbortSignal.timeout(PATIENCE_MS) };
  const saving = verdict
    ? call(setVerdict, { params, body: { id, verdict, note, reviewer } }, options)
    : call(clearVerdict, { params, body: { id } }, options);
  const saved = await saving.catch((error: unknown) => {
    throw options.signal.aborted ? new Error('The server took too long to answer.') : error;
  });
  await remember(saved);
});

let retry: ReturnType<typeof setTimeout> | undefined;
outbox.state.subscribe((held) => {
  clearTimeout(retry);
  if (held.size > 0) retry = setTimeout(() => void outbox.flush(), RETRY_DELAY_MS);
});

/** Notes on those who have no verdict yet, by `changeKey`. The verdict takes its note along. */
export const useEarlyNotes = create<Readonly<Record<string, string>>>(() => ({}));

/** Drops what is held for a review that has been deleted. */
export function forgetReview(review: string): void {
  outbox.discard(({ change }) => change.review === review);
  const notes = Object.entries(useEarlyNotes.getState());
  const others = notes.filter(([key]) => !key.startsWith(changeKey(review, '')));
  useEarlyNotes.setState(Object.fromEntries(others), true);
}

addEventListener('beforeunload', (event) => {
  const notes = Object.values(useEarlyNotes.getState()).some((note) => note !== '');
  if (notes || outbox.state.getState().size > 0) event.preventDefault();
});

function storedReviewer(): string {
  try {
    return localStorage.getItem(REVIEWER_KEY) ?? '';
  } catch {
    return '';
  }
}

export const useReviewer = create(() => ({ reviewer: storedReviewer() }));

export function setReviewer(reviewer: string): void {
  useReviewer.setState({ reviewer });
  try {
    localStorage.setItem(REVIEWER_KEY, reviewer);
  } catch {
    // Without storage, the name lasts until the page closes.
  }
}

/** A verdict as the reviewer last left it. */
export interface Mark {
  readonly verdict: Judgement | undefined;
  readonly note: string;
  readonly reviewer: string;
  /** Undefined until the server has it. */
  readonly reviewedAt?: string;
  readonly failure?: string;
}

/** The saved verdicts by id, with those that are still on their way laid over them. */
export function useMarks(review: Review): ReadonlyMap<string, Mark> {
  const held = useStore(outbox.state);
  return useMemo(() => {
    const marks = new Map<string, Mark>(review.verdicts.map((each) => [each.id, each]));
    for (const { change, failure } of held.values()) {
      if (change.review === review.id) marks.set(change.id, { ...change, failure });
    }
    return marks;
  }, [review, held]);
}
