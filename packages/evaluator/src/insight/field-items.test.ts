import { expect, test } from 'vitest';
import { findingOf } from './finding.ts';
import { passagesOf } from './passages.ts';

test('a final row of a main CSV shows what it spreads over numbered fields', () => {
  const spread = (field: string, ...items: unknown[]) =>
    Object.fromEntries([
      [field, null],
      ...[...items, null].map((item, n) => [`${field}_${n + 1}`, item]),
    ]);
  const row = {
    _id: 'a',
    ...spread('subject', '7', '7'),
    ...spread('report_id', '10', '11'),
    ...spread('report_date', '2019-02-16T23:30:00-05:00', '2019-03-01T00:00:00Z'),
    ...spread('report_type', 'Nursing', 'Radiology'),
    ...spread('sentence', 'Has a fever.', 'SOB, then SOB.'),
    ...spread('term', 'fever', 'sob'),
    ...spread('start', 6, 10),
    ...spread('end', 11, 13),
    ...spread('value', 101.2),
  };
  expect(passagesOf(row)).toEqual([
    { before: 'Has a ', match: 'fever', after: '.' },
    { before: 'SOB, then ', match: 'SOB', after: '.' },
  ]);
  expect(findingOf(row)).toMatchObject({
    subject: '7',
    reportId: '10, 11',
    date: { time: Date.UTC(2019, 1, 16, 23, 30) },
    noteType: 'Nursing, Radiology',
    value: '101.2',
  });
});
