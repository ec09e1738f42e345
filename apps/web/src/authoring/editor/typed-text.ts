import type { Compilation } from '@nlpql/evaluator';
import { compileInWorker, isLarge } from '../../state/compiler.ts';
import { nextTask } from '../../state/next-task.ts';
import { setSource } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';

const PAUSE_MS = 150;

interface Compiling {
  readonly result: Promise<Compilation | undefined>;
  /** Starts at once, and finishes even if typing goes on. */
  readonly insist: () => void;
}

let compiling: Compiling | undefined;

/** What the editor shows. */
export function typedText(): string {
  const { uncompiled, source } = useWorkbench.getState();
  return uncompiled ?? source;
}

/** Makes the typed text the page's source at once, compiling it on this thread if need be. */
export function publishNow(text = typedText()): void {
  compiling = undefined;
  setSource(text);
  useWorkbench.setState({ uncompiled: undefined });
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
      const compilation = await compileInWorker(text, catalog, () => insisted || isLatest());
      if (isLatest() && catalog !== useWorkbench.getState().catalog) typed(text);
      else if (isLatest()) publishNow(text);
      return compilation;
    }),
  };
  compiling = own;
  useWorkbench.setState({ uncompiled: text });
}

/** Of the text that is typed now. Undefined if typing goes on first, unless it is `urgent`. */
export async function typedCompilation(urgent = false): Promise<Compilation | undefined> {
  if (!compiling) return useWorkbench.getState().compilation;
  if (urgent) compiling.insist();
  const compilation = await compiling.result;
  // The current task renders the page; the caller's work would make it a long one.
  await nextTask();
  return compilation;
}

/** Calls `listener` whenever the page has a new compilation of just the text that is typed. */
export function onCompiled(listener: () => void): () => void {
  return useWorkbench.subscribe(({ compilation, uncompiled }, last) => {
    const changed = compilation !== last.compilation || last.uncompiled !== undefined;
    if (changed && uncompiled === undefined) listener();
  });
}
