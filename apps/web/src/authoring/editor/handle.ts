import type { Span } from '@nlpql/evaluator';
import { create } from 'zustand';
import type { Counts } from './count-labels.ts';

/** Monaco's commands, for modules that must not import Monaco. */
export interface EditorHandle {
  /** Shows another document, with an empty undo history. `open` puts it in the page's state. */
  load(text: string, open: () => void): void;
  selection(): Span;
  focus(): void;
  /** Selects the span and takes the focus. */
  goTo(span: Span): void;
  /** Takes the focus and runs one of Monaco's commands. */
  run(command: string): void;
  showCounts(counts: Counts): void;
  dispose(): void;
}

/** Undefined until Monaco has loaded. */
export const useEditor = create<EditorHandle | undefined>(() => undefined);
