import { setImmediate as breathe } from 'node:timers/promises';
import type { Context } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import type { JobSink } from '../stores/job-writer.ts';
import type { Store } from '../stores/store.ts';
import { differenceOf } from './compare.ts';
import { addFact, type Facts } from './facts.ts';
import { membersOf } from './sets.ts';
import { buildSuite } from './suite.ts';

export interface SelftestOptions {
  /** Puts the data into the store. */
  readonly load: (sink: JobSink) => Promise<unknown>;
  /** How many expressions to build for each job. */
  readonly size?: number;
  readonly onProgress?: (job: string, done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

export interface Mismatch {
  readonly text: string;
  readonly context: Context;
  readonly difference: string;
}

export interface JobReport {
  readonly job: string;
  readonly results: number;
  readonly expressions: number;
  /** One for each expression in each context. */
  readonly checks: number;
  /** The checks whose cohort is not empty. */
  readonly populated: number;
  readonly mismatches: readonly Mismatch[];
}

const CONTEXTS: readonly Context[] = ['patient', 'document'];

/** Passes results on to the store and keeps its own notes of them, so none is read back from it. */
function noting(store: JobSink, jobs: Map<string, Facts>, signal?: AbortSignal): JobSink {
  return {
    async createJob(job) {
      const writer = await store.createJob(job);
      const facts: Facts = new Map();
      jobs.set(job.id, facts);
      return {
        add(batch) {
          signal?.throwIfAborted();
          for (const { result } of batch) addFact(facts, result);
          return writer.add(batch);
        },
        prepare: () => writer.prepare(),
        commit: () => writer.commit(),
        abort: () => writer.abort(),
      };
    },
  };
}

async function testJob(
  store: Store,
  [id, facts]: readonly [string, Facts],
  { size, onProgress, signal }: SelftestOptions,
): Promise<JobReport> {
  const suite = buildSuite(facts, size);
  if (suite.size === 0) {
    throw new Failure('invalid-input', `Job ${id} has no feature whose name NLPQL can write.`);
  }
  const job = await store.open(id);
  const mismatches: Mismatch[] = [];
  let [checks, populated] = [0, 0];
  for (const [text, expression] of suite) {
    for (const context of CONTEXTS) {
      // The embedded store answers without waiting, and a signal needs a turn of the event loop.
      await breathe();
      signal?.throwIfAborted();
      const expected = membersOf(expression, facts, context);
      const difference = await differenceOf(job, { text, context }, expected, signal);
      if (difference !== undefined) mismatches.push({ text, context, difference });
      if (expected.size > 0) populated++;
      checks++;
      onProgress?.(id, checks, suite.size * CONTEXTS.length);
    }
  }
  const results = [...facts.values()].reduce((sum, list) => sum + list.length, 0);
  return { job: id, results, expressions: suite.size, checks, populated, mismatches };
}

/** Loads data into an empty store, and compares its answers with those of plain set operations. */
export async function selftest(store: Store, options: SelftestOptions): Promise<JobReport[]> {
  const jobs = new Map<string, Facts>();
  await options.load(noting(store, jobs, options.signal));
  const reports: JobReport[] = [];
  for (const job of jobs) reports.push(await testJob(store, job, options));
  return reports;
}
