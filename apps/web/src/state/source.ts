import { applyEdits as edited } from '@nlpql/evaluator';
import type { Catalog, Span, TextEdit } from '@nlpql/evaluator';
import { type Comparison, useComparison } from './comparison.ts';
import { update } from './derive.ts';
import { useWorkbench } from './workbench.ts';

const TYPING_PAUSE_MS = 250;
const DRAG_INTERVAL_MS = 90;

export interface EditOptions {
  /** Successive edits with one group are one undo step. */
  readonly undoGroup?: string;
}

interface EditorConnection {
  /** Must call `setSource` before it returns. */
  readonly applyEdits: (edits: readonly TextEdit[], options: EditOptions) => void;
  readonly reveal: (span: Span) => void;
  readonly stepHistory: (step: 'undo' | 'redo') => void;
}

let editor: EditorConnection | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;
let lastSettled = 0;

/** Routes edits through the editor, so that they can be undone there. Returns how to disconnect. */
export function connectEditor(connection: EditorConnection): () => void {
  editor = connection;
  return () => {
    if (editor === connection) editor = undefined;
  };
}

export function settleNow(): void {
  clearTimeout(pause);
  lastSettled = performance.now();
  update({}, { settle: true });
}

function settleIn(milliseconds: number): void {
  clearTimeout(pause);
  if (milliseconds > 0) pause = setTimeout(settleNow, milliseconds);
  else settleNow();
}

export function setSource(source: string): void {
  if (source === useWorkbench.getState().source) return;
  update({ source, highlight: undefined, linked: undefined });
  settleIn(TYPING_PAUSE_MS);
}

/** Shows another file. A define that the address names stays chosen if the file has it. */
export function openSource(source: string): void {
  const { linked, opened, compilation, drill, source: last } = useWorkbench.getState();
  // A reload or Back returns to the lists that the history holds for this file.
  const returns = linked !== undefined;
  const { openedText, ...choices } = returns ? useComparison.getState() : ({} as Comparison);
  useComparison.setState({ ...choices, openedText: openedText || source }, true);
  update(
    {
      source,
      opened: true,
      focus: linked,
      // An empty text stands in until the job's features decide the first file.
      linked: source === '' ? linked : undefined,
      highlight: undefined,
      drill: returns ? drill : undefined,
      question: undefined,
      // The first colours are the easiest to tell apart.
      ...(source !== last && { colours: new Map(), written: new Set() }),
    },
    { settle: true },
  );
  if (opened && !returns && useWorkbench.getState().compilation.context !== compilation.context) {
    update({ patient: undefined, result: undefined });
  }
}

export function setCatalog(catalog: Catalog | undefined): void {
  const { compilation, settled } = useWorkbench.getState();
  // The colours given before the job's features were known went to the defines.
  const palette = !compilation.catalog && { colours: new Map(), written: new Set<string>() };
  update({ catalog, ...palette }, { settle: compilation === settled });
}

export function setCursor(offset: number): void {
  update({ focus: offset });
}

export function chooseDefine(name: string): void {
  update({ focus: name, drill: undefined }, { settle: true });
  const { define } = useWorkbench.getState();
  const place = define?.statements[0]?.name;
  if (place) reveal(place);
}

/** Edits the source as it is now. The views follow at once, or at a steady pace during a drag. */
export function applyEdits(edits: readonly TextEdit[], options: EditOptions = {}): void {
  const { source, define } = useWorkbench.getState();
  // The text moves under the cursor's offset, but the user is still looking at the same define.
  useWorkbench.setState({ focus: define?.name });
  if (editor) editor.applyEdits(edits, options);
  else setSource(edited(source, edits));
  settleIn(lastSettled + DRAG_INTERVAL_MS - performance.now());
}

/** The editor's undo and redo, for someone who is working in another pane. */
export function stepHistory(step: 'undo' | 'redo'): void {
  useWorkbench.setState(({ define }) => ({ focus: define?.name }));
  editor?.stepHistory(step);
  settleNow();
}

export function highlight(span: Span | undefined): void {
  useWorkbench.setState({ highlight: span });
}

export function reveal(span: Span): void {
  editor?.reveal(span);
}
