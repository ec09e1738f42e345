import { highlightTokens } from '@nlpql/evaluator/language';
import { useWorkbench } from '../../../state/workbench.ts';
import { onCompiled } from '../typed-text.ts';
import type { editor } from './monaco.ts';
import { rangeOf, spanOf } from './ranges.ts';

/** Characters beyond those in view that are coloured too. */
const MARGIN = 500;
const DELAY_MS = 30;

/** Gives each feature in view its own colour, and marks the words that only the parser knows to be operators. Returns how to stop. */
export function colourNames(view: editor.ICodeEditor, model: editor.ITextModel): () => void {
  const decorations = view.createDecorationsCollection();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function paint(): void {
    timer = undefined;
    const { compilation, colours } = useWorkbench.getState();
    if (useWorkbench.getState().uncompiled !== undefined) return;
    decorations.set(
      view
        .getVisibleRanges()
        .map((range) => spanOf(model, range))
        .flatMap(({ start, end }) =>
          highlightTokens(compilation, { start: start - MARGIN, end: end + MARGIN }),
        )
        .filter((each) => each.class === 'feature' || each.class === 'logic')
        .map((name) => ({
          range: rangeOf(model, name),
          options: {
            inlineClassName:
              name.class === 'logic' ? 'logic-word' : `feature-${colours.get(name.feature ?? '')}`,
          },
        })),
    );
  }

  // In a task of its own, so that a keystroke's task stays short.
  const schedule = (): void => void (timer ??= setTimeout(paint, DELAY_MS));
  const listeners = [view.onDidScrollChange(schedule), view.onDidChangeHiddenAreas(schedule)];
  const unsubscribe = onCompiled(schedule);
  paint();
  return () => {
    clearTimeout(timer);
    unsubscribe();
    for (const listener of listeners) listener.dispose();
  };
}
