import type { StoredResult } from '@nlpql/evaluator';
import { jobDigits, storedJobId } from '../import/job-id.ts';
import { FEVER } from './findings.ts';
import { feverResult, taskResult } from './layout.ts';
import { inventNotes } from './patient.ts';
import { Random } from './random.ts';
import { REFERENCE_DIGITS, REFERENCE_SUBJECT, referencePatient } from './reference-patient.ts';

export const DEMO_JOB_ID = '12345';

export interface DemoOptions {
  /** 1,200 unless `results` is given. With both, the job ends at whichever comes first. */
  readonly patients?: number;
  /** An exact number of results. Patient 19054's 17 are always among them. */
  readonly results?: number;
  readonly seed?: number;
  /** Another job gets other ObjectIds, so that it can share a collection with the demo. */
  readonly jobId?: string;
}

const FIRST_SECOND = 0x5c2eb600;
const FIRST_NOTE = 2_000_000;

/** Ever greater ids that sort after "19054" as text: 99999 is followed by 200000. */
function nextSubject(previous: number, random: Random): number {
  const next = previous + random.integer(1, previous < 60_000 ? 60 : 3);
  const digits = String(next).length;
  return digits > String(previous).length ? 2 * 10 ** (digits - 1) : next;
}

/** Rising ObjectIds: a time, the job's ten digits and a counter. */
function objectIds(digits: string): () => string {
  let count = 0;
  let prefix = '';
  return () => {
    if (count % 4096 === 0) prefix = (FIRST_SECOND + count / 4096).toString(16) + digits;
    return prefix + (count++ % 2 ** 24).toString(16).padStart(6, '0');
  };
}

/** The results of a synthetic job, made as they are asked for. The same options give the same job. */
export function* demoResults(options: DemoOptions = {}): Generator<StoredResult> {
  const { jobId = DEMO_JOB_ID, seed = 1, results = Infinity } = options;
  const patients = options.patients ?? (options.results === undefined ? 1200 : Infinity);
  const digits = jobId === DEMO_JOB_ID ? REFERENCE_DIGITS : jobDigits(jobId, 10);
  const job = storedJobId(jobId);
  const random = new Random(seed);
  const nextId = objectIds(digits);
  let noteId = FIRST_NOTE;
  const nextNoteId = (): string => String((noteId += random.integer(1, 40)));

  const first = [...referencePatient(job, digits)];
  yield* first;
  let room = results - first.length;
  let subject = REFERENCE_SUBJECT;
  for (let patient = 1; patient < patients && room > 0; patient++) {
    subject = nextSubject(subject, random);
    for (const note of inventNotes(String(subject), nextNoteId, random)) {
      for (const finding of note.findings) {
        const isFever = finding.task === 'ValueExtractor' && finding.value >= FEVER;
        const needed = isFever ? 2 : 1;
        if (room < needed) continue;
        room -= needed;
        const result = taskResult(nextId(), job, note, finding);
        yield result;
        if (isFever) yield feverResult(nextId(), result);
      }
    }
  }
}
