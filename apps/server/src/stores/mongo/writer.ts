import { counted } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import { Addition } from '../addition.ts';
import type { IncomingResult, JobWriter, NewJob } from '../job-writer.ts';
import { checkJobId, jobExists } from '../jobs.ts';
import { withoutMark } from '../mark.ts';
import { Change } from './change.ts';
import { type Connection, EXACT, ON_PRIMARY } from './connection.ts';
import { rowsOfJob } from './filters.ts';
import type { JobRecord } from './job-record.ts';
import { hasRows, viewOf } from './job-view.ts';
import { othersRows, refusedImport } from './ownership.ts';
import type { Registry } from './registry.ts';
import { choosePrefix, finalStages, removeRepeats } from './staged-ids.ts';

/** Throws unless the import may go ahead. It gives how many rows of others it would replace. */
async function checkAllowed(
  connection: Connection,
  record: JobRecord,
  { id, replace, add, force }: NewJob,
): Promise<number> {
  if (!replace && !add) throw jobExists(id);
  if (add && (force || record.imported)) return 0;
  const others = await othersRows(viewOf(connection, record).collection, record);
  if (others > 0 && !force) throw await refusedImport(connection, id, others);
  return others;
}

/** Imports one job: new, in place of the old one, or added to it. */
export class MongoJobWriter implements JobWriter {
  readonly notes: string[] = [];
  private readonly connection: Connection;
  private readonly change: Change;
  private readonly settings: NewJob;
  private readonly addition: Addition | undefined;
  private count = 0;
  /** What the job's record becomes. It is set once the rows are in place. */
  private fields: Partial<JobRecord> | undefined;

  private constructor(connection: Connection, change: Change, settings: NewJob) {
    this.connection = connection;
    this.change = change;
    this.settings = settings;
    this.addition = settings.add ? new Addition(settings.id) : undefined;
  }

  static async start(
    connection: Connection,
    registry: Registry,
    job: NewJob,
  ): Promise<MongoJobWriter> {
    checkJobId(job.id);
    // So that a large file is refused before it is read. The check that counts is made under the lock.
    const record = await registry.of(job.id, ON_PRIMARY);
    const isFree = job.force && (job.replace || job.add);
    if (!isFree && !record.pending && (await hasRows(connection, record))) {
      const unchanged = async (): Promise<boolean> =>
        (await registry.of(job.id, ON_PRIMARY)).disturbed.job === record.disturbed.job;
      await checkAllowed(connection, record, job).catch(async (error: unknown) => {
        if (await unchanged()) throw error;
      });
    }
    return new MongoJobWriter(connection, await Change.start(connection, registry, job.id), job);
  }

  get repeats(): number {
    return this.addition?.repeats ?? 0;
  }

  add(batch: readonly IncomingResult[]): Promise<void> {
    this.count += batch.length;
    const results = batch.map((each) => withoutMark((this.addition?.admit(each) ?? each).result));
    const { staging } = this.change;
    return this.connection.guard(async () => {
      for (const result of results) if (!staging.add(result)) await staging.flush();
    });
  }

  /** A busy job is waited for only in `commit`, so two imports of several jobs cannot block each other. */
  prepare(): Promise<void> {
    return this.connection
      .guard(async () => {
        if (await this.change.tryLock()) this.fields = await this.putInPlace();
      })
      .catch((error: unknown) => this.fail(error));
  }

  async commit(): Promise<void> {
    const { change } = this;
    await this.connection
      .guard(async () => {
        if (!this.fields) await change.lock();
        this.fields ??= await this.putInPlace();
        const addsNothing = this.count > 0 && this.repeats === this.count;
        if (!addsNothing) await change.job.commit(this.fields);
      })
      .catch((error: unknown) => this.fail(error));
    // The import counts by now, and the next writer clears up what this cannot.
    await change.end().catch(() => undefined);
  }

  abort(): Promise<void> {
    return this.connection.guard(() => this.change.end());
  }

  private async fail(error: unknown): Promise<never> {
    await this.abort().catch(() => undefined);
    if (!(error instanceof Failure && error.kind === 'write-failed')) throw error;
    const message = `${error.message} Nothing was imported into job ${this.settings.id}.`;
    throw new Failure(error.kind, message, { cause: error.cause });
  }

  private async putInPlace(): Promise<Partial<JobRecord>> {
    const { connection, change, settings, addition } = this;
    const { job, staging } = change;
    const { results } = connection;
    const exists = (await job.rows.findOne(rowsOfJob(job.id), EXACT)) !== null;
    if (exists && (addition || !settings.replace))
      await checkAllowed(connection, job.record, settings);
    if (exists && addition) {
      job.checkInPlace();
      await removeRepeats(staging, { results, job: job.id }, addition);
      this.notes.push(...addition.notes);
    }
    const renaming = await choosePrefix(staging, results, job.id);
    if (renaming) this.notes.push(renaming.note);
    const stages = finalStages(staging, renaming?.prefix);
    await change.checkValid(stages);
    if (exists && !addition) {
      await job.backUp(staging);
      await this.checkReplaced();
      await job.exchange(staging, stages);
    } else {
      await job.insert(staging, stages);
    }
    return exists && addition ? {} : { imported: true, unmarked: undefined, name: settings.name };
  }

  /** It looks at the backup, which holds exactly the rows that are about to go. */
  private async checkReplaced(): Promise<void> {
    const { record, rows, id } = this.change.job;
    const others = await checkAllowed(this.connection, record, this.settings);
    if (others > 0)
      this.notes.push(
        `Replaced ${counted(others, 'result')} of job ${id} that the workbench did not import or write.`,
      );
    if (!record.unmarked) return;
    const all = counted(await rows.countDocuments({}, ON_PRIMARY), 'result');
    this.notes.push(
      `Replaced the ${all} of job ${id}. An earlier version imported it, so any that others added cannot be told apart.`,
    );
  }
}
