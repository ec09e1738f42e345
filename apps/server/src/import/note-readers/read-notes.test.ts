import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { jsonLines, zip } from '../../../test/importing.ts';
import { scratchFolder } from '../../../test/scratch.ts';
import { IMPORT_LIMITS, readNotes, type NoteOptions } from '../index.ts';

function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function readAll(paths: string[], options?: NoteOptions) {
  const reader = readNotes(paths, options);
  const read = [];
  for await (const batch of reader.batches) read.push(...batch);
  return { read, ...reader.summary(), progress: reader.progress() };
}

const readFile = (content: string | Uint8Array, options?: NoteOptions, name = 'notes.dat') =>
  readAll([join(folderOf({ [name]: content }), name)], options);

const TEXT = '  [1] Café, "T 101,5"\r\n\r\n=SUM(A1)\t\'NA\' \n';
const NOTE = {
  subject: '007',
  report_id: '10',
  report_date: '2019-02-16T23:30:00Z',
  report_type: 'Nursing',
  source: '',
  report_text: TEXT,
};
const row = ['007', '10', '2019-02-16 23:30:00', 'Nursing', TEXT];
const FIELDS = ['subject', 'report_id', 'report_date', 'report_type', 'report_text'];
const csv = (header: string[] = FIELDS, options = {}) => stringify([header, row], options);
const record = (header: string[]) => Object.fromEntries(header.map((name, n) => [name, row[n]]));

describe.each([
  ['ClarityNLP', FIELDS.join(' ')],
  ['OMOP NOTE', 'person_id note_id note_datetime note_title note_text'],
  ['OMOP NOTE', 'PERSON_ID NOTE_ID NOTE_DATE NOTE_TITLE NOTE_TEXT'],
  ['MIMIC-III NOTEEVENTS', 'SUBJECT_ID ROW_ID CHARTTIME CATEGORY TEXT'],
  ['MIMIC-IV-Note', 'subject_id note_id charttime note_type text'],
])('%s: %s', (layout, names) => {
  const header = names.split(' ');
  test.each([
    ['CSV', csv(header)],
    ['JSON', jsonLines([record(header)])],
  ])('as %s', async (_, content) => {
    expect(await readFile(content)).toMatchObject({ read: [NOTE], layout, leftOut: [], notes: [] });
  });
});

const inline = (text: string) =>
  `<c t="inlineStr"><is><t>${text.replaceAll('\r', '_x000D_')}</t></is></c>`;
const workbook = (header: string[]) =>
  zip({
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="a.xml"/></Relationships>',
    'xl/a.xml': `<sheetData>${[['Title'], header, row].map((cells) => `<row>${cells.map(inline).join('')}</row>`).join('')}</sheetData>`,
  });

