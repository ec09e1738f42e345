import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as streamText } from 'node:stream/consumers';
import * as api from '@nlpql/api';
import { expect, test } from 'vitest';
import { open } from 'yauzl';
import { download, recordsOf, textOf } from '../../test/downloads.ts';
import { phenotype, serveNotes, WARD } from '../../test/notes.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { describeStores, putJob, serveStore } from '../../test/stores.ts';

const RESULTS = [
  ['Temp', '007', 'a', '2019-03-05T23:30:00-05:00', 101],
  ['Temp', '007', 'b', '2019-01-01', 98],
  ['Cough', '007', 'a', '2019-03-05T23:30:00-05:00'],
  ['Cough', '007', 'c', { $date: '2019-04-01T23:30:00-05:00' }],
  ['Cough', '007', 'd', 'unknown'],
  ['Temp', 2, 'e', null, 103],
  ['Cough', 2, 'f', null],
  ['Cough', '=1<&', 'g', '1899-12-31'],
  ['Rash', 30, 'h', '2020-01-01'],
].map(([nlpql_feature, subject, report_id, report_date, value]) => ({
  nlpql_feature,
  subject,
  report_id,
  report_date,
  value,
}));
const source = `
  define Cough: Clarity.TermFinder({});
  define broken: where Temp.value >;
  define final sick: where Temp.value > 100 AND Cough;`;

function sheetOf(path: string): Promise<string> {
  return new Promise((resolve, reject) =>
    open(path, (failure, zip) => {
      if (failure) return reject(failure);
      zip.on('entry', (entry) => {
        if (!entry.fileName.endsWith('sheet1.xml')) return;
        zip.openReadStream(entry, (error, stream) =>
          error ? reject(error) : resolve(streamText(stream)),
        );
      });
    }),
  );
}

describeStores('tables of patients', (it) => {
  async function get(format: api.ExportFormat, more: object = {}) {
    await putJob(it.store, '1', RESULTS);
    return download(it.store, '1', { source, format, ...more });
  }

  test('every patient has a line, with the days of the results in their rows', async () => {
    const { text, rows, skipped } = await get('patients');
    expect(text.split('\r\n')).toEqual([
      '\uFEFFsubject,Cough_in,Cough_rows,Cough_first_day,Cough_last_day,sick_in,sick_rows,sick_first_day,sick_last_day',
      '007,1,3,2019-03-05,2019-04-02,1,3,2019-03-05,2019-04-02',
      '2,1,1,,,1,1,,',
      '30,0,0,,,0,0,,',
      "'=1<&,1,1,1899-12-31,1899-12-31,0,0,,",
      '',
    ]);
    expect([rows, skipped]).toEqual([4, ['broken']]);
  });

  test("OMOP's table has the cohort, and says what OMOP would refuse", async () => {
    const { text, warnings } = await get('omop', { cohortId: 12 });
    expect(text).toBe(
      'cohort_definition_id,subject_id,cohort_start_date,cohort_end_date\n12,007,2019-03-05,2019-04-02\n12,2,,\n',
    );
    expect(warnings).toEqual([
      expect.stringContaining('empty for 1 patient'),
      expect.stringContaining('person_id'),
    ]);
    await expect(get('omop', { define: 'broken' })).rejects.toThrow('broken cannot run');
  });

  test('in Document context a patient has the rows of their documents', async () => {
    const { text } = await get('omop', { context: 'document' });
    expect(text.split('\n').slice(1)).toEqual(['1,007,2019-03-05,2019-03-05', '']);
  });

  test('the workbook has ids as text and days as dates', async () => {
    await putJob(it.store, '1', RESULTS);
    const { call, url } = await serveStore(it.store);
    const file = await call(api.createExport, {
      params: { job: '1' },
      body: { source, format: 'xlsx' },
    });
    const path = join(scratchFolder(), file.fileName);
    writeFileSync(path, Buffer.from(await (await fetch(url + file.url)).arrayBuffer()));
    const sheet = await sheetOf(path);
    expect(sheet).toMatch(/r="A2"[^>]*inlineStr"><is><t[^>]*>007</);
    expect(sheet).toContain('<c r="D2" s="1"><v>43529</v></c>');
    expect(sheet).toMatch(/>=1&#60;&#38;<.*>1899-12-31</);
  });

  test('any list is a download', async () => {
    await putJob(it.store, '1', RESULTS);
    const { call, url } = await serveStore(it.store);
    const where = { all: [{ leaf: 'Cough' }, { not: { leaf: 'Temp.value > 102' } }] };
    const body = { context: 'patient', where, name: 'coughing' } as const;
    const file = await call(api.createListExport, { params: { job: '1' }, body });
    expect(file).toMatchObject({ fileName: 'coughing job 1.csv', rows: 2 });
    expect(await textOf(await fetch(url + file.url))).toBe("\uFEFFsubject\r\n007\r\n'=1<&\r\n");
  });
});

describeStores('downloads from a job with notes', (it) => {
  test("they follow the file's tasks, and leave out what rests on one that was not run", async () => {
    const { put, store } = await serveNotes(it);
    await put('2', WARD);
    const file = `${phenotype('"dyspnea", "SOB"')}
      define other: Clarity.RaceFinderTask({});
      define final rest: where hasFever NOT other;`;
    const get = (format: api.ExportFormat, define?: string) =>
      download(store, '2', { source: file, format, define });
    const table = await get('patients');
    expect(table.skipped).toEqual(['other', 'rest']);
    expect(recordsOf(table.text).map(({ subject, sick_in }) => `${subject} ${sick_in}`)).toEqual([
      'p1 1',
      'p2 0',
      'p3 0',
      'p4 1',
      'p5 0',
    ]);
    for (const { text } of [
      table,
      await get('main'),
      await get('intermediate'),
      await get('json'),
    ]) {
      expect(text).not.toMatch(/\b(rest|other)(_in)?\b/);
    }
    expect((await get('omop', 'sick')).text).toContain('1,p1,2024-01-01,2024-01-04\n1,p4,');
    for (const format of ['omop', 'ids'] as const)
      await expect(get(format)).rejects.toThrow('rest cannot run');

    const { call } = await serveStore(store);
    const list = (where: api.InputOf<typeof api.createListExport>['body']['where']) =>
      call(api.createListExport, {
        params: { job: '2' },
        body: { context: 'patient', where, tasks: { source: file } },
      });
    expect((await list({ leaf: 'hasDyspnea' })).rows).toBe(3);
    await expect(list({ not: { leaf: 'other' } })).rejects.toThrow('other is not run');
  });
});
