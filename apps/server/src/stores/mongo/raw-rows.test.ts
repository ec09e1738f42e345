import fc from 'fast-check';
import { Binary, BSON, Decimal128, Double, Long, ObjectId, Timestamp } from 'mongodb';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { MARK } from '../mark.ts';
import { fromRow } from './bson.ts';
import { RawRows } from './raw-rows.ts';

const name = fc.oneof(
  fc.constantFrom('a', 'ab', 'b', '', '7', 'é', '__proto__', '$ref', '$id', MARK),
  fc.stringMatching(/^[a-z]{20,30}$/),
);
const common = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', 'Ã', '©', 'é', '\0', '😀', '\uFEFF'), maxLength: 3 }),
  fc.string({ maxLength: 40 }),
  fc.double(),
  fc.integer(),
  fc.boolean(),
  fc.date({ noInvalidDate: true }),
  fc.maxSafeInteger().map((whole) => Long.fromNumber(whole)),
  fc.constantFrom(null, new ObjectId(), new Double(1)),
);
const rare = fc.constantFrom(
  '\uFFFD',
  Long.fromString('9007199254740992'),
  Long.MIN_VALUE,
  Decimal128.fromString('1.10'),
  new Binary([1]),
  new Timestamp({ t: 1, i: 1 }),
  /a/i,
);
const { fields } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: common, weight: 30 },
    rare,
    { arbitrary: fc.array(tie('value'), { maxLength: 12 }), weight: 3 },
    { arbitrary: tie('fields'), weight: 3 },
  ),
  fields: fc.array(fc.tuple(name, tie('value')), { maxLength: 5 }).map((pairs) => new Map(pairs)),
}));

/** It tells -0 from 0, and one order of fields from another. */
const exactly = (value) =>
  JSON.stringify(value, (_, inner) => (Object.is(inner, -0) ? 'minus zero' : inner));

test('rows are read as the driver and fromRow read them', () => {
  const [alone, inside] = [new RawRows(0), new RawRows(1)];
  const property = fc.property(fields, (given) => {
    const result = new Map([...given].filter(([field]) => field !== '$ref'));
    const bytes = BSON.serialize(result);
    const expected = fromRow(BSON.deserialize(bytes));
    expect(exactly(alone.read(bytes))).toBe(exactly(expected));
    const row = inside.read(BSON.serialize({ group: '7', result }));
    expect(exactly(row)).toBe(exactly({ group: '7', result: expected }));
  });
  fc.assert(property, fuzz({ numRuns: 2000 }));
});

test('text that is not UTF-8 is refused, unless the URI turns that check off', () => {
  const bytes = BSON.serialize({ term: 'fever' });
  bytes[bytes.indexOf('v')] = 0xff;
  expect(() => new RawRows(0).read(bytes)).toThrow(/UTF-8/);
  expect(new RawRows(0, false).read(bytes)).toEqual({ term: 'fe\uFFFDer' });
});
