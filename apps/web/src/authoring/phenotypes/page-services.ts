import type { CallOptions, Endpoint, InputOf, OutputOf } from '@nlpql/api';

export type Call = <E extends Endpoint>(
  endpoint: E,
  input: InputOf<E>,
  options?: CallOptions,
) => Promise<OutputOf<E>>;

/** The ids of the drafts that one browser tab has worked on, latest first. It outlives a reload. */
export interface TabMemory {
  read(): readonly string[];
  write(ids: readonly string[]): void;
}

/** What a `WorkingCopy` needs of the page around it. */
export interface PageServices {
  readonly call: Call;
  readonly memory: TabMemory;
  /** The id that tells this browser's drafts from those of others. */
  readonly browser: string;
  /** The text that an untitled phenotype without a draft starts from; empty until it is known. */
  starter(): string;
  /** The workbench can supply this text again, so no draft of it need be kept. */
  isBuiltIn(text: string): boolean;
  source(): string;
  /** Shows another document, with an undo history of its own. */
  load(text: string): void;
  /** Changes the text of the open document, as a step that can be undone. */
  edit(text: string): void;
  setAddress(name: string | null, how: 'push' | 'replace'): void;
  notify(message: string): void;
}
