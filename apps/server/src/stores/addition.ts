import { createHash } from 'node:crypto';
import { counted, idOf, numberOf, resultId, type StoredResult } from '@nlpql/evaluator';
import type { IncomingResult } from './job-writer.ts';
import { IdRun } from './result-writer.ts';

/** Two results with one `_id` are the same result if these agree, whatever file they came in. */
export const IDENTIFYING_FIELDS = ['nlpql_feature', 'subject', 'report_id', 'value', 'start'];

/** What a job holds before results are added to it. */
export interface ExistingResults {
  /** The `identityOf` each result that has one of these ids, by id. */
  identities(ids: readonly string[]): Promise<ReadonlyMap<string, string>>;
  scan(feature: string): AsyncIterable<StoredResult>;
}

/** A result is added as it is, passed over, or added under another `_id`. */
export type Outcome = 'new' | 'repeat' | { readonly id: string };

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

export function identityOf(result: StoredResult): string {
  const { nlpql_feature, subject, report_id, value, start } = result;
  const ids = [nlpql_feature, subject, report_id].map(idOf);
  return JSON.stringify([...ids, numberOf(value), numberOf(start)]);
}

function contentOf({ _id, job_id: _job, ...fields }: StoredResult): string {
  const sorted = Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1));
  return createHash('sha256').update(JSON.stringify(sorted)).digest('base64');
}

/** What goes in front of a job's ids if another job has them. A collation can make the first clash. */
export function idPrefixes(job: string): string[] {
  return [`${job}:`, `${job}:${digest(job).slice(0, 8)}:`];
}

/** Decides which results of a file a job already has. Both stores ask it. */
export class Addition {
  repeats = 0;
  private renamed = 0;
  private hasMadeIds = false;
  private readonly job: string;
  private readonly prefixes: readonly string[];
  private readonly madeIds = new IdRun();
  /** For each feature, how many of the job's results with each content are not yet matched. */
  private readonly contents = new Map<string, Map<string, number>>();

  constructor(job: string) {
    this.job = job;
    this.prefixes = ['', ...idPrefixes(job)];
  }

  /** Whether `outcomes` needs more of a result than its `_id` and `IDENTIFYING_FIELDS`. */
  get needsContent(): boolean {
    return this.hasMadeIds;
  }

  get notes(): string[] {
    const { job, repeats, renamed } = this;
    return [
      ...(repeats > 0
        ? [`Passed over ${counted(repeats, 'result')} that job ${job} already has.`]
        : []),
      ...(renamed > 0
        ? [
            `Gave a new _id to ${counted(renamed, 'result')} whose _id a different result of job ${job} has.`,
          ]
        : []),
    ];
  }

  /** An import makes the same ids for every file, so here they become ids that no other file gets. */
  admit(incoming: IncomingResult): IncomingResult {
    if (!incoming.madeId) return incoming;
    this.hasMadeIds = true;
    return { result: { ...incoming.result, _id: this.madeIds.next() } };
  }

  /** Starts the comparison afresh, as when the job has changed meanwhile. */
  restart(): void {
    this.repeats = this.renamed = 0;
    this.contents.clear();
  }

  /** What becomes of each of these admitted results. */
  async outcomes(batch: readonly StoredResult[], existing: ExistingResults): Promise<Outcome[]> {
    const storedIds = batch.map((result) => this.storedIds(result));
    const identities = await existing.identities(storedIds.flat());
    const outcomes: Outcome[] = [];
    for (const [i, result] of batch.entries()) {
      const ids = storedIds[i] ?? [];
      const twins = ids.flatMap((id) => identities.get(id) ?? []);
      const isRepeat =
        ids.length === 0
          ? await this.matchContent(result, existing)
          : twins.includes(identityOf(result));
      if (isRepeat) this.repeats++;
      else if (twins.length > 0) this.renamed++;
      outcomes.push(isRepeat ? 'repeat' : twins.length > 0 ? { id: ids.at(-1) ?? '' } : 'new');
    }
    return outcomes;
  }

  /** The ids that an earlier import may have stored it under; last, the one for when its own is taken. */
  private storedIds(result: StoredResult): string[] {
    const id = resultId(result);
    if (this.madeIds.includes(id)) return [];
    const renamed = `${id}:${digest(this.job + identityOf(result)).slice(0, 12)}`;
    return [...this.prefixes.map((prefix) => prefix + id), renamed];
  }

  /** Each result of the job matches once, since a file may rightly hold two that are alike. */
  private async matchContent(result: StoredResult, existing: ExistingResults): Promise<boolean> {
    const feature = String(result.nlpql_feature);
    let unmatched = this.contents.get(feature);
    if (!unmatched) {
      this.contents.set(feature, (unmatched = new Map()));
      for await (const each of existing.scan(feature)) {
        const content = contentOf(each);
        unmatched.set(content, (unmatched.get(content) ?? 0) + 1);
      }
    }
    const content = contentOf(result);
    const left = unmatched.get(content) ?? 0;
    if (left > 0) unmatched.set(content, left - 1);
    return left > 0;
  }
}
