/** Files as R, pandas, Excel and MongoDB's tools write them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BSON, Decimal128, Long, ObjectId } from 'mongodb';
import { describe, expect, test } from 'vitest';
import { imported, jsonLines, refusal } from '../../test/importing.ts';
import { MemorySink } from '../../test/memory-sink.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { importResults } from './index.ts';

const quoted = (cell: string) => (/[,"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** A table with one column under test. */
function table(field: string, cells: string[], delimiter = ',') {
  const other = field === 'subject' ? 'report_id' : 'subject';
  const rows = cells.map((cell, n) => ['A', n + 1, delimiter === ',' ? quoted(cell) : cell]);
  return [['nlpql_feature', other, field], ...rows]
    .map((row) => `${row.join(delimiter)}\n`)
    .join('');
}
const json = (field: string, values: unknown[]) =>
  jsonLines(
    values.map((value) => ({ nlpql_feature: 'A', subject: 's', report_id: 'r', [field]: value })),
  );
const column = async (content: string | Buffer, field: string) =>
  (await imported(content)).results.map((result) => result[field]);

test.each([
  'code',
  'dx_code',
  'ICD9',
  'icd10cm',
  'NDC',
  'loincCode',
  'Diagnosis Code',
  'cpt_2',
  'concept_code',
])('the column %s keeps the spelling of codes', async (field) => {
  const codes = ['042', '345.10', '250.0', '1.250', '12E3', 'V58.69'];
  expect(await column(table(field, codes), field)).toEqual(codes);
});

test('elsewhere a leading zero, or a formula of text, keeps a cell as text', async () => {
  const cells = ['008.45', '8.45', '="345.10"'];
  expect(await column(table('value', cells), 'value')).toEqual(['008.45', 8.45, '345.10']);
});

describe.each([
  ['a table', (values: string[]) => table('subject', values)],
  ['JSON', (values: string[]) => json('subject', values)],
])('ids in %s', (_, file) => {
  test('what stands for a missing id is none', async () => {
    const missing =
      String.raw`NA <NA> \N . nan NaN NaT None (null) NULL [NULL] N/A #N/A #REF! - ? undefined NA_character_`.split(
        ' ',
      );
    const { results, jobs } = await imported(file([...missing, 'Nan1', 'NAB']));
    expect(results.map(({ subject }) => subject)).toEqual([
      ...missing.map(() => null),
      'Nan1',
      'NAB',
    ]);
    expect(jobs[0]?.patients).toBe(2);
  });

  test.each([
    ['19054.000 19054.0 731.000 00731.0 ="00731" 1.10', '19054 19054 731 00731 00731 1.10'],
    ['3e3 1e+05 1.5e+07 12e3 1e+15 NA 7', '3000 100000 15000000 12000 1000000000000000  7'],
    ['3e3 1e+05 7 a41', '3e3 1e+05 7 a41'],
    ['3E3 12e45 7', '3E3 12e45 7'],
  ])('%s', async (ids, expected) => {
    expect((await column(file(ids.split(' ')), 'subject')).join(' ')).toBe(expected);
  });

  test.each(['1.23457E+15', '1.23457e+15', '1.23457e+06', '1E+11'])('%s is refused', async (id) => {
    expect(await refusal(file(['7', id]))).toContain('Line');
    expect(await refusal(file(['7', id]))).toContain('has rounded this id');
  });
});

test('the ids in a list follow the same rules', async () => {
  expect(await column(table('subject', ["['19054.0']", "['nan']"]), 'subject')).toEqual([
    ['19054'],
    [null],
  ]);
});

test('a bare NA is null in any column, and one in quotes is text', async () => {
  const rows = `A,1,NA,NA,NA,\\N\nA,2,"NA","NA",\\N,"a,""NA"",b"\nA,"NA",Na,1,,"NA"`;
  const { results } = await imported(
    `nlpql_feature,subject,term,value,report_date,sentence\n${rows}`,
  );
  expect(results).toMatchObject([
    { term: null, value: null, report_date: null, sentence: null },
    { term: 'NA', value: 'NA', report_date: null, sentence: 'a,"NA",b' },
    { subject: null, term: 'Na', sentence: 'NA' },
  ]);
});