test.each([
  ['gzip', gzipSync(csv())],
  [
    'UTF-16 with tabs',
    iconv.encode(csv(FIELDS, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
  ],
  ['Windows-1252 with semicolons', iconv.encode(csv(FIELDS, { delimiter: ';' }), 'windows-1252')],
  ['a title', `Notes of ward 3\n\n${csv()}`],
  ['xlsx', workbook(FIELDS)],
  ['an indented array', JSON.stringify([NOTE], null, 2)],
  [
    "pandas' columns",
    JSON.stringify(Object.fromEntries(FIELDS.map((name, n) => [name, { 0: row[n] }]))),
  ],
  ["pandas' index", JSON.stringify({ 0: NOTE })],
  ["pandas' split", JSON.stringify({ columns: FIELDS, index: [0], data: [row] })],
  ['a wrapper', JSON.stringify({ about: { n: 1 }, notes: [NOTE] })],
])('reads %s, and leaves the text as it is', async (_, content) => {
  expect(await readFile(content)).toMatchObject({ read: [NOTE], leftOut: [] });
});

test.each(["['a list']", "'=1", '="007"', 'True', '1,250', 'None'])(
  'the text %s is not converted',
  async (text) => {
    const { read } = await readFile(stringify([['report_text'], [text]]));
    expect(read[0]?.report_text).toBe(text);
  },
);

test('a Solr reply says when it holds only some of the notes found', async () => {
  const docs = [{ ...NOTE, id: 'x', subject: ['007'], report_text: [TEXT], _version_: 1 }];
  const reply = { responseHeader: { params: { q: '*:*' } }, response: { numFound: 250, docs } };
  const { read, notes, leftOut } = await readFile(JSON.stringify(reply, null, 2));
  expect([read, leftOut]).toEqual([[NOTE], []]);
  expect(notes[0]).toContain('Solr found 250 notes, and its reply holds 1 of them.');
});

test('ids and dates follow the rules of results', async () => {
  const { read } = await readFile(
    'subject_id,row_id,chartdate,charttime,text\n1e+05,1.0,01/02/2150,,a\n19054.0,2,25/02/2150,2150-02-26T23:30:00-05:00,b\n',
  );
  expect(read).toMatchObject([
    { subject: '100000', report_id: '1', report_date: '2150-02-01T00:00:00Z' },
    { subject: '19054', report_id: '2', report_date: '2150-02-26T23:30:00-05:00' },
  ]);
});

test('makes what is missing, leaves out empty texts and repeats, and says so', async () => {
  const rows = '5,1,a\nNA,5,b\n5,,c\n5,1,a\n5,1,d\n5,1,d\n6,7," "\n6,8,NA\n';
  const { read, leftOut, notes } = await readFile(`subject,report_id,report_text\n${rows}`);
  expect(read.map((note) => [note.subject, note.report_id, note.report_text])).toEqual([
    ['5', '1', 'a'],
    ['note:5', '5', 'b'],
    ['5', 'notes.dat:3', 'c'],
    ['5', '1#4', 'd'],
  ]);
  expect(leftOut).toEqual([
    { reason: 'a repeat of an earlier note', count: 2, lines: [5, 7] },
    { reason: 'an empty text', count: 2, lines: [8, 9] },
  ]);
  expect(notes.join()).toMatch(/patient of its own \(line 3\).*had no report_id.*a different one/);
});

describe('columns that the user names', () => {
  const header = ['MRN', 'report_id', 'Seen, on', 'Kind', 'Body'];
  const columns = {
    subject: 'mrn',
    report_date: 'Seen, on',
    report_type: 'Kind',
    report_text: 'Body',
  };
  describe.each([
    ['CSV', csv(header)],
    ['xlsx', workbook(header)],
    ['JSON', jsonLines([record(header)])],
  ])('in %s', (_, content) => {
    test('are read', async () => {
      expect((await readFile(content, { columns })).read).toEqual([NOTE]);
    });

    test.each([
      [undefined, 'The columns are MRN, report_id, Seen, on, Kind and Body. Name the columns'],
      [{ ...columns, subject: 'Patient' }, 'There is no column Patient. The columns are MRN'],
    ])('are asked for, given %j', async (given, message) => {
      await expect(readFile(content, { columns: given })).rejects.toMatchObject({
        message: expect.stringContaining(message),
        detail: { option: 'columns' },
      });
    });
  });

  test('a column called text does not settle who the patient is', async () => {
    const content = 'MRN,text\n1,fever\n';
    await expect(readFile(content)).rejects.toThrow('Name the columns');
    await expect(readFile('MRN\tBody\n1\tfever\n', {}, 'a.txt')).rejects.toThrow(
      'Name the columns',
    );
    const { read } = await readFile(content, { columns: { subject: 'MRN' } });
    expect(read).toMatchObject([{ subject: '1', report_text: 'fever' }]);
  });
});

describe('FHIR', () => {
  const plain = {
    contentType: 'text/plain; charset=utf-8',
    data: Buffer.from(TEXT).toString('base64'),
  };
  const document = (id: string, reference: string, ...attachments: object[]) => ({
    resourceType: 'DocumentReference',
    id,
    text: { status: 'generated' },
    subject: { reference },
    date: '2019-02-16T23:30:00Z',
    type: { coding: [{ code: '34746-8', display: 'Nursing' }] },
    content: attachments.map((attachment) => ({ attachment })),
  });

  test('NDJSON: what cannot be read is counted and named', async () => {
    const pdf = { contentType: 'application/pdf', data: 'AAAA'.repeat(2_500_000) };
    const latin = {
      contentType: 'text/plain;charset=ISO-8859-1',
      data: Buffer.from(TEXT, 'latin1').toString('base64'),
    };
    const { read, leftOut } = await readFile(
      jsonLines([
        document('10', 'Patient/007', { contentType: 'text/html', data: 'AAAA' }, plain),
        document('11', 'https://example.org/fhir/Patient/8/_history/2', latin),
        document('12', 'Patient/9', pdf),
        document('13', 'Patient/9', { contentType: 'text/plain', url: 'Binary/1' }),
        { ...document('14', 'Patient/9', plain), status: 'entered-in-error' },
      ]),
    );
    expect(read).toEqual([NOTE, { ...NOTE, subject: '8', report_id: '11' }]);
    expect(leftOut.map(({ reason, lines }) => `${lines.join()}: ${reason}`)).toEqual([
      '3: a PDF attachment, not plain text',
      '4: a link to the text, which is never followed',
      '5: marked as entered in error',
    ]);
  });

  test('an entry that holds nothing but its resource is read', async () => {
    const entry = [{ resource: document('10', 'Patient/007', plain) }];
    expect((await readFile(JSON.stringify({ resourceType: 'Bundle', entry }))).read).toEqual([
      NOTE,
    ]);
    expect((await readFile(jsonLines(entry))).read).toEqual([NOTE]);
  });

  test("a Bundle's reference is resolved, also to a Patient further down", async () => {
    const entry = [
      { fullUrl: 'urn:uuid:d', resource: document('10', 'urn:uuid:p', plain) },
      { fullUrl: 'urn:uuid:p', resource: { resourceType: 'Patient', id: '007', text: {} } },
    ];
    const bundle = { resourceType: 'Bundle', link: [{ relation: 'self' }], entry };
    expect(await readFile(JSON.stringify(bundle, null, 2))).toMatchObject({
      read: [NOTE],
      leftOut: [],
      layout: 'FHIR DocumentReference',
    });
  });
});

describe('a folder', () => {
  test('gives a note for each .txt file, and names the others', async () => {
    const folder = folderOf({
      'b/admission 2019-02-16.TXT': iconv.encode(TEXT, 'utf-16le', { addBOM: true }),
      'b/scan.pdf': '%PDF',
      'b/empty.txt': '',
      'a.txt': '{"report_text": "not JSON here"}',
      '.DS_Store': '',
    });
    const { read, leftOut, progress } = await readAll([folder]);
    expect(read).toMatchObject([
      {
        subject: 'a',
        report_id: 'a.txt',
        report_date: '',
        report_text: '{"report_text": "not JSON here"}',
      },
      {
        subject: 'b',
        report_id: 'b/admission 2019-02-16.TXT',
        report_date: '2019-02-16T00:00:00Z',
        report_text: TEXT,
      },
    ]);
    expect(leftOut).toEqual([
      { reason: 'not a .txt file', count: 1, lines: [], files: ['b/scan.pdf'] },
      { reason: 'an empty text', count: 1, lines: [], files: ['b/empty.txt'] },
    ]);
    expect(progress).toEqual({
      bytes: progress.totalBytes,
      totalBytes: 34 + 2 * TEXT.length,
      notes: 2,
    });
  });

  test('with no .txt file, gives its tables and JSON', async () => {
    const folder = folderOf({
      'a.csv': csv(),
      'b.ndjson': jsonLines([{ ...NOTE, report_id: '11' }]),
    });
    expect((await readAll([folder])).read.map(({ report_id }) => report_id)).toEqual(['10', '11']);
  });

  test('files of one name in two folders never become one patient', async () => {
    const folder = folderOf({ '17/admission.txt': 'a', '18/admission.txt': 'b' });
    await expect(readAll([join(folder, '17'), join(folder, '18')])).rejects.toThrow(
      'holds them both',
    );
  });
});

test.each([
  'Fever, chills, cough\nNo rash, pain, or nausea\n',
  'HPI: fever\nText\nmore',
  '[**Name**] is well',
  '{Name} is well',
])('a .txt file of prose is one note: %j', async (text) => {
  expect((await readFile(text, {}, '17.txt')).read).toMatchObject([
    { subject: '17', report_text: text },
  ]);
});

test('a .txt file that is a table is read as one', async () => {
  expect((await readFile(csv(FIELDS, { delimiter: '\t' }), {}, 'a.txt')).read).toEqual([NOTE]);
});

test.each([
  ['results', 'nlpql_feature,subject,text\nA,1,fever\n', 'holds results, not notes'],
  ['results as JSON', '{"nlpql_feature":"A","subject":"1","text":"a"}', 'holds results, not notes'],
  ['no text', 'subject,report_text\n1,\n', 'No note was found. Left out: 1 (an empty text)'],
  ['a cut file', csv().slice(0, -8), 'opens a quote that never closes'],
  [
    'a huge note',
    `report_text\n${'x'.repeat(IMPORT_LIMITS.noteLength + 1)}\n`,
    'Line 2: a note is longer than the limit of 1,000,000',
  ],
])('refuses %s', async (_, content, message) => {
  await expect(readFile(content)).rejects.toThrow(message);
});
