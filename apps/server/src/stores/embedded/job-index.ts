/**
 * A job's columns, and their file: the length of a JSON header in four bytes, the header, then each
 * feature's arrays, little-endian. The header and each feature are padded to eight bytes.
 */
import { NO_GROUP } from '@nlpql/evaluator/memory';
import type { FeatureTable, JobTables } from '@nlpql/evaluator/memory';

export interface StoredTable extends FeatureTable {
  /** Where each result's JSON stands in the results file, in bytes. */
  readonly offsets: Float64Array;
  readonly lengths: Uint32Array;
}

export interface JobIndex extends JobTables {
  readonly features: ReadonlyMap<string, StoredTable>;
  /** The length of `groupIds.document`, where the list itself costs more. */
  readonly countDocuments?: () => number;
}

interface Header {
  readonly groupIds: JobTables['groupIds'];
  readonly features: readonly {
    readonly name: string;
    readonly size: number;
    /** Without the first value, which is always `undefined`. */
    readonly columns: readonly { readonly field: string; readonly values: readonly unknown[] }[];
  }[];
}

const DOCUMENTS_KEY = '],"document":';

const paddingAfter = (bytes: number): number => (8 - (bytes % 8)) % 8;

export function* encodeIndex({ groupIds, features }: JobIndex): Generator<Uint8Array> {
  const header: Header = {
    groupIds: { patient: groupIds.patient, document: groupIds.document },
    features: [...features].map(([name, { size, columns }]) => ({
      name,
      size,
      columns: [...columns].map(([field, { values }]) => ({ field, values: values.slice(1) })),
    })),
  };
  const text = Buffer.from(JSON.stringify(header));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  yield Buffer.concat([length, text, Buffer.alloc(paddingAfter(4 + text.length))]);
  for (const { offsets, lengths, groups, columns } of features.values()) {
    const codes = [...columns.values()].map((column) => column.codes);
    const arrays = [offsets, lengths, groups.patient, groups.document, ...codes];
    for (const each of arrays) yield new Uint8Array(each.buffer, each.byteOffset, each.byteLength);
    const padding = paddingAfter(arrays.reduce((sum, each) => sum + each.byteLength, 0));
    if (padding > 0) yield Buffer.alloc(padding);
  }
}

/** Every document has a result, so the highest position gives their number. */
function documentsIn(tables: Iterable<StoredTable>): number {
  let count = 0;
  for (const { groups } of tables) {
    const { document } = groups;
    for (let row = 0; row < document.length; row++) {
      const group = document[row] ?? NO_GROUP;
      if (group >= count && group !== NO_GROUP) count = group + 1;
    }
  }
  return count;
}

/**
 * `file` starts its own `ArrayBuffer`, on which the tables are views. The ids of the documents are
 * most of the header, and are parsed only when they are first needed.
 */
export function decodeIndex(file: Buffer): JobIndex {
  const headerEnd = 4 + file.readUInt32LE();
  // Quotes inside an id are escaped, so neither text can occur before its place.
  const from = file.indexOf(DOCUMENTS_KEY) + DOCUMENTS_KEY.length;
  const to = file.indexOf('},"features":[', from);
  const header = JSON.parse(
    `${file.toString('utf8', 4, from)}[]${file.toString('utf8', to, headerEnd)}`,
  ) as Header;
  const { buffer } = file;
  let at = headerEnd + paddingAfter(headerEnd);
  const features = header.features.map(({ name, size, columns }): [string, StoredTable] => {
    const take = (width: number): number => (at += width * size) - width * size;
    const words = (): Uint32Array => new Uint32Array(buffer, take(4), size);
    const table: StoredTable = {
      size,
      offsets: new Float64Array(buffer, take(8), size),
      lengths: words(),
      groups: { patient: words(), document: words() },
      columns: new Map(
        columns.map(({ field, values }) => [
          field,
          { codes: words(), values: [undefined, ...values] },
        ]),
      ),
    };
    at += paddingAfter(at);
    return [name, table];
  });
  let documents: string[] | undefined;
  const groupIds = {
    patient: header.groupIds.patient,
    get document(): string[] {
      return (documents ??= JSON.parse(file.toString('utf8', from, to)) as string[]);
    },
  };
  const countDocuments = (): number => documentsIn(features.map(([, table]) => table));
  return { groupIds, features: new Map(features), countDocuments };
}
