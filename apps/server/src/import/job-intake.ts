import { compareText, idOf, numberOf } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { hasId, type ResultLines } from '../stores/job-writer.ts';
import { jobDigits, storedJobId } from './job-id.ts';
import { hashText, KEY_WORDS, KeyTable } from '../key-table.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { Remarks } from './remarks.ts';
import type { Found, ImportedJob } from './types.ts';

const OBJECT_ID = /^[0-9a-f]{24}$/i;

/** A record that names its feature. */
export interface Named extends Found {
  readonly result: Found['result'] & { nlpql_feature: string };
}

export type Line = Pick<Found, 'line' | 'file'>;

/** Lines of results that need no change, with different ids. The value of an id's key is its result's `fingerprint`. */
export interface PlainBlock extends ResultLines {
  /** The `job_id` of them all. */
  readonly job: unknown;
}

export function isUsableId(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return '$oid' in value ? OBJECT_ID.test(String(value.$oid)) : !Array.isArray(value);
}

/** Tells apart two results that share an `_id`. The first three are from `hashText`. */
export function fingerprint(
  feature: number,
  subject: number,
  report: number,
  value = 0,
  start = 0,
): number {
  const names = feature ^ Math.imul(subject, 0xc2b2ae35) ^ Math.imul(report, 0x27d4eb2f);
  return names ^ Math.imul(value * 1000, 0x9e3779b1) ^ Math.imul(start, 0x85ebca6b);
}

/** Gives the results of one job their ids, and counts them. */
export class JobIntake {
  readonly id: string;
  readonly remarks = new Remarks();
  /** Admitted, and not yet written. */
  waiting: Found[] = [];
  results = 0;
  readonly #storedId: number | string;
  readonly #idPrefix: string;
  readonly #ids = new KeyTable();
  readonly #patients = new KeyTable();
  readonly #documents = new KeyTable();
  readonly #features = new Map<string, { count: number }>();
  readonly #outlines = new Map<string, string>();
  #idsMade = 0;

  constructor(id: string) {
    this.id = id;
    this.#storedId = storedJobId(id);
    this.#idPrefix = `0000${jobDigits(id, 12)}`;
  }

  admit(found: Named): void {
    const { result } = found;
    const subject = idOf(result.subject);
    const report = idOf(result.report_id);
    const print = fingerprint(
      hashText(result.nlpql_feature),
      hashText(subject),
      hashText(report),
      numberOf(result.value),
      numberOf(result.start),
    );
    if (!this.#identify(found, print)) return;
    if (result.job_id !== this.#storedId) {
      result.job_id = this.#storedId;
      found.json = undefined;
    }
    this.#patients.count(subject);
    this.#documents.count(report);
    this.#count(result.nlpql_feature, subject !== undefined, report !== undefined, found);
    this.waiting.push(found);
  }

  /** False, with nothing changed, if the block names another job or repeats an `_id`. */
  admitBlock(block: PlainBlock, { line, file }: Line): boolean {
    if (block.job !== this.#storedId || !this.#ids.addIfAllNew(block.ids.keys)) return false;
    const { starts, features, patients, documents } = block;
    for (let i = 0; i < starts.length; i++) {
      if (hasId(patients, i)) this.#patients.addHashed(patients.keys, i * KEY_WORDS);
      if (hasId(documents, i)) this.#documents.addHashed(documents.keys, i * KEY_WORDS);
    }
    for (let i = 0; i < starts.length; i++) {
      const feature = features.values[features.codes[i] ?? 0] ?? '';
      this.#count(feature, hasId(patients, i), hasId(documents, i), { line: line + i, file });
    }
    return true;
  }

  #count(feature: string, hasPatient: boolean, hasDocument: boolean, found: Line): void {
    if (!hasPatient)
      this.remarks.note('A result has no single subject, so it counts for no patient', found);
    if (!hasDocument)
      this.remarks.note('A result has no single report_id, so it counts for no document', found);
    this.#countFeature(feature, found);
    this.results++;
  }

  #countFeature(feature: string, found: Line): void {
    const tally = this.#features.get(feature);
    if (tally) {
      tally.count++;
      return;
    }
    this.#features.set(feature, { count: 1 });
    const outline = feature.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');
    const twin = this.#outlines.get(outline);
    if (twin === undefined) this.#outlines.set(outline, feature);
    else this.remarks.note(`${twin} and ${feature} look alike but are different features`, found);
    if (this.#features.size <= IMPORT_LIMITS.features) return;
    const limit = IMPORT_LIMITS.features.toLocaleString('en-US');
    throw new Failure(
      'limit',
      `Line ${found.line}: the job has more than the limit of ${limit} features.`,
    );
  }

  /** Sees that the result has an `_id` of its own. False if it only repeats an earlier result. */
  #identify(found: Found, print: number): boolean {
    const { result } = found;
    const id = isUsableId(result._id) ? idOf(result._id) : undefined;
    if (id === undefined) {
      this.remarks.note("A result had no _id and was given one, in the file's order", found);
    } else {
      const earlier = this.#ids.add(id, print);
      if (earlier === undefined) return true;
      if (earlier === print || this.#ids.add(`${id}\0${print}`) !== undefined) {
        this.remarks.leaveOut('a repeat of an earlier result with the same _id', found);
        return false;
      }
      this.remarks.note('A result had the _id of a different one, and was given a new _id', found);
    }
    let made: string;
    do made = this.#idPrefix + (++this.#idsMade).toString(16).padStart(8, '0');
    while (this.#ids.add(made, print) !== undefined);
    result._id = { $oid: made };
    found.madeId = true;
    found.json = undefined;
    return true;
  }

  summary(): ImportedJob {
    const features = [...this.#features].map(([name, { count }]) => ({ name, count }));
    return {
      id: this.id,
      results: this.results,
      patients: this.#patients.size,
      documents: this.#documents.size,
      features: features.sort((a, b) => compareText(a.name, b.name)),
    };
  }
}
