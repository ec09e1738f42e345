/**
 * Changes to one job, each of which takes effect with one write to the job's record. No step needs a
 * transaction, so they hold on a standalone server and on a sharded cluster, at any size.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { counted } from '@nlpql/evaluator';
import type { Collection, Document } from 'mongodb';
import { Failure } from '../../errors.ts';
import { type Connection, EXACT, ON_PRIMARY } from './connection.ts';
import { CODES, hasCode, isRefusal } from './errors.ts';
import { markedWith, OURS, replacedBy, rowsOfJob } from './filters.ts';
import { blankRecord, type JobRecord, type Pending, renewed, toStored } from './job-record.ts';
import { Lease } from './lease.ts';
import type { Registry } from './registry.ts';
import { RowMover } from './row-mover.ts';
import type { Staging } from './staging.ts';

/** How long a process on another machine may be silent before its job is taken over. */
const SILENCE_MS = 20_000;
const POLL_MS = 100;

type Swap = Extract<Pending, { kind: 'swap' }>;

export class LockedJob {
  readonly id: string;
  record: JobRecord;
  private readonly connection: Connection;
  private readonly registry: Registry;
  private readonly lease: Lease;
  private readonly mover: RowMover;

  constructor(connection: Connection, registry: Registry, id: string) {
    this.id = id;
    this.record = blankRecord(id);
    this.connection = connection;
    this.registry = registry;
    this.lease = new Lease(registry.records, id);
    this.mover = new RowMover(connection, this.lease, id);
  }

  /** Where the job's rows are: among the results, unless MongoDB refused to take them back. */
  get rows(): Collection {
    const { pending } = this.record;
    const { db, results } = this.connection;
    return pending?.kind === 'swap' ? db.collection(pending.backup) : results;
  }

  /** Takes the job if nobody has it, and settles what a killed process left. */
  async tryLock(): Promise<boolean> {
    const { _id, ...blank } = toStored(blankRecord(this.id));
    await this.registry.records
      .updateOne({ _id }, { $setOnInsert: blank }, { upsert: true })
      .catch((error: unknown) => {
        if (!hasCode(error, CODES.duplicateKey)) throw error;
      });
    if (!(await this.lease.take(SILENCE_MS))) return false;
    try {
      await this.settle();
      return true;
    } catch (error) {
      await this.lease.release();
      throw error;
    }
  }

  /** Waits its turn, for as long as the writers before it keep finishing. */
  async lock(signal?: AbortSignal): Promise<void> {
    const { seconds } = this.connection;
    let [seen, deadline] = ['', 0];
    while (!(await this.tryLock())) {
      const state = JSON.stringify((await this.registry.of(this.id, ON_PRIMARY)).disturbed);
      if (state !== seen)
        [seen, deadline] = [state, performance.now() + seconds * 1000 + SILENCE_MS];
      if (performance.now() > deadline) {
        const message = `Another process has been changing job ${this.id} for over ${counted(seconds, 'second')}. Try again when it is done, or raise --query-timeout.`;
        throw new Failure('unavailable', message);
      }
      await sleep(POLL_MS * (1 + Math.random()), undefined, { signal });
    }
  }

  /** Puts the staged rows in, where they do not count yet. `features` narrows whom that disturbs. */
  async insert(
    staging: Staging,
    stages: readonly Document[],
    features?: readonly string[],
  ): Promise<void> {
    this.checkInPlace();
    await this.save({ pending: { kind: 'insert', change: staging.change } }, features);
    await this.mover.insert(staging.collection, stages);
    await staging.lease.renew();
  }

  /** Copies the job aside, so that readers have it whole while its rows are exchanged. */
  async backUp({ backup, change }: Staging): Promise<void> {
    const { pending } = this.record;
    if (pending?.kind === 'swap') return this.save({ pending: { ...pending, change } });
    await this.save({ pending: { kind: 'insert', change } });
    await this.mover.backUp(rowsOfJob(this.id), backup);
    await this.save({ pending: { kind: 'swap', change, backup: backup.collectionName } });
  }

  /** After `backUp`: removes the matching rows that were backed up, and puts the staged ones in. */
  async exchange(staging: Staging, stages: readonly Document[], old: Document = {}): Promise<void> {
    const { pending } = this.record;
    const unfinished = pending?.kind === 'swap' && pending.unfinished;
    await this.mover.remove({ ...rowsOfJob(this.id), ...old }, unfinished ? undefined : this.rows);
    await this.mover.insert(staging.collection, stages);
    await staging.lease.renew();
  }

  /** The one write that makes a change count. `pending` names what is left to remove. */
  async commit(fields: Partial<JobRecord>, features?: readonly string[]): Promise<void> {
    const { pending, committed } = this.record;
    await this.save(
      { pending: undefined, ...fields, committed: renewed(committed, features) },
      features,
    );
    if (pending?.kind === 'swap') await this.connection.drop(pending.backup);
  }

  rename(name: string): Promise<void> {
    return this.save({ name }, []);
  }

  /** Undoes what was not committed, finishes what was, and lets go of the job. */
  async unlock(): Promise<void> {
    let removeRecord = false;
    try {
      await this.lease.renew();
      await this.settle();
      const { _id, imported, pending } = this.record;
      const { results } = this.connection;
      removeRecord = !imported && !pending && !(await results.findOne(rowsOfJob(_id), EXACT));
    } finally {
      await this.lease.release({ removeRecord });
    }
  }

  checkInPlace(): void {
    if (this.rows === this.connection.results) return;
    const message = `Job ${this.id} is kept in ${this.rows.namespace}, because MongoDB refuses its rows in ${this.connection.results.namespace}. It can be read, replaced or deleted, but not added to.`;
    throw new Failure('write-failed', message);
  }

  /** It reads the record again, since a write whose answer was lost may have been made. */
  private async settle(): Promise<void> {
    this.record = await this.registry.of(this.id, ON_PRIMARY);
    const { pending, unmarked } = this.record;
    if (!pending) return;
    const job = rowsOfJob(this.id);
    await this.mover.awaitEarlierCommands();
    switch (pending.kind) {
      case 'insert':
        await this.mover.remove({ ...job, ...markedWith(pending.change) });
        return this.save({ pending: undefined }, []);
      case 'swap':
        return this.undoSwap(pending);
      case 'sweep':
        await this.mover.remove({ ...job, ...replacedBy(pending.change, pending.features) });
        return this.save({ pending: undefined }, []);
      case 'delete':
        await this.mover.remove({ ...job, ...(!unmarked && OURS) });
        return this.save({
          pending: undefined,
          imported: false,
          unmarked: undefined,
          name: undefined,
        });
    }
  }

  /** If MongoDB will not take the old rows back, the job stays in its backup, whole. */
  private async undoSwap({ change, backup, unfinished }: Swap): Promise<void> {
    const job = rowsOfJob(this.id);
    await this.mover.remove({ ...job, ...(!unfinished?.clear && markedWith(change)) });
    try {
      await this.mover.restore(this.rows, unfinished?.idPrefix);
    } catch (error) {
      if (isRefusal(error)) return;
      throw error;
    }
    // Another job may have taken some of the ids meanwhile.
    const restored = await this.connection.results.countDocuments(job, EXACT);
    if (restored < (await this.rows.countDocuments({}, EXACT))) return;
    await this.save({ pending: undefined });
    await this.connection.drop(backup);
  }

  private async save(fields: Partial<JobRecord>, features?: readonly string[]): Promise<void> {
    const record = {
      ...this.record,
      ...fields,
      disturbed: renewed(this.record.disturbed, features),
    };
    await this.lease.save(toStored(record));
    this.record = record;
  }
}
