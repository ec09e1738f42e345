import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { isSureToReadBack, readCell, writeCell } from '../import/index.ts';
import { contentOf } from './prepared.ts';
import { prepareTable } from './table.ts';
import { widened } from './widen-csv.ts';

const FIELDS = ['A', 'a,b', 'concept_code', 'report_date', 'sentence', 'subject', 'term', 'value'];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...Array.from('NAa 07,";\t\r\n\'=[]é'), '😀'), maxLength: 5 }),
  fc.constantFrom('2019-02-30T01:02:03Z', '2019-02-03', 'true'),
);
const value = fc.oneof(
  text,
  fc.integer({ min: -2, max: 2000 }),
  fc.boolean(),
  fc.array(text),
  fc.tuple(fc.oneof(fc.string(), fc.double())),
);
const fields = fc.dictionary(fc.constantFrom(...FIELDS), value, { noNullPrototype: true });
const row = fields.map((each) => ({ _id: 'x', ...each }) as Record<string, unknown>);

test('whenever its columns first appear, a table is what csv-stringify writes', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.array(row, { minLength: 1 }), { minLength: 1 }),
    async (blocks) => {
      const rows = blocks.flat();
      const header = [...new Set(rows.flatMap(Object.keys))].sort();
      const cells = rows.map((each) => header.map((field) => writeCell(each[field], field)));
      const options = {
        bom: true,
        record_delimiter: 'windows',
        quoted_match: /[\r\n;\t]/,
      } as const;
      const written = contentOf(() => prepareTable(blocks.map((block) => Readable.from(block))));
      expect(String(await buffer(Readable.from(written)))).toBe(
        stringify([header, ...cells], options),
      );
    },
  );
  await fc.assert(property, fuzz({ numRuns: 100, seed: 1 }));
});

test.each([1, 2, 5, 100])('lines are widened across chunks of %i bytes', async (size) => {
  const bytes = Buffer.from('a,"b,""\r\né"\r\n,\r\n');
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  const wide = await buffer(Readable.from(widened(Readable.from(chunks), [1, 30, 2])));
  const gap = ','.repeat(31);
  expect(String(wide)).toBe(`,a${gap}"b,""\r\né",,\r\n,${gap},,\r\n`);
});

test('a value that is sure to read back does, with no apostrophe', () => {
  const property = fc.property(value, fc.constantFrom(...FIELDS), (each, field) => {
    if (isSureToReadBack(each, field)) expect(readCell(String(each), field)).toBe(each);
  });
  fc.assert(property, fuzz({ numRuns: 5000, seed: 1 }));
});
