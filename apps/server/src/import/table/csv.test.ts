import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { imported, refusal } from '../../../test/importing.ts';
import { demoResults } from '../../demo/index.ts';
import { writeCell } from '../index.ts';

const HEADER = '_id,job_id,nlpql_feature,subject,report_id,report_date,dimension_X,sentence';
const ROWS = [
  'a,7,Lesion,007,10,2019-02-01T00:00:00Z,1.125,"Café “au lait”, 2"" wide"',
  `b,7,Lesion,8,['11'],2019-02-25T00:00:00Z,10.5,"Two\nlines"`,
] as const;
const CLEAN = `${HEADER}\n${ROWS.join('\n')}\n`;
const shared = { job_id: 7, nlpql_feature: 'Lesion' };
const EXPECTED = [
  {
    ...shared,
    _id: 'a',
    subject: '007',
    report_id: '10',
    report_date: '2019-02-01T00:00:00Z',
    dimension_X: 1.125,
    sentence: 'Café “au lait”, 2" wide',
  },
  {
    ...shared,
    _id: 'b',
    subject: '8',
    report_id: ['11'],
    report_date: '2019-02-25T00:00:00Z',
    dimension_X: 10.5,
    sentence: 'Two\nlines',
  },
];

const delimited = (delimiter: string) => CLEAN.replace(/,(?! )/g, delimiter);
const dated = (first: string, second: string) =>
  CLEAN.replace(/2019-02-01T.*?Z/, first).replace(/2019-02-25T.*?Z/, second);
const headed = (header: string) => CLEAN.replace(HEADER, header);

test.each([
  ['the clean file', CLEAN],
  ['gzip', gzipSync(CLEAN)],
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16 with tabs', iconv.encode(delimited('\t'), 'utf-16le', { addBOM: true })],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['semicolons', delimited(';')],
  ['semicolons with decimal commas', delimited(';').replaceAll('.', ',')],
  ['a separator line', `sep=;\r\n${delimited(';')}`],
  ['a space after each comma', delimited(', ')],
  ['mixed line ends and none at the end', `${HEADER}\r\n${ROWS.join('\r')}`],
  ['a title', `[Draft] "Lesions; by subject\n\n${CLEAN}`],
  ['empty rows', `${HEADER}\n\n,,,\n${ROWS.join('\n  \n')}\n,,,,,,,\n`],
  ['an empty last column', `${HEADER},\n${ROWS.join(',\n')},\n`],
  ['headers in capitals, padded', headed(HEADER.toUpperCase().replaceAll(',', ' ,'))],
  ['headers as words', headed(HEADER.replaceAll('_', ' '))],
  ['two files end to end', `${HEADER}\n${ROWS[0]}\n\uFEFF${HEADER}\n${ROWS[1]}\n`],
  ['dates with the day first', dated('01/02/2019', '25/02/2019')],
  ['dates with the month first', dated('2/1/2019 0:00', '2/25/2019 0:00')],
])('reads %s', async (_, content) => {
  const { results, leftOut } = await imported(content);
  expect({ results, leftOut }).toEqual({ results: EXPECTED, leftOut: [] });
});

test.each([
  [
    dated('01/02/2019', '02/02/2019'),
    'Line 2, column report_date: 01/02/2019 may have its month or its day first',
    { dateOrder: 'dmy' },
    { report_date: '2019-02-01T00:00:00Z' },
  ],
  [
    delimited(';').replace('10.5', '10'),
    'Line 2, column dimension_X: a number such as 1.125 may have',
    { decimalMark: 'comma' },
    { dimension_X: 1125 },
  ],
  [
    iconv.encode(CLEAN.replace('Café', 'Пятно'), 'windows-1251'),
    'give its encoding',
    { encoding: 'windows-1251' },
    { sentence: 'Пятно “au lait”, 2" wide' },
  ],
] as const)('asks about what is ambiguous (%#)', async (content, message, options, expected) => {
  expect(await refusal(content)).toContain(message);
  expect((await imported(content, options)).results[0]).toMatchObject(expected);
});

test('names the lines of rows that it leaves out or doubts', async () => {
  const { leftOut, notes } = await imported(
    `Title\n${CLEAN}\nc,7,Lesion,9,12,,1,too,many\nd,7,Lesion,9,12,,about 3,\nTotal,,,,,,11.6,\n`,
  );
  expect(leftOut).toEqual([
    { count: 1, reason: 'more cells than the header has columns', lines: [7] },
    { count: 1, reason: 'no nlpql_feature', lines: [9] },
  ]);
  expect(notes).toEqual([
    'The table starts on line 2.',
    'A cell in column dimension_X is not a plain number, and stays text (line 8).',
  ]);
});

test("gathers the main CSV's spread ids, and passes over a __proto__ column", async () => {
  const { results } = await imported(
    "nlpql_feature,subject_1,subject_2,report_id,__proto__\nA,5,5,9,{'a': 1}\n",
  );
  expect(results).toMatchObject([{ subject: ['5', '5'], report_id: '9' }]);
  expect(JSON.stringify(results)).not.toContain('proto');
});

test('a table written with writeCell reads back as it was', async () => {
  const records = [...demoResults({ results: 600 })].map((record, index) =>
    index % 3 ? record : { ...record, sentence: `=1,"\r\n${'😷é'.repeat(200)} ` },
  );
  const fields = [...new Set(records.flatMap(Object.keys))].sort();
  const rows = records.map((record: any) => fields.map((field) => writeCell(record[field], field)));
  const { results } = await imported(stringify([fields, ...rows], { bom: true }));
  const filled = (record: object) =>
    Object.fromEntries(
      Object.entries(record).filter(([, value]) => value !== null && value !== ''),
    );
  expect(results.map(filled)).toEqual(records.map(filled));
});

test.each([
  ['a header alone', `${HEADER}\n`, 'has a header but no results'],
  [
    'no subject',
    headed(HEADER.replace('subject', 'who')),
    'Line 1: the header has no subject column',
  ],
  ['no feature', headed(HEADER.replace('nlpql_', '')), 'has no nlpql_feature column'],
  ['a column twice', headed(`${HEADER},sentence`), 'two columns named sentence'],
  ['a cut row', `${CLEAN}c,7,Lesion,19`, 'cut short: the row on line 5 has 4 of 8 cells'],
  ['a cut cell', CLEAN.slice(0, -4), 'the row on line 3 opens a quote that never closes'],
  [
    'a rounded id',
    CLEAN.replace('007', '1.23457E+15'),
    'Line 2, column subject: a spreadsheet has',
  ],
  [
    'a huge row',
    `${CLEAN}"${'x'.repeat(9e6)}`,
    'Line 5: a record is larger than the limit of 8 MB',
  ],
  ['too many columns', `${HEADER}${','.repeat(20_000)}\n${ROWS[0]}\n`, 'limit of 16,384 columns'],
])('refuses %s', async (_, content, message) => {
  expect(await refusal(content)).toContain(message);
});

test('names an unknown encoding', async () => {
  expect(await refusal(CLEAN, { encoding: 'latin-99' })).toContain('"latin-99" is not an encoding');
});
