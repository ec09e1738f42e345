import type { NotesProfile, StoredResult } from '@nlpql/evaluator';
import { compareText } from '@nlpql/evaluator';
import { isWorkbenchResult, TASK_OWNER, WORKBENCH_OWNER } from '@nlpql/evaluator/documents';
import { columnValue, DAY_COLUMN } from '@nlpql/evaluator/memory';
import type { FieldColumn } from '@nlpql/evaluator/memory';
import { storedJobId } from '../import/job-id.ts';
import { SharedCache } from '../shared-cache.ts';
import { ColumnBuilder } from '../stores/embedded/column-builder.ts';
import type { StoredTable } from '../stores/embedded/job-index.ts';
import type { JobReader } from '../stores/store.ts';
import { countGroups, groupsOf } from './groups.ts';
import type { NoteSet } from './note-set.ts';
import { idPrefixOf, resultDocument } from './result-document.ts';
import type { ResultHeading } from './result-document.ts';
import { copiedTable, taskTable } from './tables.ts';
import type { JobGroups, ReadableTable } from './tables.ts';
import type { TaskOutput } from './tasks/task-output.ts';
import type { RunTarget } from './tasks/task-runner.ts';

/** Report types and sources that a job's profile lists. */
const MOST_NAMES = 5000;
const REMEMBERED = 10_000;

/** A task's output under the name that a file gives it. */
export interface BoundTask {
  readonly output: TaskOutput;
  readonly heading: Omit<ResultHeading, 'job' | 'idPrefix'>;
}

const isOurs = (owner: unknown): boolean => owner === TASK_OWNER || owner === WORKBENCH_OWNER;

async function hasOthersResults(
  job: JobReader,
  feature: string,
  signal: AbortSignal,
): Promise<boolean> {
  for await (const result of job.sample([feature], 1, signal))
    if (!isWorkbenchResult(result) && result.owner !== TASK_OWNER) return true;
  for await (const [owner] of job.values(feature, 'owner', signal)) if (!isOurs(owner)) return true;
  return false;
}

function countByName(notes: NoteSet, field: 3 | 4): NotesProfile['reportTypes'] {
  const counts = new Map<string, number>();
  for (const header of notes.headers)
    counts.set(header[field], (counts.get(header[field]) ?? 0) + 1);
  return [...counts]
    .sort(([a, first], [b, second]) => second - first || compareText(a, b))
    .slice(0, MOST_NAMES)
    .map(([name, count]) => ({ name, notes: count }));
}

/** One state of a job's notes and stored results, with what every file's view of it shares. */
export class JobContents implements RunTarget {
  readonly id: string;
  readonly version: string;
  readonly notes: NoteSet;
  readonly stored: JobReader | undefined;
  readonly storedAs: string | undefined;
  private readonly known = new SharedCache(REMEMBERED);
  private readonly taskTables = new WeakMap<TaskOutput, StoredTable>();
  private days: FieldColumn | undefined;

  constructor(id: string, { notes, storedAs }: RunTarget, stored: JobReader | undefined) {
    this.id = id;
    this.version = JobContents.versionOf(notes, stored);
    this.notes = notes;
    this.stored = stored;
    this.storedAs = storedAs;
  }

  static versionOf(notes: NoteSet, stored: JobReader | undefined): string {
    return `${stored?.version ?? ''}${notes.fingerprint}`;
  }

  groups(signal?: AbortSignal): Promise<JobGroups> {
    const compute = async (shared: AbortSignal): Promise<JobGroups> => ({
      patient: await groupsOf('patient', this.notes, this.stored, shared),
      document: await groupsOf('document', this.notes, this.stored, shared),
    });
    return this.known.get('groups', compute, { signal });
  }

  /** Asks the stored results a question once. */
  ask<Answer>(
    question: string,
    read: (stored: JobReader, shared: AbortSignal) => Promise<Answer>,
    signal?: AbortSignal,
  ): Promise<Answer | undefined> {
    const { stored } = this;
    return this.known.get(question, async (shared) => stored && read(stored, shared), { signal });
  }

  async storedFeatures(signal?: AbortSignal): Promise<ReadonlyMap<string, number>> {
    return (await this.ask('features', (job, shared) => job.features(shared), signal)) ?? new Map();
  }

  profile(signal?: AbortSignal): Promise<NotesProfile> {
    const { notes, stored: job } = this;
    const compute = async (shared: AbortSignal): Promise<NotesProfile> => {
      const stored: string[] = [];
      for (const feature of (await this.storedFeatures(shared)).keys())
        if (job && (await hasOthersResults(job, feature, shared))) stored.push(feature);
      const { patient } = await this.groups(shared);
      return {
        count: notes.count,
        patients: countGroups(patient.ofNote, patient.ids.length),
        reportTypes: countByName(notes, 3),
        sources: countByName(notes, 4),
        stored: stored.sort(compareText),
      };
    };
    return this.known.get('profile', compute, { signal });
  }

  /** Beside the results of others, those that our own task once wrote do not count. */
  async *scanStored(feature: string, signal?: AbortSignal): AsyncGenerator<StoredResult> {
    const hasOthers = (await this.profile(signal)).stored.includes(feature);
    for await (const result of this.stored?.scan(feature, signal) ?? [])
      if (!hasOthers || result.owner !== TASK_OWNER) yield result;
  }

  storedTable(feature: string, signal?: AbortSignal): Promise<ReadableTable> {
    const copy = async (shared: AbortSignal): Promise<ReadableTable> =>
      copiedTable(this.scanStored(feature, shared), await this.groups(shared));
    return this.known.get(`table ${feature}`, copy, { signal });
  }

  async taskTable({ output, heading }: BoundTask, signal?: AbortSignal): Promise<ReadableTable> {
    const { notes, id } = this;
    const groups = await this.groups(signal);
    const table = this.taskTables.get(output) ?? taskTable(output, groups, this.dayColumn());
    this.taskTables.set(output, table);
    const idPrefix = idPrefixOf(id, notes.headers[0]?.[6] ?? 0);
    const whole = { ...heading, job: storedJobId(id), idPrefix };
    const result = (place: number): StoredResult => {
      const row = output.kept[place] ?? 0;
      const position = output.rows.notes[row] ?? 0;
      const line = output.line(row);
      const origin = { position, date: notes.importedAt(position) };
      return line.fields ? resultDocument(whole, notes.header(position), origin, line) : {};
    };
    return { ...table, result };
  }

  private dayColumn(): FieldColumn {
    if (this.days) return this.days;
    const builder = new ColumnBuilder();
    for (const header of this.notes.headers)
      builder.add(columnValue({ report_date: header[2] }, DAY_COLUMN));
    return (this.days = builder.finish());
  }
}
