import type { TupleFormat } from '@nlpql/api';
import { create } from 'zustand';
import { preferences } from './preferences.ts';

const EDITOR_KEY = 'nlpql-editor';
const PORTABILITY_KEY = 'nlpql-claritynlp-warnings';

/** How the user has set the page. These hold from one job, phenotype and patient to the next. */
export interface Settings {
  readonly theme: 'light' | 'dark';
  /** Warn where ClarityNLP would read the file differently. */
  readonly portability: boolean;
  /** For someone who works in the clause tree alone. */
  readonly editorHidden: boolean;
  /** The tab that is open under the editor. */
  readonly panel: string;
  readonly evidenceLayout: 'sentences' | 'table';
  /** Whether a patient's notes are listed, or only counted. */
  readonly notesListed: boolean;
  /** Whether the Results view lists the whole cohort's rows, or the chosen patient's. */
  readonly rowsOf: 'cohort' | 'one';
  /** How downloads and written results spell the text of a Tuple. */
  readonly tuples: TupleFormat;
}

export const useSettings = create<Settings>(() => ({
  theme: 'light',
  portability: preferences.getItem(PORTABILITY_KEY) !== 'off',
  editorHidden: preferences.getItem(EDITOR_KEY) === 'hidden',
  panel: 'compile',
  evidenceLayout: 'sentences',
  notesListed: true,
  rowsOf: 'cohort',
  tuples: 'workbench',
}));

export function setEditorHidden(editorHidden: boolean): void {
  if (editorHidden === useSettings.getState().editorHidden) return;
  useSettings.setState({ editorHidden });
  preferences.setItem(EDITOR_KEY, editorHidden ? 'hidden' : 'shown');
}

export function showPanel(panel: string): void {
  setEditorHidden(false);
  useSettings.setState({ panel });
}

export function setPortability(portability: boolean): void {
  useSettings.setState({ portability });
  preferences.setItem(PORTABILITY_KEY, portability ? 'on' : 'off');
}
