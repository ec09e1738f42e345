import { ApiError, discardDraft, newRecordId, putDraft } from '@nlpql/api';
import type { Draft, DraftChange, EditorDraft } from '@nlpql/api';
import type { PageServices } from './page-services.ts';

const REMEMBERED_DRAFTS = 50;
/** Browsers let 64 KiB of requests outlive the page. */
const KEEPALIVE_BYTES = 60_000;

export type DraftText = Pick<DraftChange, 'phenotype' | 'source' | 'baseRevision'>;

/** One editor's draft on the server. No other editor writes it. */
export class DraftWriter {
  readonly draft: EditorDraft;
  readonly #host: PageServices;
  readonly #continuesOwn: boolean;
  #sequence = 0;
  #onServer: string | undefined;

  /** `opened` is the draft that the editor starts from. */
  constructor(host: PageServices, opened?: Draft) {
    this.#host = host;
    this.#onServer = opened?.source;
    const continues = opened && { id: opened.id, revision: opened.revision };
    this.draft = { id: newRecordId(), continues, browser: host.browser };
    this.#continuesOwn = opened?.own ?? false;
    if (opened) this.#remember(opened.id);
  }

  get hasWritten(): boolean {
    return this.#sequence > 0;
  }

  owns(id: string): boolean {
    return id === this.draft.id || id === this.draft.continues?.id;
  }

  holds(source: string): boolean {
    return this.#onServer === source;
  }

  /** Resolves to the phenotype that the text went to: another, if its own was renamed or deleted. */
  async write(text: DraftText, keepalive = false): Promise<string | null> {
    const { id, continues, browser } = this.draft;
    const sequence = ++this.#sequence;
    this.#remember(id);
    // Until the answer comes the server may hold either text.
    if (!this.holds(text.source)) this.#onServer = undefined;
    const input = { params: { id }, body: { ...text, continues, browser, sequence } };
    const { phenotype } = await this.#host.call(putDraft, input, { keepalive });
    if (sequence === this.#sequence) this.#onServer = text.source;
    return phenotype;
  }

  /** A last write as the page closes. False if it is too large to be sure of leaving. */
  writeOnExit(text: DraftText): boolean {
    const fits = new Blob([JSON.stringify(text)]).size <= KEEPALIVE_BYTES;
    this.write(text, fits).catch(() => undefined);
    return fits;
  }

  /**
   * Drops the draft, and the one it continues unless another tab has changed that. Another's goes
   * only when it is itself the text that the user discards. Resolves to the id that undoes it.
   */
  async discard(how: 'to the trash' | 'skip the trash'): Promise<string | undefined> {
    const { id, continues, browser } = this.draft;
    const skipTrash = how === 'skip the trash';
    const drop = async (draft: string, revision?: string): Promise<string | undefined> => {
      const input = { params: { id: draft }, query: { revision, browser, skipTrash } };
      return (await this.#host.call(discardDraft, input)).trashId;
    };
    const trashId = this.hasWritten ? await drop(id) : undefined;
    if (!continues || (!this.#continuesOwn && (skipTrash || this.hasWritten))) return trashId;
    try {
      const earlier = await drop(continues.id, continues.revision);
      return trashId ?? earlier;
    } catch (error) {
      if (!(error instanceof ApiError && error.kind === 'conflict')) throw error;
      return trashId;
    }
  }

  /** The draft stays on the server, but a reload of this tab no longer prefers it. */
  release(): void {
    const { memory } = this.#host;
    memory.write(memory.read().filter((id) => !this.owns(id)));
  }

  #remember(id: string): void {
    const { memory } = this.#host;
    const ids = memory.read();
    if (ids[0] !== id) memory.write([...new Set([id, ...ids])].slice(0, REMEMBERED_DRAFTS));
  }
}
