import type { GivenVerdict } from '@nlpql/api';

/** A note is sent as it is typed, and its half-typed states are not worth keeping. */
const TYPING_MS = 60_000;

/** A name, or without one the browser. A program may give neither. */
export interface Reviewer {
  readonly reviewer: string;
  readonly browser?: string;
}

export type StoredVerdict = GivenVerdict & Reviewer;

/** A reviewer has one verdict on an id, and an id has one verdict that settles it. */
export type Slot = Reviewer & Pick<StoredVerdict, 'id' | 'settles'>;

export interface Verdicts {
  readonly verdicts: StoredVerdict[];
  readonly superseded: StoredVerdict[];
  readonly revised: StoredVerdict[];
}

export function reviewerKey({ reviewer, browser = '' }: Reviewer): string {
  return reviewer === '' ? `browser ${browser}` : `name ${reviewer}`;
}

export function isKnown({ reviewer, browser }: Reviewer): boolean {
  return reviewer !== '' || browser !== undefined;
}

export function isBy(verdict: StoredVerdict, who: Reviewer): boolean {
  return isKnown(who) && reviewerKey(verdict) === reviewerKey(who);
}

export function isSameSlot(a: Slot, b: Slot): boolean {
  if (a.id !== b.id || Boolean(a.settles) !== Boolean(b.settles)) return false;
  return Boolean(a.settles) || reviewerKey(a) === reviewerKey(b);
}

function isTypingOn(old: StoredVerdict, next: StoredVerdict): boolean {
  if (old.verdict !== next.verdict || old.browser !== next.browser) return false;
  const age = Date.parse(next.reviewedAt) - Date.parse(old.reviewedAt);
  return next.note.startsWith(old.note) || age < TYPING_MS;
}

/** Other reviewers' verdicts are left alone, and the one that is replaced is kept. */
export function withVerdict(before: Verdicts, next: StoredVerdict): Verdicts {
  const replaced = before.verdicts.filter((each) => isSameSlot(each, next));
  const own = replaced.filter((each) => isBy(each, next));
  return {
    verdicts: [...before.verdicts.filter((each) => !replaced.includes(each)), next],
    superseded: [...before.superseded, ...replaced.filter((each) => !own.includes(each))],
    revised: [...before.revised, ...own.filter((each) => !isTypingOn(each, next))],
  };
}

/** Withdraws the reviewer's verdict. A caller who does not say who they are withdraws everyone's. */
export function withoutVerdict(before: Verdicts, slot: Slot): Verdicts {
  const isWithdrawn = (each: StoredVerdict): boolean =>
    isKnown(slot) || slot.settles ? isSameSlot(each, slot) : each.id === slot.id;
  return {
    verdicts: before.verdicts.filter((each) => !isWithdrawn(each)),
    superseded: [...before.superseded, ...before.verdicts.filter(isWithdrawn)],
    revised: before.revised,
  };
}

/** For each id, the verdict that settles it or else the latest; and the ids still in dispute. */
export function standingVerdicts(verdicts: readonly StoredVerdict[]): {
  standing: Set<StoredVerdict>;
  disputed: Set<string>;
} {
  const latest = new Map<string, StoredVerdict>();
  const disputed = new Set<string>();
  for (const each of verdicts) {
    const earlier = latest.get(each.id);
    if (earlier?.settles) continue;
    if (each.settles) disputed.delete(each.id);
    else if (earlier && earlier.verdict !== each.verdict) disputed.add(each.id);
    latest.set(each.id, each);
  }
  return { standing: new Set(latest.values()), disputed };
}
