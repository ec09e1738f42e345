import { Readable } from 'node:stream';
import { decodeText } from '@nlpql/api';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { Remarks } from './remarks.ts';
import { textOf } from './text-stream.ts';

const TEXT = 'termset T: [“fièvre”, "38 °C – €"];\r\n';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true],
  ['utf-32le', true],
  ['windows-1252', false],
] as const)('reads %s (byte-order mark: %s), whole and as a stream', async (encoding, addBOM) => {
  const bytes = iconv.encode(TEXT, encoding, { addBOM });
  expect(decodeText(bytes)).toBe(TEXT);
  const pieces = await Readable.from(
    textOf(Readable.from([bytes]), undefined, new Remarks()),
  ).toArray();
  expect(pieces.join('')).toBe(TEXT);
});

test('reads every letter of Windows-1252', () => {
  const bytes = Buffer.from(Array.from({ length: 128 }, (_, n) => 128 + n));
  const known = iconv.decode(bytes, 'windows-1252');
  expect(decodeText(bytes).replace(/[\x80-\x9f]/g, '\ufffd')).toBe(known);
});

test('reads UTF-8 with a Windows-1252 letter in it, and no bytes at all', () => {
  expect(decodeText(Buffer.concat([Buffer.from('😷 caf'), Buffer.of(0xe9)]))).toBe('😷 café');
  expect(decodeText(new Uint8Array())).toBe('');
});
