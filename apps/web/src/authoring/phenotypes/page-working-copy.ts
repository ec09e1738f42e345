import { call } from '@nlpql/api';
import { useStore } from 'zustand';
import { toast } from '../../components/toast.tsx';
import { useEditor } from '../editor/handle.ts';
import { smallestEdit } from '../../state/smallest-edit.ts';
import { publishNow, typedText } from '../editor/typed-text.ts';
import { EXAMPLES } from '../examples/examples.ts';
import { starterFor } from '../examples/starter.ts';
import { BROWSER } from '../../state/identity.ts';
import { setPhenotype } from '../../state/navigation.ts';
import { applyEdits, openSource } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { WorkingCopy, type WorkingCopyState } from './working-copy.ts';
import type { Call, TabMemory } from './page-services.ts';

export const BLANK = 'phenotype "Untitled" version "1";\n\ncontext Patient;\n\n';

/** Work on the working copy takes turns, so one request that hangs must not hold it for ever. */
const PATIENCE_MS = 30_000;
const STORAGE_KEY = 'nlpql-drafts';

/** Only ids: the text itself stays on the server. */
const memory: TabMemory = {
  read: () => {
    try {
      return sessionStorage.getItem(STORAGE_KEY)?.split(' ') ?? [];
    } catch {
      return [];
    }
  },
  write: (ids) => {
    try {
      sessionStorage.setItem(STORAGE_KEY, ids.join(' '));
    } catch {
      // Where a policy forbids storage, a reload opens the newest draft.
    }
  },
};

const callPatiently: Call = async (endpoint, input, options) => {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    return await call(endpoint, input, { ...options, signal });
  } catch (error) {
    throw signal.aborted ? new Error('The workbench server took too long to answer.') : error;
  }
};

/** Texts that can be had again: the examples, and the files opened in this visit. */
export const builtIn = new Set([
  BLANK,
  ...EXAMPLES.flatMap(({ examples }) => examples.map(({ source }) => source)),
]);

/** The page's one open document. */
export const workingCopy: WorkingCopy = new WorkingCopy({
  call: callPatiently,
  memory,
  browser: BROWSER,
  starter: () => {
    const { catalog } = useWorkbench.getState();
    return catalog ? starterFor(catalog) : '';
  },
  isBuiltIn: (text) => builtIn.has(text),
  source: typedText,
  load: (text) => {
    // The page goes on waiting until the job's features decide the starter.
    if (workingCopy.state.getState().starter === '' && !useWorkbench.getState().opened) return;
    const editor = useEditor.getState();
    if (editor) editor.load(text, () => openSource(text));
    else openSource(text);
  },
  edit: (text) => {
    publishNow();
    applyEdits([smallestEdit(typedText(), text)]);
  },
  setAddress: (name, how) => setPhenotype(name ?? undefined, { replace: how === 'replace' }),
  notify: (message) => toast(message, { tone: 'warning' }),
});

export function useWorkingCopy<Value>(select: (state: WorkingCopyState) => Value): Value {
  return useStore(workingCopy.state, select);
}

/** The text on screen is not the saved text of a phenotype. */
export function useUnsaved(): boolean {
  const savedText = useWorkingCopy((state) => state.savedText);
  return useWorkbench(({ source }) => source !== savedText);
}
