import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { imported, jsonLines, refusal } from '../../../test/importing.ts';
import { demoResults } from '../../demo/index.ts';
import { Remarks } from '../remarks.ts';
import { RESULTS_SHAPE } from '../result-readers/from-json.ts';
import { JsonSplitter } from './splitter.ts';

const records = [...demoResults({ results: 400 })].map((record, index) =>
  index % 2 ? record : { ...record, term: '"}] \\ {[ é 😷'.repeat(20) },
);
const lines = jsonLines(records);
const pretty = (value: unknown) => JSON.stringify(value, null, '\t');
const one = (fields: string) => `{"job_id":1,"nlpql_feature":"A","subject":"s",${fields}}`;

test.each([
  ['lines', lines],
  ['lines with CRLF and blank lines', lines.replaceAll('\n', '\r\n\r\n')],
  ['an array on one line', JSON.stringify(records)],
  ['an array with a result a line', `[\n${lines.trim().replaceAll('\n', ',\n')}\n]`],
  ['an indented array', pretty(records)],
  ['objects one after another', records.map(pretty).join('\n')],
  ['objects with nothing between', lines.replaceAll('\n', '')],
  ['{results}', JSON.stringify({ ok: true, about: { n: 1 }, results: records, end: null })],
  ['[{results}]', pretty([{ results: records.slice(0, 9) }, { results: records.slice(9) }])],
  ['{featureName}', pretty({ first: records.slice(0, 9), none: [], rest: records.slice(9) })],
  ['gzip', gzipSync(lines)],
  ['UTF-8 with a mark', `\uFEFF${lines}`],
  ['UTF-16', Buffer.from(`\uFEFF${lines}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(lines, 'utf16le').swap16()],
])('reads %s', async (_, content) => {
  const { results, leftOut, notes } = await imported(content);
  expect({ results, leftOut, notes }).toEqual({ results: records, leftOut: [], notes: [] });
});

test('streams a wrapper that is larger than one result may be', async () => {
  const many = [...demoResults({ results: 20_000 })];
  const { results } = await imported(JSON.stringify({ data: { results: many } }));
  expect(jsonLines(results) === jsonLines(many)).toBe(true);
});

test('gives the same results and lines wherever the text is cut', () => {
  const [a, b, c] = records;
  const text = `${jsonLines([a])}[${pretty({ n: 12.5, results: [b] })}, null]\n${pretty(c)}`;
  const read = (cuts: number[]) => {
    const splitter = new JsonSplitter(RESULTS_SHAPE, new Remarks());
    const ends = [...cuts.sort((x, y) => x - y), text.length];
    const pieces = ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end));
    return [...pieces.flatMap((piece) => splitter.push(piece)), ...splitter.push('', true)];
  };
  const whole = read([]);
  expect(whole.map(({ result }) => result)).toEqual([a, b, c]);
  expect(whole.slice(0, 2).map(({ line }) => line)).toEqual([1, 5]);
  const anywhere = fc.array(fc.nat(text.length), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(anywhere, (cuts) => {
      expect(read(cuts)).toEqual(whole);
    }),
    fuzz({ seed: 1 }),
  );
});

test.each([
  ['"report_id":9007199254740993', { report_id: '9007199254740993' }],
  ['"report_id":[9007199254740993],"value":1.5', { report_id: ['9007199254740993'], value: 1.5 }],
  ['"value":NaN,"text":"NaN"', { value: { $numberDouble: 'NaN' }, text: 'NaN' }],
  ['"value":1e999', { value: { $numberDouble: 'Infinity' } }],
  ['"job_id":{"$numberInt":"7"},"n":{"$numberLong":"5"}', { job_id: 7, n: { $numberLong: '5' } }],
  ['"_id":ObjectId("5c2e9e3431ab5b05db3430e1")', { _id: { $oid: '5c2e9e3431ab5b05db3430e1' } }],
  ['"nlpql_feature":["B"]', { nlpql_feature: 'B' }],
  ['"sentence":"[1]"', { sentence: '[1]' }],
  [
    `"job_id":"7","report_id":"['007']","value":"[17.0]","term":"[sic"`,
    { job_id: 7, report_id: ['007'], value: [17], term: '[sic' },
  ],
])('reads %s', async (fields, expected) => {
  expect((await imported(one(fields))).results).toMatchObject([expected]);
});

test("a wrapper's key names the feature of results that have none", async () => {
  const { jobs, leftOut } = await imported('{"hasRash":[{"subject":"1"}],"errors":[{"code":1}]}');
  expect(jobs[0]?.features).toEqual([{ name: 'hasRash', count: 1 }]);
  expect(leftOut).toEqual([]);
});

test('reads a text of millions of escapes beside a value that needs mending', async () => {
  const { results } = await imported(one(`"value":NaN,"text":"${'\\n'.repeat(4e6)}"`));
  expect(results[0].text).toHaveLength(4e6);
});

test('drops __proto__ keys', async () => {
  const { results } = await imported(one('"__proto__":{"a":1},"b":[{"\\u005f_proto__":{"c":1}}]'));
  expect(JSON.stringify(results)).not.toContain('proto');
  expect(results[0].b).toEqual([{}]);
});

test.each([
  ['a cut line', lines.slice(0, -20), 'cut short: the JSON that starts on line 400 does not end'],
  ['a cut array', `\n[${one('"a":1')},`, 'cut short: the JSON that starts on line 2 does not end'],
  ['a cut gzip', gzipSync(lines).subarray(0, 5000), 'gzip file is cut short'],
  ['a bad line', `${lines}${one('"a":secret')}\n${lines}`, 'Line 401 is not valid JSON.'],
  ['a slip inside a result', `\n{\n"a": 1\n"b": 2}`, 'Line 4 is not valid JSON.'],
  ['words between results', `${lines}exported 400 records`, 'Line 401 is not valid JSON.'],
  ['an empty array', '[]', 'holds no results'],
  ['an empty wrapper', '{"results":[]}', 'holds no results'],
  ['other objects', '{"a":1}', 'Left out: 1 (no nlpql_feature), first on line 1'],
  ['results with no ids', '{"nlpql_feature":"A"}', 'has a subject or a report_id'],
  ['deep values', one(`"a":${'['.repeat(1e5)}${']'.repeat(1e5)}`), 'limit of 64 levels'],
  ['deep lists', '['.repeat(1e5), 'limit of 64 levels'],
  [
    'a huge text',
    one(`"a":"${'x'.repeat(9e6)}"`),
    'Line 1: a record is larger than the limit of 8 MB',
  ],
  ['a huge result', one(`"a":"${'x'.repeat(5e6)}","b":"${'x'.repeat(5e6)}"`), 'limit of 8 MB'],
  ['a gzip bomb', gzipSync(`[${' '.repeat(4e7)}`), 'limit of 250 times its size'],
])('refuses %s', async (_, content, message) => {
  expect(await refusal(content)).toContain(message);
});
