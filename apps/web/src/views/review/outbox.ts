import type { Judgement } from '@nlpql/evaluator/insight';
import pLimit from 'p-limit';
import { createStore } from 'zustand/vanilla';

/** A verdict on its way to the server. Without `verdict`, it withdraws one. */
export interface VerdictChange {
  readonly review: string;
  readonly id: string;
  readonly verdict: Judgement | undefined;
  readonly note: string;
  readonly reviewer: string;
}

export interface Unsaved {
  readonly change: VerdictChange;
  /** Why the last try failed. */
  readonly failure?: string;
}

export function changeKey({
  review,
  id,
  reviewer,
}: Omit<VerdictChange, 'verdict' | 'note'>): string {
  return `${review} ${JSON.stringify([id, reviewer])}`;
}

/** Sends changes one at a time, and holds each until the server has it or a newer one replaces it. */
export class Outbox {
  readonly state = createStore<ReadonlyMap<string, Unsaved>>(() => new Map());
  readonly #send: (change: VerdictChange) => Promise<void>;
  readonly #oneAtATime = pLimit(1);

  constructor(send: (change: VerdictChange) => Promise<void>) {
    this.#send = send;
  }

  add(change: VerdictChange): Promise<void> {
    const key = changeKey(change);
    this.#set(key, { change, failure: this.state.getState().get(key)?.failure });
    return this.flush();
  }

  /** Tries everything that is held, once. It never rejects. */
  flush(): Promise<void> {
    return this.#oneAtATime(async () => {
      for (const key of this.state.getState().keys()) await this.#try(key);
    });
  }

  discard(which: (unsaved: Unsaved) => boolean): void {
    for (const [key, unsaved] of this.state.getState()) if (which(unsaved)) this.#set(key);
  }

  async #try(key: string): Promise<void> {
    const change = this.state.getState().get(key)?.change;
    if (!change) return;
    const outcome = await this.#send(change).then(
      () => undefined,
      (error: unknown) => ({
        change,
        failure: error instanceof Error ? error.message : String(error),
      }),
    );
    if (this.state.getState().get(key)?.change === change) this.#set(key, outcome);
  }

  #set(key: string, unsaved?: Unsaved): void {
    const held = new Map(this.state.getState());
    if (unsaved) held.set(key, unsaved);
    else held.delete(key);
    this.state.setState(held, true);
  }
}
