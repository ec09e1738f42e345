import { expect, test } from 'vitest';
import { readCell, writeCell } from './cell.ts';

const OID = '5c2e9e3431ab5b05db3430e1';

test.each<[string, string, unknown]>([
  ['value', '', null],
  ['value', 'True', true],
  ['value', 'FALSE', false],
  ['value', ' 17.0 ', 17],
  ['value', '-1', -1],
  ['value', '1.004E+02', 100.4],
  ['value', '−3,25', -3.25],
  ['value', '1,234.5', 1234.5],
  ['value', '1\u00A0234,5', 1234.5],
  ['value', '007', '007'],
  ['value', '1.2.3', '1.2.3'],
  ['value', '9007199254740993', '9007199254740993'],
  ['value', '[17.0]', [17]],
  ['value', `['a', "b's"]`, ['a', "b's"]],
  ['value', String.raw`[u'\x41\u00e9\U0001f637\n\'\\']`, ["Aé😷\n'\\"]],
  ['value', '[(1, None), {"a": [True,], 2: -1e3}]', [[1, null], { a: [true], 2: -1000 }]],
  ['value', '[nan]', [{ $numberDouble: 'NaN' }]],
  ['value', `[ObjectId('${OID}')]`, [{ $oid: OID }]],
  [
    'value',
    '[datetime.datetime(2018, 11, 27, 14, 35, 54)]',
    [{ $date: '2018-11-27T14:35:54.000Z' }],
  ],
  [
    'value',
    '[datetime.datetime(2018, 1, 2, 3, 4, 5, 6000, tzinfo=datetime.timezone.utc)]',
    [{ $date: '2018-01-02T03:04:05.006Z' }],
  ],
  ['value', "{'__proto__': {'a': 1}}", {}],
  ['value', "[open('x')]", "[open('x')]"],
  ['value', '[1] and more', '[1] and more'],
  ['sentence', '[**Name**] is well. ', '[**Name**] is well. '],
  ['sentence', "'tis mild", "'tis mild"],
  ['term', '1.50', '1.50'],
  ['subject', '007', '007'],
  ['subject', '9007199254740993', '9007199254740993'],
  ['subject', '19054.0', '19054'],
  ['subject', '1.9054E+04', '19054'],
  ['subject', '12E45', '12E45'],
  ['subject', '#N/A', null],
  ['report_id_2', '12', '12'],
  ['_id', OID, { $oid: OID }],
  ['inserted_date', '44:22.1', '44:22.1'],
  ['inserted_date', '2018-11-27 14:35:54.700000', { $date: '2018-11-27T14:35:54.700Z' }],
  ['report_date', '2119-02-16', '2119-02-16'],
  ['report_date', '2119-02-16T05:30:00+05:30', '2119-02-16T05:30:00+05:30'],
  ['report_date', '2/16/2119 12:05 AM', '2119-02-16T00:05:00Z'],
  ['report_date', '16.02.2119 13:05', '2119-02-16T13:05:00Z'],
  ['report_date', '16-Feb-19', '2019-02-16T00:00:00Z'],
  ['report_date', 'Saturday, February 16, 2019', '2019-02-16T00:00:00Z'],
  ['report_date', '43512.5', '2019-02-16T12:00:00Z'],
  ['report_date', '31/02/2019', '31/02/2019'],
])('reads %s %j', (field, cell, value) => {
  expect(readCell(cell, field)).toEqual(value);
});

test.each<[string, unknown, string]>([
  ['value', null, ''],
  ['value', -5.5, '-5.5'],
  ['value', true, 'True'],
  ['value', '-5', "'-5"],
  ['value', '1,5', "'1,5"],
  ['value', ["b's", 1, null], `["b's", 1, None]`],
  [
    'value',
    [{ $date: '0987-01-31T04:05:00.060Z' }],
    '[datetime.datetime(987, 1, 31, 4, 5, 0, 60000)]',
  ],
  ['value', [{ $date: '2018-11-27T14:35:00.000Z' }], '[datetime.datetime(2018, 11, 27, 14, 35)]'],
  ['sentence', '=SUM(A1)', "'=SUM(A1)"],
  ['sentence', '+ve culture', "'+ve culture"],
  ['sentence', '- no fever', "'- no fever"],
  ['sentence', '@ rest', "'@ rest"],
  ['sentence', '\tindented', "'\tindented"],
  ['sentence', '\rreturn', "'\rreturn"],
  ['sentence', "'=quoted", "''=quoted"],
  ['sentence', "['not a list']", "'['not a list']"],
  ['sentence', 'Plain. ', 'Plain. '],
  ['subject', '007', '007'],
  ['subject', '1.0', "'1.0"],
  ['_id', { $oid: OID }, OID],
  ['inserted_date', { $date: '2019-01-21T12:56:51.512Z' }, '2019-01-21T12:56:51.512Z'],
  ['concept_code', '250.00', '250.00'],
  ['concept_code', -1, '-1'],
  ['value', '250.00', "'250.00"],
  ['term', 'NA', "'NA"],
  ['subject', '3e3', "'3e3"],
  ['value', 'true', "'true"],
  ['inserted_date', '2019-01-04 00:12:40.118000', "'2019-01-04 00:12:40.118000"],
  ['report_date', '2119-02-16T00:00:00Z', '2119-02-16T00:00:00Z'],
])('writes %s %j and reads it back', (field, value, cell) => {
  expect(writeCell(value, field)).toBe(cell);
  expect(readCell(cell, field)).toEqual(value);
});

test('a cell of millions of escapes or brackets does not overflow the stack', () => {
  expect(readCell(`['${'\\n'.repeat(4e6)}']`)).toEqual(['\n'.repeat(4e6)]);
  expect(readCell('['.repeat(1e6))).toHaveLength(1e6);
});