test('a last row of totals, and a footer, make no patient and no feature', async () => {
  const rows = 'nlpql_feature,subject,value\nA,1,5\nA,2,6\n';
  const { jobs, leftOut } = await imported(`${rows}Total,3,11\n(2 rows)\n`);
  expect(jobs).toMatchObject([{ patients: 2, features: [{ name: 'A' }] }]);
  expect(leftOut.map(({ lines }) => lines)).toEqual([[5], [4]]);
  expect(await column(`${rows}Total,1,5\nTotal,2,6\n`, 'value')).toEqual([5, 6, 5, 6]);
});

test('spaces after a closing quote are no part of the cell', async () => {
  expect(await column('"nlpql_feature","subject" \n"A","7" \n', 'subject')).toEqual(['7']);
});

describe("R's write.table", () => {
  const lines = ['"nlpql_feature" "subject" "sentence"', '"1" "T" 7 "a \\"b\\" c"', '"2" "T" 8 NA'];
  test.each([' ', '\t', ',', ';'])('with the separator %j', async (separator) => {
    const text = lines
      .map((line) => `${line.replace(/(?<=["\d]) (?=["\dN])/g, separator)}\n`)
      .join('');
    const { results, notes } = await imported(text);
    expect(results).toMatchObject([
      { nlpql_feature: 'T', subject: '7', sentence: 'a "b" c' },
      { nlpql_feature: 'T', subject: '8', sentence: null },
    ]);
    expect(notes[0]).toContain("R's row name");
  });

  test('the last cell may be empty in the first rows', async () => {
    const text = 'nlpql_feature,subject,value\n1,T,7,\n2,T,8,5\n';
    expect(await column(text, 'subject')).toEqual(['7', '8']);
  });

  test('a trailing separator, or a stray one in every row, makes no row names', async () => {
    expect(await column('nlpql_feature,subject,value\nT,7,1,\nU,8,5,\n', 'subject')).toEqual([
      '7',
      '8',
    ]);
    expect(await refusal('nlpql_feature,subject,value\nT,7,101,5\nT,8,98,6\n')).toContain(
      'more cells',
    );
  });
});

describe.each([',', ';', '\t'])('thousands, with the separator %j', (delimiter) => {
  test.each([
    ['1.250 15.000,5', [1250, 15000.5]],
    ['1.250 98,6', [1250, 98.6]],
    ['1.250 98.6', [1.25, 98.6]],
    ['1,250 98,6', [1.25, 98.6]],
    ['1,250 15,000.5', [1250, 15000.5]],
  ])('%s', async (cells, values) => {
    expect(await column(table('value', cells.split(' '), delimiter), 'value')).toEqual(values);
  });

  test('a column that shows both marks is asked about', async () => {
    const refused = imported(table('value', ['1.250', '98,6', '98.6'], delimiter));
    await expect(refused).rejects.toMatchObject({
      detail: {
        cause: 'needs-option',
        option: 'decimalMark',
        question: expect.not.stringContaining('--'),
      },
    });
  });
});

test("a number follows its own column before the table's others", async () => {
  const text = 'nlpql_feature;subject;value;start\nA;1;1.250;1.5\nA;2;2,5;2\n';
  expect(await column(text, 'value')).toEqual([1250, 2.5]);
});

test.each([
  ['value[0],value[1],value[2]', '1,2,', { value: [1, 2] }],
  ['value.0,value.1', '101.5,', { value: [101.5] }],
  ['value,value[0]', ',5', { value: [5] }],
  ['value,value[0]', '4,5', { value: 4, 'value[0]': 5 }],
  ['value,value.1', '4,5', { value: 4, 'value.1': 5 }],
  ['report_id[0],code.0', '007,345.10', { report_id: ['007'], code: ['345.10'] }],
  [
    'result_display.date,result_display.start[0]',
    'x,3',
    { result_display: { date: 'x', start: [3] } },
  ],
  [
    'history[0].operator,history.1.operator',
    'AND,OR',
    { history: [{ operator: 'AND' }, { operator: 'OR' }] },
  ],
  ['_id.$oid', '123456789012345678901234', { _id: { $oid: '123456789012345678901234' } }],
  ['a.__proto__.b,constructor.name', '1,2', { 'a.__proto__.b': 1, constructor: { name: 2 } }],
])('joins the columns %s', async (header, cells, fields) => {
  const { results } = await imported(`nlpql_feature,subject[0],${header}\nA,1,${cells}\n`);
  expect(results).toEqual([
    { _id: expect.anything(), job_id: 'ward-3', nlpql_feature: 'A', subject: ['1'], ...fields },
  ]);
});

