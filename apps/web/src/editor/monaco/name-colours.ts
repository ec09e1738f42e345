import type { Compilation } from '@nlpql/evaluator';
import { highlight, type Highlight } from '@nlpql/evaluator/language';
import { useWorkbench } from '../../state/workbench.ts';
import type { editor } from './monaco.ts';
import { rangeOf, spanOf } from './ranges.ts';

/** Characters beyond those in view that are coloured too. */
const MARGIN = 500;
const DELAY_MS = 30;

/** Gives each feature in view its own colour. Returns how to stop. */
export function colourNames(view: editor.ICodeEditor, model: editor.ITextModel): () => void {
  const decorations = view.createDecorationsCollection();
  let known: { compilation: Compilation; names: Highlight[] } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function paint(): void {
    timer = undefined;
    const { compilation, colours } = useWorkbench.getState();
    if (known?.compilation !== compilation) {
      const names = highlight(compilation).filter((each) => each.class === 'feature');
      known = { compilation, names };
    }
    const seen = view.getVisibleRanges().map((range) => spanOf(model, range));
    decorations.set(
      known.names
        .filter(({ start }) =>
          seen.some((at) => at.start - MARGIN < start && start < at.end + MARGIN),
        )
        .map((name) => ({
          range: rangeOf(model, name),
          options: { inlineClassName: `feature-${colours.get(name.feature ?? '')}` },
        })),
    );
  }

  // In a task of its own, so that a keystroke's task stays short.
  const schedule = (): void => void (timer ??= setTimeout(paint, DELAY_MS));
  const listeners = [view.onDidScrollChange(schedule), view.onDidChangeHiddenAreas(schedule)];
  const unsubscribe = useWorkbench.subscribe((state, last) => {
    if (state.compilation !== last.compilation) schedule();
  });
  paint();
  return () => {
    clearTimeout(timer);
    unsubscribe();
    for (const listener of listeners) listener.dispose();
  };
}
