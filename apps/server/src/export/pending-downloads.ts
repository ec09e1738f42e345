import { randomBytes } from 'node:crypto';
import { Failure } from '../errors.ts';
import { type Chunk, contentOf, type Prepared } from './prepared.ts';

/** Each download holds a temporary file, from when it is prepared until it is sent or expires. */
const LIMITS = { downloads: 16, lifetimeMs: 60_000 };

interface FileLabel {
  readonly fileName: string;
  readonly mediaType?: string;
}

interface PendingDownload {
  readonly label: FileLabel;
  readonly prepared: Prepared;
  /** The ticket, and each request that is reading. */
  holders: number;
}

/** Prepared files, each under a ticket that cannot be guessed and soon expires. */
export class PendingDownloads {
  readonly #entries = new Map<string, PendingDownload>();
  readonly #limits: typeof LIMITS;
  #downloads = 0;

  constructor(limits = LIMITS) {
    this.#limits = limits;
  }

  async put(
    label: FileLabel,
    prepare: () => Promise<Prepared>,
  ): Promise<{ ticket: string } & Pick<Prepared, 'rows' | 'warnings'>> {
    const prepared = await this.#admit(prepare);
    const ticket = randomBytes(24).toString('base64url');
    this.#entries.set(ticket, { label, prepared, holders: 1 });
    setTimeout(() => void this.#expire(ticket), this.#limits.lifetimeMs).unref();
    return { ticket, rows: prepared.rows, warnings: prepared.warnings };
  }

  /** The file. Its ticket holds until it has been read to the end once, so a browser may retry. */
  take(ticket: string): FileLabel & { readonly content: AsyncIterable<Chunk> } {
    const entry = this.#entries.get(ticket);
    if (!entry) throw new Failure('not-found', 'This download has expired. Ask for it again.');
    return { ...entry.label, content: this.#read(ticket, entry) };
  }

  /** A file that is sent at once. It needs no ticket, but counts toward the limit. */
  sendNow(prepare: () => Promise<Prepared>): AsyncIterable<Chunk> {
    return contentOf(() => this.#admit(prepare));
  }

  async #admit(prepare: () => Promise<Prepared>): Promise<Prepared> {
    const { downloads } = this.#limits;
    if (this.#downloads >= downloads) {
      const message = `Too many downloads are under way. The limit is ${downloads}; try again in a minute.`;
      throw new Failure('limit', message);
    }
    this.#downloads++;
    const prepared = await prepare().catch((error: unknown) => {
      this.#downloads--;
      throw error;
    });
    const close = (): Promise<void> => {
      this.#downloads--;
      return prepared.close().catch(() => undefined);
    };
    return { ...prepared, close };
  }

  async *#read(ticket: string, entry: PendingDownload): AsyncGenerator<Chunk> {
    entry.holders++;
    try {
      yield* entry.prepared.content();
      await this.#expire(ticket);
    } finally {
      await release(entry);
    }
  }

  async #expire(ticket: string): Promise<void> {
    const entry = this.#entries.get(ticket);
    this.#entries.delete(ticket);
    if (entry) await release(entry);
  }
}

async function release(entry: PendingDownload): Promise<void> {
  if (--entry.holders === 0) await entry.prepared.close();
}
