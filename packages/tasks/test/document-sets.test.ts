import { expect, test } from 'vitest';
import {
  type DocumentSet,
  noteFilter,
  queryProblem,
  readsText,
  sortReportTypes,
} from '../src/index.ts';

const NOTES = [
  ['1', '2019-01-31T23:00:00Z', 'Nursing/other', 'MIMIC', 'prostate cores'],
  ['2', '2019-02-01', 'DS', 'MIMIC', 'chest\npain'],
  ['3', '', 'CT chest', 'AACT', 'prostate'],
].map(
  ([subject, report_date, report_type, source, report_text]) =>
    ({ subject, report_id: subject, report_date, report_type, source, report_text }) as any,
);

const taken = (...sets: DocumentSet[]) =>
  NOTES.filter(noteFilter(sets))
    .map(({ subject }) => subject)
    .join('');

test.each([
  ['source:MIMIC AND subject:2', '2'],
  ['prostate AND (cores OR biopsy)', '1'],
  ["'chest pain'", '2'],
  ['report_type:"ct chest"', '3'],
  ['subject:(1 OR 3)', '13'],
  ['subject:3 OR source:MIMIC AND pain', '23'],
  ['cores pain', '12'],
  ['prostate NOT cores', '3'],
  ['prostate -source:AACT', '1'],
  ['NOT prostate', '2'],
  ['cores OR NOT prostate', '12'],
  ['report_date:[2019-01-01 TO 2019-01-31]', '1'],
  ['report_date:{2019-01-31T23:00:00Z TO *]', '2'],
  ['*:*', '123'],
])('%s takes notes %s', (query, wanted) => expect(taken({ queries: [query] })).toBe(wanted));

test.each([
  'pros*',
  'a~2',
  '"a b"~3',
  'author:x',
  'source:%s',
  '(a',
  'a)',
  'a AND',
  '"a',
  'subject:[1 TO 2]',
  'report_date:[NOW-1DAY TO NOW]',
  'report_date:2019-02-30',
  '{!join}a',
  '('.repeat(5000),
])('refuses %.20s', (query) => expect(queryProblem(query)).toEqual(expect.any(String)));

test('a set needs all its parts, and several sets are a union', () => {
  expect(taken()).toBe('123');
  expect(taken({ reportTags: ['nurse', 'Radiology'], sources: ['mimic'] })).toBe('1');
  expect(taken({ reportTags: ['Discharge Summary'] }, { sources: ['AACT'] })).toBe('23');
  expect([readsText([{ queries: ['source:a'] }]), readsText([{ queries: ['a'] }])]).toEqual([
    false,
    true,
  ]);
});

test('sorts report types, and names the tags that match nothing', () => {
  const types = ['Physician ', 'Progress Note', 'Nursing Progress Note', 'MRI'];
  expect(sortReportTypes({ reportTags: ['Physician', 'CT'] }, types)).toEqual({
    taken: ['Physician ', 'Progress Note'],
    left: ['Nursing Progress Note', 'MRI'],
    unmatchedTypes: [],
    unmatchedTags: ['CT'],
  });
});
