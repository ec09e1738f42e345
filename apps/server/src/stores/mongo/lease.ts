import type { Collection, Document } from 'mongodb';
import { Failure } from '../../errors.ts';
import { processState, THIS_PROCESS } from '../../workspace/processes.ts';
import { ON_PRIMARY } from './connection.ts';
import { newToken, type StoredRecord } from './job-record.ts';

const HEARTBEAT_MS = 2000;

/** The leases that this process holds. It can lose track of one when MongoDB goes away. */
const heldHere = new Set<string>();

type Leased = Document & { _id: string; lease?: { id: string; process: string } };

function isAbandoned({ id, process }: NonNullable<Leased['lease']>): boolean {
  return process === THIS_PROCESS ? !heldHere.has(id) : processState(process) === 'ended';
}

/**
 * The right to act on one record. It passes on at once when its process ends on this machine, and
 * after a silence when it ran on another.
 */
export class Lease {
  private readonly records: Collection<Leased>;
  private readonly id = newToken();
  private readonly held: { readonly _id: string; readonly 'lease.id': string };
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(records: Collection<StoredRecord>, _id: string) {
    this.records = records as unknown as Collection<Leased>;
    this.held = { _id, 'lease.id': this.id };
  }

  /** False if another holds it, or there is no such record. */
  async take(silenceMs: number): Promise<boolean> {
    const { _id } = this.held;
    const holder = (await this.records.findOne({ _id }, ON_PRIMARY))?.lease;
    // Format 1 kept the heartbeat at the top. With none at all, the comparison is true.
    const last = { $ifNull: ['$lease.heartbeat', '$heartbeat'] };
    const free =
      holder && isAbandoned(holder)
        ? { 'lease.id': holder.id }
        : { $expr: { $lt: [last, { $subtract: ['$$NOW', silenceMs] }] } };
    return this.claim((update) =>
      this.records.updateOne({ _id, ...free }, update).then(({ matchedCount }) => matchedCount > 0),
    );
  }

  /** Makes a record whose id is new, already leased. */
  async create({ _id, ...fields }: StoredRecord): Promise<void> {
    await this.claim(async (update) => {
      await this.records.updateOne({ _id }, [{ $set: fields }, ...update], { upsert: true });
      return true;
    });
  }

  /** Throws if another process has taken over, as it may after this one was suspended. */
  renew(): Promise<void> {
    return this.update({ $currentDate: { 'lease.heartbeat': true } });
  }

  save(record: StoredRecord): Promise<void> {
    const replacement = { $mergeObjects: [{ $literal: record }, { lease: '$lease' }] };
    return this.update([{ $replaceWith: replacement }]);
  }

  /** Never fails: a lease that could not be given up lapses. */
  async release({ removeRecord = false } = {}): Promise<void> {
    clearInterval(this.heartbeat);
    const { records, held } = this;
    await (
      removeRecord ? records.deleteOne(held) : records.updateOne(held, { $unset: { lease: true } })
    ).catch(() => undefined);
    heldHere.delete(this.id);
  }

  private async claim(send: (update: Document[]) => Promise<boolean>): Promise<boolean> {
    const lease = { id: this.id, process: THIS_PROCESS, heartbeat: '$$NOW' };
    let taken = false;
    heldHere.add(this.id);
    try {
      taken = await send([{ $set: { lease } }]);
    } finally {
      if (!taken) heldHere.delete(this.id);
    }
    const beat = (): void => void this.renew().catch(() => undefined);
    if (taken) this.heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
    return taken;
  }

  private async update(change: Document | Document[]): Promise<void> {
    const { matchedCount } = await this.records.updateOne(this.held, change, {
      ignoreUndefined: true,
    });
    if (matchedCount > 0) return;
    const message =
      'This process was silent for so long that another undid its work. Run it again.';
    throw new Failure('unavailable', message);
  }
}
