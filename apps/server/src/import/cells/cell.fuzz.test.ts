import { idOf, isFilled, numberOf } from '@nlpql/evaluator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { readCell, writeCell } from './cell.ts';

const settings = fuzz({ numRuns: 3000 });

const PIECES = [
  ...`[ ] { } ( ) , : ' ' " \\ = + - @ . 0 1 12 345 e E+ − １ True none None nan #N/A`.split(' '),
  ...String.raw`\x \u00 \U0011 datetime.datetime( ObjectId( tzinfo= __proto__`.split(' '),
  ...' |\t|\r|\n|\u00A0|2019-02-16|1/2/2019|T00:00:00Z|aaaaaaaaaaaaaaaaaaaaaaaa'.split('|'),
];
const text = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }) },
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' }),
  fc.string({ unit: 'binary' }),
);
const field = fc.constantFrom(
  'value',
  'sentence',
  'term',
  'subject',
  '_id',
  'report_date',
  'job_date',
);
const number = fc
  .double({ noNaN: true, min: -9e15, max: 9e15 })
  .map((value) => (value === 0 ? 0 : value));
const date = fc
  .date({ noInvalidDate: true, min: new Date('0001-01-01'), max: new Date('9999-01-01') })
  .map((value) => ({ $date: value.toISOString() }));
const { list } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    text,
    number,
    date,
    fc.constantFrom(null, true),
    tie('list'),
    tie('dict'),
  ),
  list: fc.array(tie('item'), { maxLength: 4 }),
  dict: fc.dictionary(
    text.filter((key) => key !== '__proto__'),
    tie('item'),
    { maxKeys: 3, noNullPrototype: true },
  ),
}));

test('any cell reads as plain JSON data', () => {
  const damaged = fc.tuple(list, fc.nat(80), text).map(([value, at, junk]) => {
    const cell = writeCell(value);
    return cell.slice(0, at) + junk + cell.slice(at + 1);
  });
  const property = fc.property(fc.oneof(text, damaged), field, (cell, name) => {
    const value = readCell(cell, name);
    const copy: unknown = JSON.parse(JSON.stringify(value));
    expect(writeCell(copy, name)).toBe(writeCell(value, name));
  });
  fc.assert(property, settings);
});

test('lists, dicts and numbers come back as they were', () => {
  const property = fc.property(fc.oneof(list, number), (value) => {
    expect(readCell(writeCell(value, 'value'), 'value')).toEqual(value);
  });
  fc.assert(property, settings);
});

test('text is never a formula, and comes back as itself or as the value that it spells', () => {
  const property = fc.property(text.filter(isFilled), field, (value, name) => {
    const cell = writeCell(value, name);
    expect(cell).not.toMatch(/^(?:[\t\r]|\s*[=+\-@])/);
    const back: any = readCell(cell, name);
    if (name === 'value' && typeof back === 'number') expect(back).toBe(numberOf(value));
    else if (name === 'value' && typeof back === 'boolean')
      expect(`${back}`).toBe(value.toLowerCase());
    else if (name === '_id') expect(idOf(back)).toBe(value);
    else if (name === 'job_date' && back?.$date) expect(value).toMatch(/^\d{4}-/);
    else expect(back).toBe(value);
  });
  fc.assert(property, settings);
});
