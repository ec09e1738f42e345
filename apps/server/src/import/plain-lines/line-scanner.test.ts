import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { isSound } from '../json/parse.ts';
import { LineScanner, REFUSED } from './line-scanner.ts';

const WANTED = ['a', 'subject', 'subjecT'];
const scanner = new LineScanner(WANTED, ['never']);

function scan(text: string) {
  const bytes = Buffer.from(`${text}\n`);
  scanner.turnTo(bytes);
  const end = scanner.record(0);
  if (end === REFUSED) return undefined;
  const values = WANTED.map((_, at) =>
    scanner.starts[at]
      ? JSON.parse(bytes.toString('utf8', scanner.starts[at], scanner.ends[at]))
      : undefined,
  );
  return { text: bytes.toString('utf8', 0, end), values };
}

test.each([
  ['{}', []],
  ['{"a":1,"a":[2,{"subject":3}]}', [[2, { subject: 3 }]]],
  ['{"subject": "é\\u00e9\\"\\\\", "b": [null, true, false, -0.5, 1e-7]}', [undefined, 'éé"\\']],
])('finds the values of %s', (text, values) => {
  expect(scan(text)).toEqual({ text, values: WANTED.map((_, at) => values[at]) });
});

test.each([
  '{"never":1}',
  '{"b":{"__proto__":1}}',
  '{"\\u0061":1}',
  '{"a":9007199254740993}',
  '{"a":1e999}',
  '{"a":01}',
  '{"a":1.}',
  '{"a":-}',
  '{"a":"\t"}',
  '{"a":"\\x"}',
  '{"a":[1}}',
  '{"a":1,}',
  '{"a":NaN}',
  '{"a":"open',
  `{"a":${'['.repeat(40)}${']'.repeat(40)}}`,
])('refuses %s', (text) => {
  expect(scan(text)).toBeUndefined();
});

test('what it accepts is sound JSON with the values that it found', () => {
  const key = fc.oneof(fc.constantFrom(...WANTED, 'never', 'sobject'), fc.string());
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom('', ...'{}[]",:\\ -.e0u\té'.split('')),
  );
  const record = fc.dictionary(key, fc.jsonValue({ maxDepth: 2, stringUnit: 'grapheme' }), {
    maxKeys: 4,
  });
  let accepted = 0;
  fc.assert(
    fc.property(record, fc.array(edit, { maxLength: 2 }), (fields, edits) => {
      let text = JSON.stringify(fields);
      for (const [place, cut, added] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + cut);
      }
      const found = scan(text);
      if (!found) return;
      accepted++;
      const parsed = JSON.parse(found.text);
      expect(isSound(parsed, 1)).toBe(true);
      expect(parsed).not.toHaveProperty('never');
      expect(found.values).toEqual(WANTED.map((name) => parsed[name]));
    }),
    fuzz({ numRuns: 5000 }),
  );
  expect(accepted).toBeGreaterThan(0);
});
