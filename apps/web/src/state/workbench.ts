import { compile } from '@nlpql/evaluator';
import type {
  Catalog,
  Clause,
  Compilation,
  Context,
  Define,
  Formula,
  Span,
  StoredResult,
} from '@nlpql/evaluator';
import { create } from 'zustand';
import type { Address } from './address.ts';
import type { Palette } from './colours.ts';

/** A define that can run, on a job: what every view is about. */
export interface Question {
  readonly job: string;
  readonly context: Context;
  readonly source: string;
  readonly compilation: Compilation;
  readonly define: Define;
  readonly clause: Clause;
}

/** The patients or documents behind a number or a mark. */
export interface Drill {
  readonly label: string;
  readonly where: Formula;
}

/** A page of the manual, such as `keys.md`, or the entry of a diagnostic. */
export type HelpTopic =
  | { readonly file: string; readonly heading?: string }
  | { readonly code: string };

/** A note to read whole. `subject` and `position` tell apart notes that share a `report_id`. */
export interface NoteTarget {
  readonly reportId: string;
  readonly subject?: string;
  readonly position?: number;
  /** The place to scroll to: a result's, or a span of the note. */
  readonly result?: StoredResult;
  readonly span?: Span;
}

export interface Workbench extends Omit<Address, 'define'>, Palette {
  /** The `_id` of the result that the Evidence tab should show. */
  readonly result: string | undefined;
  readonly drill: Drill | undefined;
  /** The note that is open in the viewer. */
  readonly note: NoteTarget | undefined;
  /** Where Help is open. */
  readonly help: HelpTopic | undefined;

  /** A file has been opened, so `source` is not merely waiting to be loaded. */
  readonly opened: boolean;
  readonly source: string;
  /**
   * Text that was typed after `source`. A large file becomes `source` only once the worker has
   * compiled it, so that the offsets in `compilation` always fit `source`.
   */
  readonly uncompiled: string | undefined;
  readonly catalog: Catalog | undefined;
  /** Of `source`, on every keystroke. */
  readonly compilation: Compilation;
  /** The cursor's offset, or the name of a define that was chosen some other way. */
  readonly focus: number | string | undefined;
  readonly define: Define | undefined;
  /** The define that the address names, in a file that is still to be opened. */
  readonly linked: string | undefined;
  /** The place in the source that the user is pointing at from another pane. */
  readonly highlight: Span | undefined;

  /** `compilation` after a pause in typing. Requests follow this one. */
  readonly settled: Compilation;
  /** While the define is broken, this stays what it last was. */
  readonly question: Question | undefined;
  /** `question` no longer matches the text. */
  readonly stale: boolean;
}

const nothing = compile('');

export const useWorkbench = create<Workbench>(() => ({
  job: undefined,
  phenotype: undefined,
  tab: 'evidence',
  presenting: false,
  patient: undefined,
  result: undefined,
  drill: undefined,
  note: undefined,
  help: undefined,
  opened: false,
  source: '',
  uncompiled: undefined,
  catalog: undefined,
  compilation: nothing,
  focus: undefined,
  define: undefined,
  linked: undefined,
  highlight: undefined,
  settled: nothing,
  question: undefined,
  stale: false,
  colours: new Map(),
  written: new Set(),
}));
