import type { Span, TextEdit } from '@nlpql/evaluator';
import { connectEditor, type EditOptions, setCursor } from '../../../state/source.ts';
import { useWorkbench } from '../../../state/workbench.ts';
import { smallestEdit } from '../../../state/smallest-edit.ts';
import { publishNow, typed, typedText } from '../typed-text.ts';
import { editor } from './monaco.ts';
import { editOf, rangeOf } from './ranges.ts';

interface SourceLink {
  readonly load: (text: string, open: () => void) => void;
  readonly dispose: () => void;
}

/** Keeps Monaco's text and cursor and the page's state in step, in both directions. */
export function linkSource(view: editor.ICodeEditor, model: editor.ITextModel): SourceLink {
  /** The page is changing the text or the cursor, not the user. */
  let driven = false;
  let lastGroup: { name: string | undefined; version: number } | undefined;

  function drive(change: () => void): void {
    const outer = driven;
    driven = true;
    try {
      change();
    } finally {
      driven = outer;
    }
  }

  function applyEdits(edits: readonly TextEdit[], { undoGroup }: EditOptions): void {
    // The edits' offsets are of an older text, so they are dropped.
    if (typedText() !== useWorkbench.getState().source) return publishNow();
    const continues =
      undoGroup !== undefined &&
      lastGroup?.name === undoGroup &&
      lastGroup.version === model.getVersionId();
    drive(() => {
      if (continues) model.popStackElement();
      else model.pushStackElement();
      const operations = edits.map((edit) => editOf(model, edit));
      model.pushEditOperations(view.getSelections(), operations, () => null);
      model.pushStackElement();
    });
    lastGroup = { name: undoGroup, version: model.getVersionId() };
    publishNow(model.getValue());
  }

  function stepHistory(step: 'undo' | 'redo'): void {
    drive(() => void model[step]());
    publishNow(model.getValue());
  }

  function reveal(span: Span): void {
    const range = rangeOf(model, span);
    drive(() => view.setPosition(range.getStartPosition()));
    view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
  }

  /** Puts the cursor in the define that was chosen by name, as a link or Back does. */
  function revealDefine(): void {
    const name = useWorkbench.getState().define?.statements[0]?.name;
    if (name) reveal(name);
  }

  function followCursor(): void {
    const position = view.getPosition();
    if (driven || !position || useWorkbench.getState().uncompiled !== undefined) return;
    setCursor(model.getOffsetAt(position));
  }

  const listeners = [
    view.onDidChangeModelContent(() => driven || typed(model.getValue())),
    view.onDidBlurEditorWidget(() => publishNow()),
    view.onDidChangeCursorPosition(followCursor),
    // A click where the cursor already is moves nothing, but still chooses that define.
    view.onMouseUp(({ target }) => target.position && followCursor()),
  ];
  const disconnect = connectEditor({ applyEdits, reveal, stepHistory });
  const stopCatchingUp = useWorkbench.subscribe(({ uncompiled }, last) => {
    if (uncompiled !== last.uncompiled && last.uncompiled === model.getValue()) followCursor();
  });
  const unsubscribe = useWorkbench.subscribe(({ source, focus, define }, last) => {
    if (driven) return;
    const shown = source === last.source ? source : model.getValue();
    if (shown !== source) {
      useWorkbench.setState({ uncompiled: undefined });
      applyEdits([smallestEdit(shown, source)], {});
    } else if (typeof focus === 'string' && define?.name !== last.define?.name) revealDefine();
  });
  if (typeof useWorkbench.getState().focus !== 'number') revealDefine();

  return {
    load: (next, open) =>
      drive(() => {
        model.setValue(next);
        model.setEOL(editor.EndOfLineSequence.LF);
        view.setScrollTop(0);
        open();
        publishNow(next);
        revealDefine();
      }),
    dispose: () => {
      disconnect();
      unsubscribe();
      stopCatchingUp();
      for (const listener of listeners) listener.dispose();
    },
  };
}
