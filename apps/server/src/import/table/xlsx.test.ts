import { expect, test } from 'vitest';
import { imported, refusal, zip } from '../../../test/importing.ts';

const inline = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const sheet = (rows: string) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

/** A cover sheet, then a sheet with a title, a header and one row that ends in `cells`. */
function workbook(field: string, cells: string, { settings = '', more = '' } = {}) {
  const header = ['nlpql_feature', 'report_id', 'unused', field];
  if (field !== 'subject') header.push('subject');
  return zip({
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="Cover" r:id="a"/><sheet name="Data" r:id="b"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="cover.xml"/><Relationship Id="b" Target="/xl/data.xml"/></Relationships>',
    'xl/sharedStrings.xml':
      '<sst><si><t>Lesion</t></si><si><r><t>a &amp; </t></r><r><t>b_x000D_</t></r><rPh><t>reading</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0&quot; mm&quot;"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="47"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="2"/></cellXfs></styleSheet>',
    'xl/cover.xml': sheet(`<row>${inline('Read me')}</row>`),
    'xl/data.xml': sheet(
      `<row r="1">${inline('Title')}</row><row r="3">${header.map(inline).join('')}</row>` +
        `<row r="7"><c r="A7" t="s"><v>0</v></c><c><v>10</v></c><c r="D7" ${cells}</c></row>${more}`,
    ),
  });
}

test.each<[string, string, unknown]>([
  ['value', '><v>1.125</v>', 1.125],
  ['value', '><v>100.40000000000001</v>', 100.4],
  ['value', 's="3"><f>1+1</f><v>2</v>', 2],
  ['value', 't="b"><v>0</v>', false],
  ['value', 't="str"><v>[17.0]</v>', [17]],
  ['value', '>', null],
  ['value', 't="str"><f>""</f><v></v>', null],
  ['value', '><f>1-1</f><v>0</v>', 0],
  ['code', 's="4"><v>345.1</v>', '345.10'],
  ['value', 's="4"><v>1.125</v>', 1.125],
  ['sentence', 't="s"><v>1</v>', 'a & b\r'],
  ['subject', '><v>19054</v>', '19054'],
  ['subject', '><v>1.23456789E+11</v>', '123456789000'],
  ['subject', 's="2"><v>7</v>', '007'],
  ['report_date', 's="1"><v>43512.5</v>', '2019-02-16T12:00:00Z'],
  ['inserted_date', 's="1"><v>0.03081134259</v>', '00:44:22.100'],
])('reads %s from <c %s', async (field, cells, value) => {
  const { results, notes } = await imported(workbook(field, cells));
  expect(results).toMatchObject([{ nlpql_feature: 'Lesion', report_id: '10', [field]: value }]);
  expect(notes).toContain('Only the sheet "Data" was read.');
});

test('reads dates that count from 1904', async () => {
  const settings = '<workbookPr date1904="1"/>';
  const { results } = await imported(workbook('report_date', 's="1"><v>42050</v>', { settings }));
  expect(results[0].report_date).toBe('2019-02-16T00:00:00Z');
});

test('a stored number has a decimal point, whatever the text cells have', async () => {
  const { results } = await imported(workbook('value', '><v>1.125</v>'), { decimalMark: 'comma' });
  expect(results[0].value).toBe(1.125);
});

const withRows = (more: string) => workbook('value', '>', { more });

test.each([
  ['a rounded id', workbook('subject', '><v>12345678901234500</v>'), 'Line 7, column subject'],
  ['a formula with no value', workbook('value', '><f>1+1</f>'), 'cell D7 holds a formula'],
  [
    'a formula with an empty value',
    workbook('value', '><f>1+1</f><v/>'),
    'cell D7 holds a formula',
  ],
  [
    'a formula with a stand-in of 0',
    workbook('value', '><f>1+1</f><v>0</v>', { settings: '<calcPr fullCalcOnLoad="1"/>' }),
    'cell D7 holds a formula',
  ],
  ['a cut file', withRows('').subarray(0, 500), 'cut short or damaged'],
  ['broken XML', withRows('<row>'), 'cut short or damaged'],
  ['another kind of zip', zip({ 'results.csv': 'a' }), 'not an xlsx workbook'],
  ['a bomb', withRows(' '.repeat(4e7)), 'limit of 250 times its size'],
  [
    'a bomb of skipped cells',
    withRows('<row><c r="XFD9"><v>1</v></c></row>'.repeat(5000)),
    '250 times',
  ],
  ['a huge cell', withRows(`<row>${inline('x'.repeat(9e6))}</row>`), 'limit of 8 MB'],
  ['deep XML', withRows('<a>'.repeat(100)), 'deeper nesting than the limit of 64'],
  ['a cell beyond the last column', withRows('<row><c r="ZZZZZZ9"/></row>'), '16,384 columns'],
])('refuses %s', async (_, content, message) => {
  expect(await refusal(content)).toContain(message);
});
