import { counted } from '@nlpql/evaluator';
import { makePortable } from '@nlpql/evaluator/language';
import { toast } from '../../components/toast.tsx';
import { useEditor } from '../editor/handle.ts';
import { smallestEdit } from '../../state/smallest-edit.ts';
import { showPanel } from '../../state/settings.ts';
import { applyEdits } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';

/** Applies every rewrite for ClarityNLP as one undo step, and says what is left. */
export function makeSourcePortable(): void {
  const { compilation, source } = useWorkbench.getState();
  const { source: portable, applied, remaining } = makePortable(compilation);
  const said: string[] = [];
  if (applied.length > 0) {
    applyEdits([smallestEdit(source, portable)]);
    said.push(`Made ${counted(applied.length, 'rewrite')} with the same meaning.`);
  }
  if (remaining.length > 0) {
    showPanel('problems');
    said.push(
      `${counted(remaining.length, 'difference')} cannot be rewritten for you; see Problems.`,
    );
  }
  // The button that had the focus is about to go, and undo is at hand in the editor.
  useEditor.getState()?.focus();
  if (said.length > 0)
    toast(said.join(' '), { tone: remaining.length > 0 ? 'warning' : 'success' });
}
