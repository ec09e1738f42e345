import { call, clearVerdict, setVerdict } from '@nlpql/api';
import type { Review } from '@nlpql/api';
import type { Judgement } from '@nlpql/evaluator/insight';
import { notifyManager } from '@tanstack/react-query';
import { useMemo } from 'react';
import { create, useStore } from 'zustand';
import { changeKey, Outbox, type VerdictChange } from './outbox.ts';
import { callerOf } from './reviewer.ts';
import { remember } from './reviews.ts';

const RETRY_DELAY_MS = 3000;
/** Changes take turns, so one request that hangs must not hold the rest for ever. */
const PATIENCE_MS = 30_000;

/** Without `verdict`, it withdraws the reviewer's, or the one that settles the id. */
export async function sendVerdict(change: VerdictChange, settles?: true): Promise<void> {
  const { review, id, verdict, note, reviewer } = change;
  const address = { params: { id: review }, query: callerOf(reviewer) };
  const options = { keepalive: true, signal: AbortSignal.timeout(PATIENCE_MS) };
  const saving = verdict
    ? call(setVerdict, { ...address, body: { id, verdict, note, settles } }, options)
    : call(clearVerdict, { ...address, body: { id, settles } }, options);
  const saved = await saving.catch((error: unknown) => {
    throw options.signal.aborted ? new Error('The server took too long to answer.') : error;
  });
  await remember(saved, reviewer);
  // The cache tells the page a moment later. Leaving the outbox first would show no verdict between.
  await new Promise<void>((resolve) => notifyManager.schedule(resolve));
}

export const outbox = new Outbox((change) => sendVerdict(change));

let retry: ReturnType<typeof setTimeout> | undefined;
outbox.state.subscribe((held) => {
  clearTimeout(retry);
  if (held.size > 0) retry = setTimeout(() => void outbox.flush(), RETRY_DELAY_MS);
});

interface ReviewEdits {
  /** Notes on those who have no verdict yet, by `changeKey`. The verdict takes its note along. */
  readonly earlyNotes: Readonly<Record<string, string>>;
  /** For each verdict given or withdrawn in this visit, the change that takes it back. */
  readonly undo: readonly VerdictChange[];
}

export const useReviewEdits = create<ReviewEdits>(() => ({ earlyNotes: {}, undo: [] }));

/** Keeps a note with its verdict, or until there is one. */
export function changeNote(next: VerdictChange): void {
  useReviewEdits.setState(({ earlyNotes }) => ({
    earlyNotes: { ...earlyNotes, [changeKey(next)]: next.verdict ? '' : next.note },
  }));
  if (next.verdict) void outbox.add(next);
}

function changeVerdict(next: VerdictChange): void {
  changeNote(next);
  if (!next.verdict) void outbox.add(next);
}

export function changeUndoably(next: VerdictChange, before: Judgement | undefined): void {
  if (next.verdict === before) return;
  useReviewEdits.setState(({ undo }) => ({ undo: [...undo, { ...next, verdict: before }] }));
  changeVerdict(next);
}

/** Puts a verdict back as it was. The note stays as it is now. */
export function undoChange(step: VerdictChange, now: OwnVerdict | undefined): void {
  useReviewEdits.setState(({ undo }) => ({ undo: undo.filter((each) => each !== step) }));
  changeVerdict({ ...step, note: now?.verdict ? now.note : step.note });
}

/** Drops what is held for a review that has been deleted. */
export function forgetReview(review: string): void {
  outbox.discard((unsaved) => unsaved.change.review === review);
  useReviewEdits.setState(({ earlyNotes }) => ({
    earlyNotes: Object.fromEntries(
      Object.entries(earlyNotes).filter(([key]) => !key.startsWith(review)),
    ),
  }));
}

addEventListener('beforeunload', (event) => {
  const notes = Object.values(useReviewEdits.getState().earlyNotes).some((note) => note !== '');
  if (notes || outbox.state.getState().size > 0) event.preventDefault();
});

/** A verdict as this reviewer last left it. */
export interface OwnVerdict {
  readonly verdict: Judgement | undefined;
  readonly note: string;
  /** Undefined until the server has it. */
  readonly reviewedAt?: string;
  readonly fromJob?: string;
  readonly failure?: string;
}

/** The reviewer's saved verdicts by id, with those that are still on their way laid over them. */
export function useOwnVerdicts(review: Review, reviewer: string): ReadonlyMap<string, OwnVerdict> {
  const held = useStore(outbox.state);
  return useMemo(() => {
    const saved = review.allVerdicts.filter(({ own, settles }) => own && !settles);
    const verdicts = new Map<string, OwnVerdict>(saved.map((each) => [each.id, each]));
    for (const { change: unsaved, failure } of held.values()) {
      if (unsaved.review !== review.id || unsaved.reviewer !== reviewer) continue;
      verdicts.set(unsaved.id, { ...unsaved, failure });
    }
    return verdicts;
  }, [review, reviewer, held]);
}
