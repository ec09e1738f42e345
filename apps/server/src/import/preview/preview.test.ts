import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines } from '../../../test/importing.ts';
import { scratchFolder } from '../../../test/scratch.ts';
import { previewImport } from './preview.ts';

function preview(content: string, name = 'upload') {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, content);
  return previewImport([{ path, name }], {});
}

const PROSE = 'Fever to 101 since last night.';
const data = Buffer.from(PROSE).toString('base64');

test.each([
  ['a table of results', `nlpql_feature,subject,text\nA,1,${PROSE}\n`, 'a.txt'],
  ['results that lack a column', `job_id,subject,report_id,sentence\n1,1,1,${PROSE}\n`, 'a.csv'],
  ['an NLPaaS reply', JSON.stringify({ A: [{ subject: '1', text: 'a', sentence: PROSE }] }), 'a'],
  ['a table with no text', 'a,b\n1,2\n', 'a.csv'],
  ['an empty file', '', 'a.csv'],
])('%s is taken for results', async (_, content, name) => {
  expect((await preview(content, name)).holds).toBe('results');
});

test('a known layout is named, also from a file that is cut short', async () => {
  const content = `ROW_ID,SUBJECT_ID,CHARTDATE,CHARTTIME,TEXT\n${`1,2,2150-01-01,,"${PROSE}"\n`.repeat(9)}1,"`;
  expect(await preview(content)).toMatchObject({
    holds: 'notes',
    layout: 'MIMIC-III NOTEEVENTS',
    chosen: {
      subject: 'SUBJECT_ID',
      report_id: 'ROW_ID',
      report_date: 'CHARTDATE',
      report_text: 'TEXT',
    },
    rows: { length: 4, 0: { TEXT: PROSE } },
  });
});

const OTHER = { 'Birth date': '1950-01-01', MRN: '7', 'Seen on': '2020-01-01', Dictation: PROSE };
test.each([
  `Ward 3, all notes\n${Object.keys(OTHER).join(';')}\n${Object.values(OTHER).join(';')}\n`,
  jsonLines([OTHER]),
  JSON.stringify({ items: [OTHER] }),
])('other columns are guessed at (%#)', async (content) => {
  expect(await preview(content)).toEqual({
    holds: 'notes',
    columns: Object.keys(OTHER),
    chosen: { subject: 'MRN', report_date: 'Seen on', report_text: 'Dictation' },
    rows: [OTHER],
  });
});

test.each([
  [PROSE, 'notes/7/2020-01-01.txt', 'text files'],
  [PROSE, '7.txt', 'text files'],
  [
    JSON.stringify({
      resourceType: 'DocumentReference',
      subject: { reference: 'Patient/7' },
      content: [{ attachment: { contentType: 'text/plain', data } }],
    }),
    'a.ndjson',
    'FHIR DocumentReference',
  ],
])('notes with no columns are shown as they will be read (%#)', async (content, name, layout) => {
  expect(await preview(content, name)).toMatchObject({
    layout,
    columns: [],
    rows: [{ subject: '7', report_text: PROSE }],
  });
});
