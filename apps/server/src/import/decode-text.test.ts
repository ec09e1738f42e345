import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const TEXT = 'termset T: [“fièvre”, "38 °C – €"];\r\n';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true],
  ['windows-1252', false],
] as const)('reads %s (byte-order mark: %s)', (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }))).toBe(TEXT);
});

test('reads UTF-8 with a Windows-1252 letter in it, and no bytes at all', () => {
  expect(decodeText(Buffer.concat([Buffer.from('😷 caf'), Buffer.of(0xe9)]))).toBe('😷 café');
  expect(decodeText(new Uint8Array())).toBe('');
});
