import { expect, test } from 'vitest';
import { decodeSource, isPhenotypeFile } from './decode.ts';

const TEXT = '// Fièvre\ndefine X: where A;\n';
const wide = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', wide(TEXT)],
  ['UTF-16 LE with a mark', wide(`\ufeff${TEXT}`)],
  ['UTF-16 BE', wide(TEXT).swap16()],
  ['UTF-16 BE with a mark', wide(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('reads %s', (_title, bytes) => {
  expect(decodeSource(bytes)).toBe(TEXT);
});

test('reads a file that holds both narrow encodings', () => {
  expect(decodeSource(Buffer.concat([Buffer.from('è '), Buffer.from('é', 'latin1')]))).toBe('è é');
});

test.each([
  ['a.nlpql', '', true],
  ['A.NLPQL.txt', '', true],
  ['notes.txt', TEXT, true],
  ['notes', 'phenotype "A" version "1";', true],
  ['a.csv', TEXT, false],
  ['export.txt', 'subject\tsentence\n1\tdefine X: y', false],
  ['export', '{"sentence": "phenotype \\"A\\""}', false],
])('%s holding %j is a phenotype: %s', async (name, text, expected) => {
  expect(await isPhenotypeFile(new File([text], name))).toBe(expected);
});
