import styles from '../editor.module.css';
import { escaped } from '../hover-markdown.ts';
import type { TermLabel } from '../term-labels.ts';
import { editor } from './monaco.ts';
import { rangeOf } from './ranges.ts';

/** Each label makes Monaco wrap its line again. The Terms view lists every term. */
const MAX_LABELS = 1000;

function decorationsOf(model: editor.ITextModel, label: TermLabel): editor.IModelDeltaDecoration[] {
  const { start, at, text, details, findsNothing } = label;
  const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  const after = {
    // No-break spaces keep a label on one line.
    content: text.replaceAll(' ', '\u00a0'),
    inlineClassName: `${styles.termCount} ${findsNothing ? styles.findsNothing : ''}`,
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: editor.InjectedTextCursorStops.Left,
  };
  const hoverMessage = { value: details.map(escaped).join('  \n') };
  const term = {
    stickiness,
    hoverMessage,
    inlineClassName: findsNothing ? styles.emptyTerm : undefined,
  };
  return [
    { range: rangeOf(model, label), options: term },
    { range: rangeOf(model, { start, end: at }), options: { stickiness, after } },
  ];
}

/** Returns how to show the counts beside the terms. They move with the text until shown anew. */
export function termCounts(
  view: editor.ICodeEditor,
  model: editor.ITextModel,
): (labels: readonly TermLabel[]) => void {
  const decorations = view.createDecorationsCollection();
  return (labels) => {
    decorations.set(labels.slice(0, MAX_LABELS).flatMap((label) => decorationsOf(model, label)));
  };
}
