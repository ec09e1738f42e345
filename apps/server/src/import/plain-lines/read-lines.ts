/** What a worker thread does with a block of a file of JSON lines. */
import { isUtf8 } from 'node:buffer';
import { COMPARED_FIELDS } from '../../stores/embedded/ready-fields.ts';
import type { CodedValues } from '../../stores/job-writer.ts';
import { fingerprint, type PlainBlock } from '../job-intake.ts';
import { hashKey, KEY_WORDS } from '../../key-table.ts';
import { type FieldValue, INTERPRETERS, type KeyField, REWRITTEN_FIELDS } from './field-values.ts';
import { hasTextAt, LineScanner, REFUSED } from './line-scanner.ts';
import { TextTable } from './text-table.ts';

const [CR, LF, OPEN_BRACE] = [0x0d, 0x0a, 0x7b];
const ID_DIGITS = 24;
const KEY_FIELDS = Object.keys(INTERPRETERS) as KeyField[];
/** Text with no escape and no character past ASCII, which needs no parsing. */
const SIMPLE_TEXT = /^"[ -[\]-~]*"$/;

/** Of valid JSON: is it `{"$oid":"…"}`, in small letters, with at most a space after the colon? */
function isObjectId(bytes: Buffer, start: number, end: number): boolean {
  const digits = end - 2 - ID_DIGITS;
  const opening = digits - start === 9 ? '{"$oid":"' : '{"$oid": "';
  if (digits - start !== opening.length || !hasTextAt(bytes, start, opening)) return false;
  for (let at = digits; at < end - 2; at++) {
    const byte = bytes[at] ?? 0;
    if ((byte < 0x30 || byte > 0x39) && (byte < 0x61 || byte > 0x66)) return false;
  }
  return true;
}

const line = new LineScanner(KEY_FIELDS, REWRITTEN_FIELDS);

/** One key field of the line that was scanned last. Most values recur, and are judged once. */
class Field {
  readonly #place: number;
  readonly #absent: FieldValue;
  readonly #values: TextTable<FieldValue>;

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

  /** Spares reading a BSON date, which differs on every line and is never rewritten. */
  isPlain(): boolean {
    const start = line.starts[this.#place] ?? 0;
    return start === 0 || line.bytes[start] === OPEN_BRACE || this.read().isPlain;
  }

  /** Spares parsing an ObjectId. */
  readId(): string | undefined {
    const start = line.starts[this.#place] ?? 0;
    const end = line.ends[this.#place] ?? 0;
    if (start > 0 && isObjectId(line.bytes, start, end))
      return line.bytes.toString('latin1', end - 2 - ID_DIGITS, end - 2);
    const { kept, isPlain } = this.read();
    return isPlain ? (kept as string) : undefined;
  }
}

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

/** Each id's key, unless two may be equal. */
function keysOf(ids: readonly string[], prints: readonly number[]): Int32Array | undefined {
  const keys = new Int32Array(ids.length * KEY_WORDS);
  const hashes = new Int32Array(ids.length);
  for (let i = 0; i < ids.length; i++) {
    hashKey(ids[i] ?? '', prints[i] ?? 0, keys, i * KEY_WORDS);
    hashes[i] = keys[i * KEY_WORDS] ?? 0;
  }
  const allDiffer = hashes.sort().every((hash, i) => i === 0 || hash !== hashes[i - 1]);
  return allDiffer || new Set(ids).size === ids.length ? keys : undefined;
}

function encoded(ids: readonly string[]): Pick<PlainBlock, 'ids' | 'idLengths'> {
  const text = ids.join('\n');
  const bytes = new TextEncoder().encode(text);
  const lengths = ids.map((id) =>
    bytes.length === text.length ? id.length : Buffer.byteLength(id),
  );
  return { ids: bytes, idLengths: new Uint32Array(lengths) };
}

export type Scanned = Omit<PlainBlock, 'lines'>;

/** What an import needs of the lines, if each is a result that stands as it is. */
export function readLines({ buffer, byteOffset, length }: Uint8Array): Scanned | undefined {
  const bytes = Buffer.from(buffer, byteOffset, length);
  if (bytes.at(-1) !== LF || !isUtf8(bytes)) return undefined;
  line.turnTo(bytes);
  const starts: number[] = [];
  const lengths: number[] = [];
  const ids: string[] = [];
  const prints: number[] = [];
  const features = new Column<string>();
  const patients = new Column<string>();
  const documents = new Column<string>();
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

    const id = FIELDS._id.readId();
    const ownJob = FIELDS.job_id.read();
    const feature = FIELDS.nlpql_feature.read();
    const subject = FIELDS.subject.read();
    const report = FIELDS.report_id.read();
    const reportDate = FIELDS.report_date.read();
    const dateTime = FIELDS.date_time.read();
    const start = FIELDS.start.read();
    const isPlain =
      ownJob.kept === (job ??= ownJob.kept ?? NaN) &&
      // A result with no number in it may hold Python's text for its lists.
      (typeof job === 'number' || typeof start.kept === 'number') &&
      // One that names no group may be a wrapper.
      (subject.kept ?? report.kept) !== undefined &&
      ownJob.isPlain &&
      feature.isPlain &&
      subject.isPlain &&
      report.isPlain &&
      reportDate.isPlain &&
      dateTime.isPlain &&
      FIELDS.inserted_date.isPlain() &&
      FIELDS.job_date.isPlain();
    if (id === undefined || !isPlain) return undefined;

    ids.push(id);
    const value = FIELDS.value.read();
    prints.push(fingerprint(feature.print, subject.print, report.print, value.print, start.print));
    features.add(feature);
    patients.add(subject);
    documents.add(report);
    days.add(reportDate.kept === undefined ? dateTime : reportDate);
    for (const { field, column } of compared) column.add(field.read());
  }
  const keys = keysOf(ids, prints);
  return (
    keys && {
      job,
      keys,
      starts: new Uint32Array(starts),
      lengths: new Uint32Array(lengths),
      ...encoded(ids),
      features: features.finish(),
      patients: patients.finish(),
      documents: documents.finish(),
      columns: [...compared.map(({ column }) => column), days].map((column) => column.finish()),
    }
  );
}
