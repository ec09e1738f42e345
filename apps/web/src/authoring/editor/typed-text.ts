import type { Compilation } from '@nlpql/evaluator';
import { create } from 'zustand';
import { compileSoon, isLarge } from '../../state/compiler.ts';
import { nextTask } from '../../state/in-slices.ts';
import { setSource } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';

const PAUSE_MS = 150;

/**
 * Text that has been typed, but that the page does not have yet. A large file reaches the page
 * only once it has been compiled in the background, so the page's offsets always fit its source.
 */
export const useTextAhead = create<string | undefined>(() => undefined);

interface Compiling {
  readonly result: Promise<Compilation | undefined>;
  /** Ends the pause, and sees the work through even if typing goes on. */
  readonly insist: () => void;
}

let compiling: Compiling | undefined;

/** What the editor shows. */
export function typedText(): string {
  return useTextAhead.getState() ?? useWorkbench.getState().source;
}

/** Gives the page the text at once. */
export function publishNow(text = typedText()): void {
  compiling = undefined;
  setSource(text);
  useTextAhead.setState(undefined, true);
}

export function typed(text: string): void {
  if (!isLarge(text)) return publishNow(text);
  let insisted = false;
  let endPause = (): void => undefined;
  const isLatest = (): boolean => compiling === own;
  const own: Compiling = {
    insist: () => {
      insisted = true;
      endPause();
    },
    result: new Promise<void>((resolve) => {
      endPause = resolve;
      setTimeout(resolve, PAUSE_MS);
    }).then(async () => {
      const { catalog } = useWorkbench.getState();
      const compilation = await compileSoon(text, catalog, () => insisted || isLatest());
      if (isLatest() && catalog !== useWorkbench.getState().catalog) typed(text);
      else if (isLatest()) publishNow(text);
      return compilation;
    }),
  };
  compiling = own;
  useTextAhead.setState(text, true);
}

/** Of the text that is typed now. Undefined if typing goes on first, unless it is `urgent`. */
export async function typedCompilation(urgent = false): Promise<Compilation | undefined> {
  if (!compiling) return useWorkbench.getState().compilation;
  if (urgent) compiling.insist();
  const compilation = await compiling.result;
  // The task that ends the wait has the page to bring up to date.
  await nextTask();
  return compilation;
}

/** Calls `listener` whenever the page has a new compilation of just the text that is typed. */
export function onCompiled(listener: () => void): () => void {
  const notify = (): void => {
    if (useTextAhead.getState() === undefined) listener();
  };
  const stops = [
    useTextAhead.subscribe(notify),
    useWorkbench.subscribe((state, last) => state.compilation === last.compilation || notify()),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
