import type { Span } from '@nlpql/evaluator';
import { moveThreshold } from '@nlpql/evaluator/insight';
import { useRef } from 'react';
import { applyEdits } from '../../../state/source.ts';
import { useWorkbench } from '../../../state/workbench.ts';

let gestures = 0;

export interface ThresholdEdit {
  /** Starts a gesture. All its moves are one undo step. */
  readonly begin: () => void;
  readonly move: (value: number) => void;
  /** Puts back the text that the gesture started from. */
  readonly cancel: () => void;
}

/** `source` is the text that the threshold's offsets belong to. No other text is ever edited. */
export function useThresholdEdit(
  threshold: Span & { readonly value: number },
  source: string | undefined,
): ThresholdEdit {
  const gesture = useRef<{ undoGroup: string; text: string; source: string }>(undefined);
  const { start, end } = threshold;
  const begin = (): void => {
    gesture.current = undefined;
  };
  const current = (): boolean => source === useWorkbench.getState().source;
  const move = (value: number): void => {
    if (source === undefined || !current() || value === threshold.value) return;
    const { undoGroup, text } =
      gesture.current?.source === source
        ? gesture.current
        : { undoGroup: `threshold-${++gestures}`, text: source.slice(start, end) };
    applyEdits([moveThreshold(source, threshold, value)], { undoGroup });
    gesture.current = { undoGroup, text, source: useWorkbench.getState().source };
  };
  const cancel = (): void => {
    if (!gesture.current || gesture.current.source !== source || !current()) return;
    const { undoGroup, text } = gesture.current;
    applyEdits([{ start, end, text }], { undoGroup });
    begin();
  };
  return { begin, move, cancel };
}
