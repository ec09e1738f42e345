import fc from 'fast-check';
import { BSON } from 'mongodb';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { toBson } from './bson.ts';
import { RowEncoder } from './row-encoder.ts';

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', 'é', '\0', '😀', '\ud800'), maxLength: 3 }),
  fc.string({ maxLength: 80, size: 'max' }),
);
const common = fc.oneof(
  text,
  fc.double(),
  fc.integer(),
  fc.boolean(),
  fc.constantFrom(null, -0, 2 ** 31, -(2 ** 31), { $oid: '5c2e9e3431ab5b05db3430e1' }),
  fc
    .date({ min: new Date('0000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
    .map((date) => ({ $date: date.toISOString() })),
);
const rare = fc.constantFrom(
  undefined,
  { $oid: 'no id' },
  { $date: '2020-13-01T00:00:00Z' },
  { $date: { $numberLong: '5' } },
  { $numberLong: '7' },
  { $other: 1 },
);
const name = fc.constantFrom('a', '', '7', 'é', '__proto__', '_bsontype', 'x'.repeat(40));
const rowsOf = (scalar) =>
  fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('value'), { maxLength: 12 }), tie('row')),
    row: fc.array(fc.tuple(name, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
  })).row;

const byDriver = (row) => BSON.serialize(toBson(row), { ignoreUndefined: false }).toString('hex');

test('rows of the common types get the bytes that the driver gives them', () => {
  const encoder = new RowEncoder();
  const property = fc.property(rowsOf(common), (row) => {
    expect(encoder.encode(row)?.toString('hex')).toBe(byDriver(row));
  });
  fc.assert(property, fuzz({ numRuns: 1000 }));
});

test('a row with a rare value, or a name that BSON cannot hold, is left to the driver', () => {
  const encoder = new RowEncoder();
  const property = fc.property(rowsOf(common), rare, (row, value) => {
    expect(encoder.encode({ ...row, last: [{ value }] })).toBeUndefined();
  });
  fc.assert(property, fuzz());
  expect(encoder.encode({ 'a\0b': 1 })).toBeUndefined();
});

test('large rows are left too, and no row spoils the bytes of an earlier one', () => {
  const encoder = new RowEncoder();
  const rows = Array.from({ length: 300 }, (_, i) =>
    i % 2 === 0
      ? { text: 'é'.repeat(i * 100) }
      : { list: Array.from({ length: i * 25 }, () => i + 0.5) },
  );
  const encoded = rows.map((row) => encoder.encode(row));
  expect(encoded.filter(Boolean).length).toBeGreaterThan(150);
  expect(encoded.slice(-2)).toEqual([undefined, undefined]);
  const spoiled = encoded.filter(
    (bytes, i) => bytes && bytes.toString('hex') !== byDriver(rows[i]),
  );
  expect(spoiled).toEqual([]);
});
