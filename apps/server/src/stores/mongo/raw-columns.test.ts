import { idOf } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import fc from 'fast-check';
import { BSON, Long, ObjectId } from 'mongodb';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { KeyTable } from '../../key-table.ts';
import { groupsOf } from '../copy/table-builder.ts';
import { fromBson } from './bson.ts';
import { readRawGroup } from './raw-columns.ts';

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
const list = fc.oneof(
  fc.array(plain, { maxLength: 120, size: 'max' }),
  fc.array(fc.oneof(plain, fc.tuple(plain)), { maxLength: 120, size: 'max' }),
  fc.array(fc.oneof(plain, fc.tuple(plain), other)),
);

test('raw arrays give the values that the driver gives, and number ids as their texts are', () => {
  const property = fc.property(list, list, (f0, f1) => {
    const bytes = BSON.serialize({ _id: { feature: ['A'], bucket: 1 }, f0, f1 });
    const parsed = BSON.deserialize(bytes);
    const { id, columns } = readRawGroup(bytes);
    expect([id, ...columns.keys()]).toEqual([parsed._id, 'f0', 'f1']);
    const [known, met] = [new KeyTable(), []];
    for (const [name, column] of columns) {
      const values = Array.from({ length: column.length }, (_, row) => column.at(row));
      expect(values).toEqual(parsed[name].map(fromBson));
      const ids = values.map(idOf);
      for (const id of ids) if (id !== undefined && !met.includes(id)) met.push(id);
      expect([...groupsOf(column, known)]).toEqual(
        ids.map((id) => (id === undefined ? NO_GROUP : met.indexOf(id))),
      );
    }
  });
  fc.assert(property, fuzz({ numRuns: 400 }));
});

test('an id that is not UTF-8 is refused, since another might read the same', () => {
  const bytes = BSON.serialize({ f0: ['patient'] });
  bytes[bytes.indexOf('n')] = 0xff;
  const column = readRawGroup(bytes).columns.get('f0');
  expect(() => groupsOf(column, new KeyTable())).toThrow(/UTF-8/);
});
