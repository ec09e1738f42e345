import { TASK_LIMITS } from '@nlpql/tasks';
import { Failure } from '../errors.ts';

const MB = 1024 ** 2;
const GB = 1024 ** 3;

export const IMPORT_LIMITS = {
  /** A file, and also what it unpacks to. Ten million results take about 8 GB as JSON. */
  fileBytes: 32 * GB,
  /** Real results shrink about 20 times. */
  compressionRatio: 250,
  /** The ratio applies only once this much has been unpacked. */
  ratioAppliesFromBytes: 16 * MB,
  /** One result or row, in characters. */
  recordSize: 8 * MB,
  /** What must be held whole: a FHIR resource with its attachments, JSON by columns, piped xlsx. */
  wholeValueSize: 256 * MB,
  /** A note's text, in characters. */
  noteLength: TASK_LIMITS.noteLength,
  nesting: 64,
  /** A workbook's table of texts and its styles, which are held in memory. */
  workbookTextBytes: 256 * MB,
  columns: 16_384,
  jobs: 200,
  jobIdLength: 200,
  /** In one job. */
  features: 10_000,
} as const;

export function sizeText(bytes: number): string {
  return bytes >= GB ? `${bytes / GB} GB` : `${bytes / MB} MB`;
}

export function checkFileSize(bytes: number): void {
  if (bytes <= IMPORT_LIMITS.fileBytes) return;
  const limit = sizeText(IMPORT_LIMITS.fileBytes);
  throw new Failure('limit', `The file is larger than the limit of ${limit}.`);
}

export function recordTooLarge(line: number, size: number = IMPORT_LIMITS.recordSize): Failure {
  const limit = sizeText(size);
  return new Failure('limit', `Line ${line}: a record is larger than the limit of ${limit}.`);
}

export function nestedTooDeep(line: number): Failure {
  const limit = IMPORT_LIMITS.nesting;
  return new Failure(
    'limit',
    `Line ${line}: values nest deeper than the limit of ${limit} levels.`,
  );
}

export function tooManyColumns(line: number): Failure {
  const limit = IMPORT_LIMITS.columns.toLocaleString('en-US');
  return new Failure(
    'limit',
    `Line ${line}: the table is wider than the limit of ${limit} columns.`,
  );
}

export function checkUnpackedSize(packed: number, unpacked: number): void {
  const { fileBytes, compressionRatio, ratioAppliesFromBytes } = IMPORT_LIMITS;
  if (unpacked > fileBytes) {
    throw new Failure(
      'limit',
      `The file unpacks to more than the limit of ${sizeText(fileBytes)}.`,
    );
  }
  if (unpacked > ratioAppliesFromBytes && unpacked > packed * compressionRatio) {
    throw new Failure(
      'limit',
      `The file unpacks to more than the limit of ${compressionRatio} times its size. If you trust it, import it uncompressed.`,
    );
  }
}