describe('pandas', () => {
  const columns = ['nlpql_feature', 'subject', 'report_date', 'sentence'];
  const orients = (length: number) => {
    const data = Array.from({ length }, (_, n) => ['T', n, 1550275200000, 'x'.repeat(900)]);
    const records = data.map((row) => Object.fromEntries(columns.map((name, n) => [name, row[n]])));
    const byColumn = (wrap: (cells: unknown[]) => unknown) =>
      Object.fromEntries(columns.map((name, n) => [name, wrap(data.map((row) => row[n]))]));
    return {
      records,
      columns: byColumn((cells) => Object.fromEntries(cells.entries())),
      list: byColumn((cells) => cells),
      index: Object.fromEntries(records.entries()),
      split: { columns, index: [...data.keys()], data },
      table: {
        schema: { fields: columns.map((name) => ({ name })), primaryKey: ['index'] },
        data: records,
      },
    };
  };
  const cases = [
    ...Object.entries(orients(12)).map(([name, value]) => [name, 12, value] as const),
    ...Object.entries(orients(10_000))
      .filter(([name]) => ['columns', 'index', 'split'].includes(name))
      .map(([name, value]) => [name, 10_000, value] as const),
  ];
  test.each(cases)('orient %s, with %i rows', async (_, length, value) => {
    const { results, leftOut } = await imported(JSON.stringify(value));
    expect(leftOut).toEqual([]);
    expect(results.map(({ subject }) => subject)).toEqual([...Array(length).keys()]);
    expect(results[11]).toMatchObject({ nlpql_feature: 'T', report_date: '2019-02-16T00:00:00Z' });
  });
});

describe('shell output', () => {
  const mongosh = `nlp> db.phenotype_results.find()
[
  {
    _id: ObjectId('5c2eb55831ab5b05db350001'),
    job_id: Long('1'), nlpql_feature: 'T', subject: '1', 'odd-key': undefined,
    inserted_date: ISODate('2019-01-04T00:12:40.118Z'),
    value: [ Decimal128('101.5'), -1e-7 ],
    sentence: 'It said "a: {b}" // /* \\x07\\n' +
      "and it's " +
      \`'all' "of it"\`,
    term: 'x'
  },
  { nlpql_feature: 'T', subject: 'NA', report_id: 'r' }
]
nlp> `;

  test('mongosh', async () => {
    const { results, notes } = await imported(mongosh);
    expect(results[0]).toEqual({
      _id: { $oid: '5c2eb55831ab5b05db350001' },
      job_id: 1,
      nlpql_feature: 'T',
      subject: '1',
      'odd-key': null,
      inserted_date: { $date: '2019-01-04T00:12:40.118Z' },
      value: [{ $numberDecimal: '101.5' }, -1e-7],
      sentence: `It said "a: {b}" // /* \x07\nand it's 'all' "of it"`,
      term: 'x',
    });
    expect(notes[0]).toContain('no id (line 13)');
  });

  test('Robo 3T', async () => {
    const one = (n: number) =>
      `/* ${n} */\r\n{\r\n    "nlpql_feature" : "T",\r\n    "subject" : NumberLong(${n}),\r\n    "term" : "/* 9 */"\r\n}\r\n\r\n`;
    expect(await column(one(1) + one(2), 'term')).toEqual(['/* 9 */', '/* 9 */']);
  });

  test.each([
    mongosh.replace(/nlp> $/, 'Type "it" for more\n'),
    mongosh.replace('\n]', ',\n  ... 20 more items\n]'),
    mongosh.replace("'x'", '[Object]'),
  ])('what the shell cut short is refused (%#)', async (text) => {
    expect(await refusal(text)).toContain('printed only part of the data');
  });
});

test.each([
  ['2019-02-16T23:30:00-05:00', '2019-02-16T23:30:00-05:00'],
  ['2/16/2019 11:30 PM -0500', '2019-02-16T23:30:00-05:00'],
  ['Sat Feb 16 2019 23:30:00 GMT-0500 (Eastern Standard Time)', '2019-02-16T23:30:00-05:00'],
  ['Sat Feb 16 23:30:00 EST 2019', '2019-02-16T23:30:00Z'],
  ['20190216233000-0500', '2019-02-16T23:30:00-05:00'],
  ['16FEB2019:23:30:00', '2019-02-16T23:30:00Z'],
  ['16-FEB-19 11.30.00.000000 PM', '2019-02-16T23:30:00Z'],
  ['2019/2/16', '2019-02-16T00:00:00Z'],
  [20190216, '2019-02-16T00:00:00Z'],
  [43512, '2019-02-16T00:00:00Z'],
  [1550275200000, '2019-02-16T00:00:00Z'],
  [1550275200, '2019-02-16T00:00:00Z'],
  [31536000000, '1971-01-01T00:00:00Z'],
  [-315619200000, '1960-01-01T00:00:00Z'],
  [5680281600000, '2150-01-01T00:00:00Z'],
  ['unknown', 'unknown'],
])('the date %j reads alike in a table and in JSON', async (date, iso) => {
  expect(await column(table('report_date', [String(date)]), 'report_date')).toEqual([iso]);
  expect(await column(json('report_date', [date]), 'report_date')).toEqual([iso]);
});

