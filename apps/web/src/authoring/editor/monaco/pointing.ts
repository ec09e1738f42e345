import { useWorkbench, type Workbench } from '../../../state/workbench.ts';
import styles from '../editor.module.css';
import { typedText } from '../typed-text.ts';
import type { editor } from './monaco.ts';
import { rangeOf } from './ranges.ts';

/** Marks the define that the other panes are about, and the span pointed at there. */
export function showPointing(view: editor.ICodeEditor, model: editor.ITextModel): () => void {
  const bar = view.createDecorationsCollection();
  const light = view.createDecorationsCollection();

  function show({ source, define, highlight }: Workbench, last?: Workbench): void {
    if (source !== typedText()) return;
    if (define !== last?.define) {
      const options = { isWholeLine: true, linesDecorationsClassName: styles.currentDefine };
      bar.set(define?.statements.map((each) => ({ range: rangeOf(model, each), options })) ?? []);
    }
    if (highlight === last?.highlight) return;
    const range = highlight && rangeOf(model, highlight);
    light.set(range ? [{ range, options: { className: `${styles.pointed} pointed-at` } }] : []);
    if (range) view.revealRange(range);
  }

  show(useWorkbench.getState());
  return useWorkbench.subscribe(show);
}
