import { compile, excerpt, fieldsUsed, parseLeaf, withProfiles } from '@nlpql/evaluator';
import type { Clause, Compilation, Context, Leaf } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import type { CachedJob } from './cached-job.ts';
import { catalogWithTasks, notesProfileOf } from './catalog.ts';
import { fieldReport } from './job-profile.ts';

export interface SourceRequest {
  readonly source: string;
  /** Overrides the file's. */
  readonly context?: Context;
}

/**
 * Compiles against the job's feature names, which is all that evaluation needs. To evaluate a
 * file with tasks, take the job from `withTasks`.
 */
export async function compileForJob(
  job: CachedJob,
  { source, context }: SourceRequest,
  signal?: AbortSignal,
): Promise<Compilation> {
  const features = [...(await job.features(signal))].map(([name, results]) => ({ name, results }));
  const notes = await notesProfileOf(job, signal);
  return compile(source, { catalog: { features, notes }, context });
}

/** Compiles with exact profiles of the fields in use, so that warnings about the data appear too. */
export async function compileWithData(
  job: CachedJob,
  { source, context }: SourceRequest,
  signal?: AbortSignal,
): Promise<Compilation> {
  const catalog = await catalogWithTasks(job, signal);
  const first = compile(source, { catalog, context });
  const profiles = [];
  for (const use of fieldsUsed(first)) {
    if (first.symbols.stored.get(use.feature)?.allFields !== false) continue;
    profiles.push({ feature: use.feature, profile: (await fieldReport(job, use, signal)).profile });
  }
  return profiles.length > 0
    ? compile(source, { catalog: withProfiles(catalog, profiles), context })
    : first;
}

/** For running a file. One that reads no field needs no sample of the job, which takes seconds. */
export async function compileForRun(job: CachedJob, request: SourceRequest): Promise<Compilation> {
  const plain = await compileForJob(job, request);
  const needsFields =
    fieldsUsed(plain).length > 0 ||
    plain.defines.some(
      ({ clause, statements }) => !clause || statements.some(({ tuple }) => tuple),
    );
  return needsFields ? compileWithData(job, request) : plain;
}

/** The clause of a define, or a failure that says why it has none. */
export function clauseNamed({ defines, diagnostics }: Compilation, name: string): Clause {
  const define = defines.find((each) => each.name === name);
  if (define?.clause) return define.clause;
  const faulty = defines.find((each) => each.name === define?.blockedBy) ?? define;
  const reason =
    diagnostics.find(
      ({ severity, start }) =>
        severity === 'error' &&
        (!faulty || faulty.statements.some((each) => each.start <= start && start <= each.end)),
    )?.message ?? '';
  const problem = define ? 'cannot run' : 'is not defined';
  throw new Failure('invalid-input', `${excerpt(name)} ${problem}. ${reason}`.trim());
}

/** A leaf as a caller wrote it. */
export function leafNamed(key: string): Leaf {
  const leaf = parseLeaf(key);
  if (leaf) return leaf;
  throw new Failure(
    'invalid-input',
    `"${excerpt(key)}" is neither a feature nor a condition on the fields of one feature, nor a time relation.`,
  );
}
