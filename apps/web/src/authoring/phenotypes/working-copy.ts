import type { Draft, EditorDraft, Phenotype } from '@nlpql/api';
import pLimit from 'p-limit';
import { createStore } from 'zustand/vanilla';
import { messageOf } from '../../components/states.tsx';
import { type DraftText, DraftWriter } from './draft-writer.ts';
import type { PageServices } from './page-services.ts';
import { toEditorText } from './line-endings.ts';
import type { Opening } from './opening.ts';

const WRITE_DELAY_MS = 400;
const RETRY_DELAY_MS = 3000;

export interface WorkingCopyState {
  /** Counts the documents shown; 0 until the first is. */
  readonly opened: number;
  /** Null while the text is untitled. */
  readonly saved: Phenotype | null;
  /** `saved.source` as the editor holds it. */
  readonly savedText: string | null;
  /** The saved revision that the text was begun from. */
  readonly baseRevision: string | null;
  /** The latest text that the server is known to hold, saved or as a draft. */
  readonly keptText: string | null;
  /** The starter text, if the document began as that. */
  readonly starter: string | null;
  /** The draft that the text was begun from, if it is another browser's or user's. */
  readonly othersDraft: Draft | null;
  /** Why the last write of the draft failed. */
  readonly draftFailure: string | null;
}

/** The open document and its draft. Work on it takes turns, so requests never cross. */
export class WorkingCopy {
  readonly host: PageServices;
  readonly state = createStore<WorkingCopyState>(() => ({
    opened: 0,
    saved: null,
    savedText: null,
    baseRevision: null,
    keptText: null,
    starter: null,
    othersDraft: null,
    draftFailure: null,
  }));
  #writer: DraftWriter;
  readonly #oneAtATime = pLimit(1);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: PageServices) {
    this.host = host;
    this.#writer = new DraftWriter(host);
  }

  get name(): string | null {
    return this.state.getState().saved?.name ?? null;
  }

  get draft(): EditorDraft {
    return this.#writer.draft;
  }

  owns(draftId: string): boolean {
    return this.#writer.owns(draftId);
  }

  inTurn<T>(work: () => Promise<T>): Promise<T> {
    return this.#oneAtATime(work);
  }

  /** Call on each change of the text. Steady typing does not put the write off. */
  edited(delay = WRITE_DELAY_MS): void {
    if (this.#timer !== undefined) return;
    this.#timer = setTimeout(() => {
      void this.inTurn(() => {
        this.#timer = undefined;
        return this.keep();
      }).catch(() => undefined);
    }, delay);
  }

  /** Brings the draft up to date. Call it in turn. */
  async keep(evenIfKept = false): Promise<void> {
    const { opened, savedText } = this.state.getState();
    if (opened === 0) return;
    const text = this.#draftText();
    try {
      if (text.source === savedText) await this.#dropDraft('skip the trash');
      else if (evenIfKept || !this.#isKept(text.source)) {
        this.#follow(await this.#writer.write(text));
      }
      this.state.setState({ keptText: text.source, draftFailure: null });
    } catch (error) {
      this.state.setState({ draftFailure: messageOf(error) });
      this.edited(RETRY_DELAY_MS);
      throw error;
    }
  }

  /**
   * Resolves once the text on screen may be replaced. A draft that was kept is sent again, since
   * another tab that opened it may have taken it over.
   */
  async keepAll(): Promise<void> {
    const { keptText, opened } = this.state.getState();
    if (opened === 0) return;
    const wasKept = keptText === this.host.source();
    try {
      do await this.keep(this.#writer.hasWritten);
      while (this.state.getState().keptText !== this.host.source());
    } catch (error) {
      const isSafe = wasKept ? keptText : this.state.getState().savedText;
      if (isSafe === this.host.source()) return;
      throw new Error(`Your changes could not be kept, so they stay open. ${messageOf(error)}`, {
        cause: error,
      });
    }
  }

  /** As the page closes. False if the text may be lost, and the user should be asked. */
  keepOnExit(): boolean {
    const { opened, savedText, draftFailure } = this.state.getState();
    const text = this.#draftText();
    if (opened === 0) return true;
    const isKept = text.source === savedText || this.#isKept(text.source);
    if (isKept && !this.#writer.hasWritten && !this.draft.continues) return true;
    if (isKept && !this.#writer.hasWritten && text.source !== savedText) return true;
    const isSent = this.#writer.writeOnExit(text);
    return isKept || (isSent && draftFailure === null);
  }

  /** Shows another document. Call `keepAll` first. */
  show({ saved, draft, text, isStarter }: Opening): void {
    if (this.name === (saved?.name ?? null)) this.#writer.release();
    const shown = toEditorText(text);
    this.#writer = new DraftWriter(this.host, draft);
    this.#setSaved(saved, draft ? draft.baseRevision : (saved?.revision ?? null), shown);
    this.state.setState(({ opened }) => ({
      opened: opened + 1,
      starter: isStarter ? shown : null,
      othersDraft: draft && !draft.own && !this.host.isBuiltIn(shown) ? draft : null,
    }));
    this.host.load(shown);
  }

  /** The open document now builds on `saved`. Its draft so far is no longer this editor's. */
  rebase(saved: Phenotype): void {
    this.#writer.release();
    this.#writer = new DraftWriter(this.host);
    this.#setSaved(saved, saved.revision, toEditorText(saved.source));
    this.edited();
  }

  /** Goes back to the saved text. Resolves to the id of the unsaved text in the trash. */
  discardChanges(): Promise<string | undefined> {
    return this.inTurn(async () => {
      await this.keepAll();
      const { savedText } = this.state.getState();
      if (savedText === null) return undefined;
      const trashId = await this.#dropDraft('to the trash');
      this.state.setState({ keptText: savedText });
      this.host.edit(savedText);
      return trashId;
    });
  }

  renamed(name: string): void {
    this.state.setState(({ saved }) => ({ saved: saved && { ...saved, name } }));
    this.host.setAddress(name, 'replace');
  }

  #setSaved(saved: Phenotype | null, baseRevision: string | null, keptText: string): void {
    const savedText = saved && toEditorText(saved.source);
    this.state.setState({
      saved,
      savedText,
      baseRevision,
      keptText,
      othersDraft: null,
      draftFailure: null,
    });
  }

  #draftText(): DraftText {
    const { baseRevision } = this.state.getState();
    return { phenotype: this.name, source: this.host.source(), baseRevision };
  }

  #isKept(source: string): boolean {
    const { hasWritten } = this.#writer;
    return this.#writer.holds(source) || (!hasWritten && source === this.state.getState().keptText);
  }

  async #dropDraft(how: Parameters<DraftWriter['discard']>[0]): Promise<string | undefined> {
    const trashId = await this.#writer.discard(how);
    this.#writer = new DraftWriter(this.host);
    this.state.setState(({ saved }) => ({
      baseRevision: saved?.revision ?? null,
      othersDraft: null,
    }));
    return trashId;
  }

  #follow(name: string | null): void {
    const former = this.name;
    if (name === former) return;
    if (name === null) {
      this.state.setState({ saved: null, savedText: null, baseRevision: null });
      this.host.setAddress(null, 'replace');
      this.host.notify(`"${former}" was deleted or renamed elsewhere. Your text is now untitled.`);
    } else {
      this.renamed(name);
      this.host.notify(`"${former}" was renamed to "${name}" elsewhere.`);
    }
  }
}
