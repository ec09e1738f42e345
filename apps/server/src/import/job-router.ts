import { idOf } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { JobIntake, type Line, type Named, type PlainBlock } from './job-intake.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { needsOption } from './needs-option.ts';
import { Remarks } from './remarks.ts';
import type { Found } from './types.ts';

/** Results with no `job_id` at the top of a file wait this long for one that has. */
const MOST_WAITING = 2000;
const JOBS_LISTED = 10;

function nameFeature(found: Found): found is Named {
  const { result } = found;
  const name = idOf(result.nlpql_feature)?.trim();
  if (!name) return false;
  if (name !== result.nlpql_feature) {
    result.nlpql_feature = name;
    found.json = undefined;
  }
  return true;
}

function isTupleDefinition({ result }: Named): boolean {
  return result.nlpql_feature === 'tuple_definition' && idOf(result.subject) === undefined;
}

function checkedId(id: string, line: number): string {
  const limit = IMPORT_LIMITS.jobIdLength;
  if (id.length <= limit) return id;
  throw new Failure('limit', `Line ${line}: the job_id is over the limit of ${limit} characters.`);
}

/** Decides which job each result goes to, in one pass over the file. */
export class JobRouter {
  /** The jobs to be stored. One can drop out when a later line shows that it is not wanted. */
  readonly jobs = new Map<string, JobIntake>();
  readonly #remarks: Remarks;
  readonly #wanted: string | undefined;
  readonly #fallback: string;
  /** The file's jobs. When one is wanted, only the first few. */
  readonly #seen = new Set<string>();
  readonly #others = new Remarks();
  #waiting: Named[] = [];
  #current: string | undefined;
  #currentField: unknown;
  #target: JobIntake | undefined;

  /** `fallback` is the id for a file with none. */
  constructor(wanted: string | undefined, fallback: string, remarks: Remarks) {
    this.#wanted = wanted;
    this.#fallback = wanted ?? fallback;
    this.#remarks = remarks;
  }

  route(found: Found): void {
    if (!nameFeature(found)) return this.#remarks.leaveOut('no nlpql_feature', found);
    if (isTupleDefinition(found)) {
      return this.#remarks.note(
        "ClarityNLP's record of a Tuple is no result, and was passed over",
        found,
      );
    }
    const field = found.result.job_id;
    const id = field !== undefined && field === this.#currentField ? this.#current : idOf(field);
    if (id !== undefined) {
      this.#currentField = field;
      if (id !== this.#current) this.#turnTo(checkedId(id, found.line));
    } else if (this.#current === undefined) {
      if (this.#waiting.push(found) === MOST_WAITING) this.#turnTo(this.#fallback);
      return;
    }
    this.#deliver(found, id !== undefined);
  }

  /** The job that the last result went to, if it is one that the file names and that is wanted. */
  get target(): JobIntake | undefined {
    return this.#target?.id === this.#current ? this.#target : undefined;
  }

  /** The job that took the block, if it goes on where the last result left off. */
  routeBlock(block: PlainBlock, first: Line): JobIntake | undefined {
    return this.target?.admitBlock(block, first) ? this.target : undefined;
  }

  #deliver(found: Named, hasId: boolean): void {
    if (!hasId) {
      this.#target?.remarks.note(
        `A result had no job_id and went to job ${this.#target.id}`,
        found,
      );
    }
    if (this.#wanted !== undefined && this.#current !== this.#wanted) {
      this.#others.leaveOut(`not in job ${this.#wanted}`, found);
    }
    this.#target?.admit(found);
  }

  #turnTo(id: string): void {
    this.#current = id;
    this.#target = this.#wanted === undefined ? this.#job(id) : this.#pick(id, this.#wanted);
    for (const found of this.#waiting) this.#deliver(found, false);
    this.#waiting = [];
  }

  #job(id: string): JobIntake {
    const job = this.jobs.get(id) ?? new JobIntake(id);
    if (this.jobs.set(id, job).size <= IMPORT_LIMITS.jobs) return job;
    const question = `The file holds more than the limit of ${IMPORT_LIMITS.jobs} jobs. Choose one job`;
    throw needsOption('job', question, 'limit');
  }

  /** The first job stands in for the wanted one, until the file proves to have a second. */
  #pick(id: string, wanted: string): JobIntake | undefined {
    const isSecond = this.#seen.size === 1 && !this.#seen.has(id);
    if (isSecond && !this.#seen.has(wanted)) this.jobs.clear();
    if (id === wanted || this.#seen.size <= JOBS_LISTED) this.#seen.add(id);
    return id === wanted || this.#seen.size === 1 ? this.#job(wanted) : undefined;
  }

  /** Ends the file, and gives the remarks on what the choice of a job left out. */
  finish(): Remarks {
    if (this.#waiting.length > 0) this.#turnTo(this.#fallback);
    const wanted = this.#wanted;
    if (wanted === undefined || this.#seen.size === 0 || this.#seen.has(wanted))
      return this.#others;
    if (this.#seen.size > 1) {
      const ids = [...this.#seen].map((id, index) => (index < JOBS_LISTED ? id : 'and more'));
      throw new Failure('not-found', `The file has no job ${wanted}. Its jobs: ${ids.join(', ')}.`);
    }
    const renaming = new Remarks();
    renaming.note(`The file's job ${this.#current} was imported as job ${wanted}.`);
    return renaming;
  }
}
