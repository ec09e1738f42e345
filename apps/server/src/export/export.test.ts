import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { expect, test } from 'vitest';
import { download, recordsOf, textOf } from '../../test/downloads.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { describeStores, putJob, rowsOf, serveStore } from '../../test/stores.ts';
import { loadDemo } from '../demo/index.ts';
import { importResults } from '../import/index.ts';

const result = (nlpql_feature: string, subject: unknown, fields: object = {}) => ({
  nlpql_feature,
  subject,
  report_id: `r${JSON.stringify(subject)}`,
  ...fields,
});
const RESULTS = [
  result('Temp', '2', { value: 101, phenotype_final: true }),
  result('Temp', '10', { value: 103, units: '' }),
  result('Temp', '10', { value: 98, units: null }),
  result('Cough', '10', { term: 'cough' }),
  result('Cough', '10', { term: 'toux sèche' }),
  result('Cough', null, { term: 'nobody' }),
  result('Rash', '2', { area: 'arm', phenotype_final: 'TRUE' }),
  result('fever', '99', { value: 0 }),
  result('Unused', '2'),
];
const SOURCE = `
  define Temp: Clarity.ValueExtraction({});
  define fever: where Temp.value > 100;
  define final sick: where fever AND Cough;
  define final Rash: Clarity.TermFinder({});`;
const column = (csv: string, field: string) => recordsOf(csv).map((record) => record[field]);

