import { idOf, single } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import fc from 'fast-check';
import { BSON, Long, ObjectId } from 'mongodb';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { KeyTable } from '../../key-table.ts';
import { groupsOf } from '../copy/table-builder.ts';
import { fromBson } from './bson.ts';
import { readColumns } from './raw-columns.ts';

const plain = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', '7', '\0', '\x7f', 'é', '😀', '\uFFFD'), maxLength: 3 }),
  fc.string({ minLength: 200, maxLength: 300 }),
  fc.double(),
  fc.integer(),
  fc.constantFrom(null, 7),
);
const other = fc.constantFrom(
  true,
  [],
  ['7', '7'],
  [null, 7],
  [['7']],
  [true],
  new Date(0),
  new ObjectId(),
  Long.fromNumber(7),
);
const cell = fc.oneof(
  { weight: 8, arbitrary: plain },
  { weight: 3, arbitrary: fc.tuple(plain) },
  { weight: 1, arbitrary: other },
);
const feature = fc.constantFrom('ab', 'bb', ['ab'], 'é', '', '7', 7, ['ab', 'bb'], [['ab']], null);
const rows = fc.array(fc.record({ id: cell, feature, ids: cell }, { requiredKeys: [] }), {
  maxLength: 120,
  size: 'max',
});

test("raw rows give each feature the driver's values, and number ids as their texts are", () => {
  const fields = ['id', 'ids', 'id', 'feature', 'constructor'];
  const property = fc.property(rows, (given) => {
    const bytes = Buffer.from(BSON.serialize(Object.fromEntries(given.entries())));
    const expected = new Map();
    for (const row of Object.values(BSON.deserialize(bytes))) {
      const name = typeof single(row.feature) === 'string' ? single(row.feature) : undefined;
      expected.set(name, [...(expected.get(name) ?? []), new Map(Object.entries(row))]);
    }
    const batches = readColumns(bytes, 'feature', fields);
    expect(batches.map((batch) => batch.feature)).toEqual([...expected.keys()]);
    const [known, met] = [new KeyTable(), []];
    for (const batch of batches) {
      for (const [field, column] of batch.columns.entries()) {
        const values = Array.from({ length: column.length }, (_, row) => column.at(row));
        expect(values).toEqual(
          expected.get(batch.feature).map((row) => fromBson(row.get(fields[field]) ?? null)),
        );
        const ids = values.map(idOf);
        for (const id of ids) if (id !== undefined && !met.includes(id)) met.push(id);
        expect([...groupsOf(column, known)]).toEqual(
          ids.map((id) => (id === undefined ? NO_GROUP : met.indexOf(id))),
        );
      }
    }
  });
  fc.assert(property, fuzz({ numRuns: 400 }));
});

test('an id that is not UTF-8 is refused, since another might read the same', () => {
  const bytes = Buffer.from(BSON.serialize({ 0: { id: 'patient' } }));
  bytes[bytes.indexOf('n')] = 0xff;
  const [{ columns }] = readColumns(bytes, 'feature', ['id']);
  expect(() => groupsOf(columns[0], new KeyTable())).toThrow(/UTF-8/);
});