test("in JSON too, 01/02/2024 follows the file's other dates or is asked about", async () => {
  const dates = await column(json('report_date_1', ['01/02/2024', '25/02/2024']), 'report_date_1');
  expect(dates).toEqual(['2024-02-01T00:00:00Z', '2024-02-25T00:00:00Z']);
  expect(await refusal(json('report_date', ['01/02/2024']))).toContain('--date-order');
});

test('a paged reply, and the record of a Tuple, leave no result out', async () => {
  const results = [
    { job_id: 1, nlpql_feature: 'A', subject: '1', report_id: 'r' },
    { job_id: 1, nlpql_feature: 'tuple_definition', define_text: 'B', tuple_string: '{}' },
  ];
  const page = { count: 2, columns: ['subject'], results, links: [{ next: 'x' }], no_more: true };
  const { jobs, leftOut, notes } = await imported(JSON.stringify(page));
  expect([jobs[0]?.features, leftOut]).toEqual([[{ name: 'A', count: 1 }], []]);
  expect(notes.join()).not.toContain('no single');
  const withStrays = JSON.stringify({ A: [null, { subject: '1' }, { x: 1 }] });
  expect((await imported(withStrays)).leftOut.map(({ count }) => count)).toEqual([1, 1]);
});

describe('mongodump', () => {
  const _id = (n: number) => ObjectId.createFromTime(n);
  const documents = Array.from({ length: 400 }, (_, n) =>
    BSON.serialize({
      _id: _id(n),
      job_id: Long.fromInt(7),
      nlpql_feature: 'A',
      subject: Long.fromString('9007199254740993'),
      report_id: 'r',
      value: Decimal128.fromString('1.5'),
      report_date: new Date(0),
      sentence: 'é'.repeat(n === 9 ? 200_000 : n),
    }),
  );
  const dump = Buffer.concat(documents);

  test.each([
    ['.bson', dump],
    ['.bson.gz', gzipSync(dump)],
  ])('%s', async (_, content) => {
    const { format, results } = await imported(content);
    expect([format, results.length]).toEqual(['bson', 400]);
    expect(results[2]).toEqual({
      _id: { $oid: results[2]._id.$oid.replace(/^.{8}/, '00000002') },
      job_id: 7,
      nlpql_feature: 'A',
      subject: { $numberLong: '9007199254740993' },
      report_id: 'r',
      value: { $numberDecimal: '1.5' },
      report_date: { $date: '1970-01-01T00:00:00Z' },
      sentence: 'éé',
    });
  });

  test('a dump that is cut short is refused', async () => {
    expect(await refusal(dump.subarray(0, -3))).toContain('damaged at its document 400');
  });
});

describe('several files', () => {
  const paths = (...contents: string[]) =>
    contents.map((content, n) => {
      const path = join(scratchFolder(), `${'abc'[n]}.csv`);
      writeFileSync(path, content);
      return path;
    });
  const main = 'nlpql_feature,subject_1,subject_2\nBoth,1,1\n,2,2\n';

  test('make one job, and each remark names its file', async () => {
    const sink = new MemorySink();
    const summary = await importResults(paths(table('job_id', ['7']), main), sink);
    expect(sink.jobs.get('7')?.map(({ nlpql_feature }) => nlpql_feature)).toEqual(['A', 'Both']);
    expect(summary.leftOut).toEqual([
      { reason: 'no nlpql_feature', count: 1, lines: [3], files: ['b.csv'] },
    ]);
    expect(summary.notes).toContain('A result had no job_id and went to job 7 (line 2 of b.csv).');
  });

  test('are stored together or not at all', async () => {
    const sink = new MemorySink();
    const importing = importResults(paths(table('job_id', ['7']), `${main}A,"1`), sink);
    await expect(importing).rejects.toThrow(/^b.csv: The file is cut short/);
    expect([sink.jobs.size, sink.open]).toEqual([0, 0]);
  });
});