describeStores('downloads', (it) => {
  async function get(format: api.ExportFormat, source = SOURCE, results: object[] = RESULTS) {
    await putJob(it.store, '1', results);
    return download(it.store, '1', { source, format });
  }

  async function importBack(csv: string, job: string) {
    const path = join(scratchFolder(), 'back.csv');
    writeFileSync(path, csv);
    await importResults(path, it.store, { job, replace: true });
  }

  test('the intermediate CSV has blocks in file order, with task results', async () => {
    const { text, rows, headers } = await get('intermediate');
    expect(column(text, 'nlpql_feature').join()).toBe(
      'Temp,Temp,Temp,fever,fever,Cough,Cough,Cough',
    );
    expect(rows).toBe(8);
    expect(new Set(column(text, 'phenotype_final'))).toEqual(new Set(['False']));
    expect(column(text, 'value').slice(0, 5)).toEqual(['101', '103', '98', '[103]', '[101]']);
    expect(text.split('\r\n')[0]).toBe(
      '\uFEFF_id,context_type,history,job_date,job_id,nlpql_feature,owner,phenotype_final,phenotype_id,pipeline_type,raw_definition_text,report_id,result_display,subject,term,units,value',
    );
    expect(headers.get('Content-Type')).toBe('text/csv; charset=utf-8');
  });

  test('the main CSV has the final defines, tasks included', async () => {
    const { text, fileName } = await get('main');
    const sick = { nlpql_feature: 'sick', subject: '10', _ids_1: '1-0000001', value: '103' };
    expect(recordsOf(text)).toMatchObject([
      { ...sick, nlpql_features_1: 'fever', _ids_2: '1-0000003', report_id_2: 'r"10"' },
      { ...sick, nlpql_features_2: 'Cough', term: 'toux sèche', phenotype_final: 'True' },
      { nlpql_feature: 'Rash', _id: '1-0000006', area: 'arm', phenotype_final: 'True' },
    ]);
    expect(fileName).toBe('job 1 main.csv');
  });

  test('an empty cohort gives a header, and a broken define is named', async () => {
    const source = 'define final a: where Temp.value > 999; define final b: where Nope;';
    expect(await get('main', source)).toMatchObject({
      text: '\uFEFF_id,job_id,nlpql_feature,report_id,subject\r\n',
      rows: 0,
      skipped: ['b'],
    });
  });

  test('ids are listed as text, and JSON has the rows', async () => {
    const results = [...RESULTS, result('Temp', '007', { value: 104 }), result('Rash', 'a\nb')];
    expect((await get('ids', SOURCE, results)).text).toBe('2\n"a\\nb"\n');
    const ids = await download(it.store, '1', { source: SOURCE, format: 'ids', define: 'fever' });
    expect(ids).toMatchObject({ text: '007\n10\n2\n', fileName: 'job 1 fever patient ids.txt' });
    const { defines } = JSON.parse((await get('json')).text);
    expect(defines[1].groups).toMatchObject([{ id: '10', rows: { length: 2 } }]);
  });

  test('a tuple is filled from the row, or else from the group', async () => {
    const source = `define fever: where Temp.value > 100;
      define final t: Tuple {t: Temp.value, f: fever.value, c: Cough.term} where fever OR Rash;`;
    expect(column((await get('main', source)).text, 'tuple')).toEqual([
      'Tuple {"t": 103, "f": 103, "c": "cough"}',
      'Tuple {"t": 101, "f": 101, "c": null}',
      'Tuple {"t": 101, "f": 101, "c": null}',
    ]);
    const { text } = await download(it.store, '1', {
      source,
      format: 'main',
      tuples: 'claritynlp',
    });
    expect(column(text, 'tuple').slice(0, 2)).toEqual([
      '"t" : "103.0" , "f" : "103.0" , "c" : "cough"',
      '"t" : "101.0" , "f" : "101.0" , "c" : "None"',
    ]);
  });

  test('formulas stay text and negative numbers stay numbers', async () => {
    const texts = ['=1+1', '+x', '-x', '@SUM(A1)', 'a;=1', 'two\nlines, "quoted"', "['x']"];
    const results = texts.map((text) => result('T', '1', { text, value: -5, '=name': 1 }));
    const source = 'define final T: Clarity.Task({});';
    const { text } = await get('main', source, results);
    expect(column(text, 'text').slice(0, 4)).toEqual(["'=1+1", "'+x", "'-x", "'@SUM(A1)"]);
    expect(text).toContain(',"a;=1",-5\r\n');
    expect(column(text, "'=name")[0]).toBe('1');
    await importBack(text, '1');
    const back = [];
    for await (const each of (await it.store.open('1')).scan('T')) back.push(each.text);
    expect(back).toEqual(texts);
  });

  test.each([
    ['demo', 'patient'],
    ['demo', 'document'],
    ['mixed', 'patient'],
  ] as const)('the intermediate CSV of the %s job imports back by %s', async (job, context) => {
    if (job === 'demo') await loadDemo(it.store, { jobId: job, patients: 150, replace: true });
    else {
      await putJob(it.store, job, [
        result('Temperature', 7, { value: '101.2', flag: 'true', n: { $numberLong: '5' } }),
        result('Temperature', ['7'], { value: [102], inserted_date: '2020-01-02T03:04:05.678Z' }),
        result('hasDyspnea', '7', { term: '', report_id: 12 }),
        result('hasFever', '7', { location: [], code: '250.00', x: { $numberDouble: '4.0' } }),
        result('Lesion', '007', { dimension_X: 20, sentence: ' =padded ' }),
      ]);
    }
    const source = `
      define hot: where Temperature.value >= 100.4;
      define both: where hot AND (hasDyspnea OR hasFever);
      define Lesion: Clarity.MeasurementFinder({});
      define Lesion: where hot NOT Lesion;
      define final result: where both OR Lesion;`;
    const request = { source, context, format: 'intermediate' } as const;
    const answer = () => rowsOf(it.store, job, source, context);
    const [{ text }, rows] = [await download(it.store, job, request), await answer()];
    expect(rows.length).toBeGreaterThan(1);

    await importBack(text, job);
    expect((await download(it.store, job, request)).text).toBe(text);
    expect(await answer()).toEqual(rows);

    const stored = [];
    for await (const each of (await it.store.open(job)).scan('both')) stored.push(each.history);
    const exported = recordsOf(text).filter((record) => record.nlpql_feature === 'both');
    expect(stored.map((history) => (history as string[][])[1]?.[0])).toEqual(
      exported.map(({ history = '' }) => /\], \['([^']+)', [^,]+, 'has/.exec(history)?.[1]),
    );
  });

  test("the reference's paths split the stored results by phenotype_final", async () => {
    await putJob(it.store, '1', RESULTS);
    const { url } = await serveStore(it.store);
    const features = async (path: string) =>
      column(await textOf(await fetch(new URL(path, url))), 'nlpql_feature').join();
    expect(await features('/job_results/1/phenotype')).toBe('Temp,Rash');
    expect(await features('/job_results/1/phenotype_intermediate')).toBe(
      'Temp,Temp,Cough,Cough,Cough,fever,Unused',
    );
    expect((await fetch(new URL('/job_results/404/phenotype', url))).status).toBe(404);
  });

  test.each([
    ['1', 'main', 'define a: where Temp;', 'The file has no final define'],
    ['1', 'main', 'define final a: where Nope;', 'No final define can run'],
    ['1', 'intermediate', '', 'The file has no define'],
    ['1', 'ids', '', 'The file defines nothing'],
    ['1', 'ids', 'define a: where Nope;', 'a cannot run'],
    ['404', 'json', '', 'There is no job 404'],
  ] as const)('job %s as %s with %j is refused', async (job, format, source, message) => {
    await putJob(it.store, '1', RESULTS);
    await expect(download(it.store, job, { source, format })).rejects.toThrow(message);
  });

  test('an address serves one download', async () => {
    await putJob(it.store, '1', RESULTS);
    const server = await serveStore(it.store);
    const body = { source: SOURCE, format: 'main', name: '../a\r\nb' } as const;
    const { url } = await server.call(api.createExport, { params: { job: '1' }, body });
    const address = new URL(url, server.url);
    const head = await fetch(address, { method: 'HEAD' });
    expect(head.headers.get('Content-Disposition')).toContain('"_a__b job 1 main.csv"');
    expect(recordsOf(await textOf(await fetch(address)))).toHaveLength(3);
    expect((await fetch(address)).status).toBe(404);
  });
});
