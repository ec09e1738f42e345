/** What a worker thread does with a block of a file of JSON lines. */
import { isUtf8 } from 'node:buffer';
import { COMPARED_FIELDS } from '../../stores/embedded/ready-fields.ts';
import type { CodedValues } from '../../stores/job-writer.ts';
import { fingerprint, type PlainBlock } from '../job-intake.ts';
import { KEY_WORDS, shortHash } from '../../key-table.ts';
import { ID_DIGITS, isObjectId, isoDayAt, isQuotedDigits } from './common-values.ts';
import { type FieldValue, INTERPRETERS, type KeyField, REWRITTEN_FIELDS } from './field-values.ts';
import { IdPacker } from './id-packer.ts';
import { LineScanner, REFUSED } from './line-scanner.ts';
import { TextTable } from './text-table.ts';

const [CR, LF, OPEN_BRACE] = [0x0d, 0x0a, 0x7b];
const KEY_FIELDS = Object.keys(INTERPRETERS) as KeyField[];
/** Text with no escape and no character past ASCII, which needs no parsing. */
const SIMPLE_TEXT = /^"[ -[\]-~]*"$/;

const line = new LineScanner(KEY_FIELDS, REWRITTEN_FIELDS);

/** One key field of the line that was scanned last. Most values recur, and are judged once. */
class Field {
  readonly #place: number;
  readonly #absent: FieldValue;
  readonly #values: TextTable<FieldValue>;
  readonly #days = new Map<number, FieldValue>();

  constructor(name: KeyField) {
    const interpret = INTERPRETERS[name];
    this.#place = KEY_FIELDS.indexOf(name);
    this.#absent = interpret(undefined);
    this.#values = new TextTable((bytes, start, end) => {
      const json = bytes.toString('utf8', start, end);
      return interpret(SIMPLE_TEXT.test(json) ? json.slice(1, -1) : JSON.parse(json));
    });
  }

  read(): FieldValue {
    const start = line.starts[this.#place] ?? 0;
    if (start === 0) return this.#absent;
    return this.#values.meaningOf(line.bytes, line.view, start, line.ends[this.#place] ?? 0);
  }

  /** As `read`. Times of day hardly recur, so a date that is ISO text is read as its day alone. */
  readDay(): FieldValue {
    const start = line.starts[this.#place] ?? 0;
    const day = start === 0 ? undefined : isoDayAt(line.bytes, start);
    if (day === undefined) return this.read();
    const known = this.#days.get(day);
    if (known) return known;
    const value = this.read();
    if (value.kept !== undefined) this.#days.set(day, value);
    return value;
  }

  /** Spares reading a BSON date, which differs on every line and is never rewritten. */
  isPlain(): boolean {
    const start = line.starts[this.#place] ?? 0;
    return start === 0 || line.bytes[start] === OPEN_BRACE || this.read().isPlain;
  }

  /** Adds its id, or an empty one if it has none. False if the id is not plain. */
  addIdTo(ids: IdPacker): boolean {
    const { bytes } = line;
    const start = line.starts[this.#place] ?? 0;
    const end = line.ends[this.#place] ?? 0;
    // Most ids are of these two kinds, which stand for themselves and need no parsing.
    if (start > 0 && isQuotedDigits(bytes, start, end)) ids.addAscii(bytes, start + 1, end - 1);
    else if (start > 0 && isObjectId(bytes, start, end))
      ids.addAscii(bytes, end - 2 - ID_DIGITS, end - 2);
    else {
      const { kept, isPlain } = this.read();
      ids.add(kept as string | undefined);
      return isPlain;
    }
    return true;
  }
}

const [ids, patients, documents] = [new IdPacker(), new IdPacker(), new IdPacker()];

const FIELDS = Object.fromEntries(KEY_FIELDS.map((name) => [name, new Field(name)])) as Record<
  KeyField,
  Field
>;

class Column<Value> {
  readonly #codes: number[] = [];
  readonly #values: unknown[] = [];

  add(value: FieldValue): void {
    if (value.column !== this) {
      value.column = this;
      value.code = this.#values.push(value.kept) - 1;
    }
    this.#codes.push(value.code);
  }

  finish(): CodedValues<Value> {
    return { codes: new Uint32Array(this.#codes), values: this.#values.splice(0) as Value[] };
  }
}

/** Now and then it is true of different ids, which only leaves their block to the general reader. */
function mayRepeat(keys: Int32Array): boolean {
  const hashes = new Int32Array(keys.length / KEY_WORDS);
  for (let i = 0; i < hashes.length; i++) hashes[i] = shortHash(keys, i * KEY_WORDS);
  hashes.sort();
  for (let i = 1; i < hashes.length; i++) if (hashes[i] === hashes[i - 1]) return true;
  return false;
}

export type Scanned = Omit<PlainBlock, 'lines'>;

/** What an import needs of the lines, if each is a result that stands as it is. */
export function readLines({ buffer, byteOffset, length }: Uint8Array): Scanned | undefined {
  const bytes = Buffer.from(buffer, byteOffset, length);
  if (bytes.at(-1) !== LF || !isUtf8(bytes)) return undefined;
  line.turnTo(bytes);
  for (const each of [ids, patients, documents]) each.clear();
  const starts: number[] = [];
  const lengths: number[] = [];
  const prints: number[] = [];
  const features = new Column<string>();
  const days = new Column();
  const compared = COMPARED_FIELDS.map((name) => ({ field: FIELDS[name], column: new Column() }));
  let job: unknown;
  for (let at = 0; at < bytes.length;) {
    const end = line.record(at);
    if (end === REFUSED) return undefined;
    starts.push(at);
    lengths.push(end - at);
    at = bytes[end] === CR ? end + 1 : end;
    if (bytes[at++] !== LF) return undefined;

    const ownJob = FIELDS.job_id.read();
    const feature = FIELDS.nlpql_feature.read();
    const reportDate = FIELDS.report_date.readDay();
    const dateTime = FIELDS.date_time.readDay();
    const start = FIELDS.start.read();
    const isPlain =
      ownJob.kept === (job ??= ownJob.kept ?? NaN) &&
      // A result with no number in it may hold Python's text for its lists.
      (typeof job === 'number' || typeof start.kept === 'number') &&
      FIELDS._id.addIdTo(ids) &&
      FIELDS.subject.addIdTo(patients) &&
      FIELDS.report_id.addIdTo(documents) &&
      // One that names no group may be a wrapper.
      !(patients.isLastEmpty && documents.isLastEmpty) &&
      ownJob.isPlain &&
      feature.isPlain &&
      reportDate.isPlain &&
      dateTime.isPlain &&
      FIELDS.inserted_date.isPlain() &&
      FIELDS.job_date.isPlain();
    if (!isPlain) return undefined;

    const value = FIELDS.value.read();
    prints.push(
      fingerprint(feature.print, patients.lastHash, documents.lastHash, value.print, start.print),
    );
    features.add(feature);
    days.add(reportDate.kept === undefined ? dateTime : reportDate);
    for (const { field, column } of compared) column.add(field.read());
  }
  const packed = ids.finish();
  if (mayRepeat(packed.keys)) return undefined;
  prints.forEach((print, i) => (packed.keys[(i + 1) * KEY_WORDS - 1] = print));
  return {
    job,
    starts: new Uint32Array(starts),
    lengths: new Uint32Array(lengths),
    ids: packed,
    features: features.finish(),
    patients: patients.finish(),
    documents: documents.finish(),
    columns: [...compared.map(({ column }) => column), days].map((column) => column.finish()),
  };
}
