import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EmbeddedStore } from './embedded-store.ts';

/** An embedded store in a private temporary folder, which goes when it closes or the process ends. */
export class ScratchStore extends EmbeddedStore {
  private readonly discard: () => void;

  constructor(seconds?: number) {
    const folder = mkdtempSync(join(tmpdir(), 'nlpql-'));
    super(folder, seconds);
    this.discard = () => rmSync(folder, { recursive: true, force: true });
    process.once('exit', this.discard);
  }

  override async close(): Promise<void> {
    await super.close();
    process.off('exit', this.discard);
    this.discard();
  }
}
