import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { NEEDS_ORDINARY_USER } from '../../../../testing/no-skips-reporter.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { readSource } from './read-source.ts';
import { rewriteSource } from './rewrite-source.ts';

function fileOf(bytes: Buffer | string) {
  const path = join(scratchFolder(), 'a.nlpql');
  writeFileSync(path, bytes);
  return path;
}

const append = async (path: string) => {
  const source = await readSource(path);
  await rewriteSource(source, `${source.text}debug;\r\n`);
};

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['windows-1252', false],
])('keeps %s, with a byte-order mark: %s', async (encoding, addBOM) => {
  const text = '// “Größe”\r\nlimit 5;\r\n';
  const path = fileOf(iconv.encode(text, encoding, { addBOM }));
  await append(path);
  expect(readFileSync(path)).toEqual(iconv.encode(`${text}debug;\r\n`, encoding, { addBOM }));
});

test('leaves a file of mixed encodings as it is', async () => {
  const bytes = Buffer.concat([Buffer.from('// é '), Buffer.from([0xe9])]);
  const path = fileOf(bytes);
  await expect(append(path)).rejects.toThrow('its encoding is mixed or unknown');
  expect(readFileSync(path)).toEqual(bytes);
});

test('keeps the permissions and a link, and leaves nothing else behind', async () => {
  const path = fileOf('');
  const link = join(dirname(path), 'link.nlpql');
  chmodSync(path, 0o664);
  symlinkSync(path, link);
  await append(link);
  expect(readFileSync(path, 'utf8')).toBe('debug;\r\n');
  expect([statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o664, true]);
  expect(readdirSync(dirname(path))).toEqual(['a.nlpql', 'link.nlpql']);
});

test('does not replace a read-only file', async ({ skip }) => {
  skip(process.getuid?.() === 0, NEEDS_ORDINARY_USER);
  const path = fileOf('limit 5;');
  chmodSync(path, 0o444);
  await expect(append(path)).rejects.toThrow('permission was denied');
  expect(readFileSync(path, 'utf8')).toBe('limit 5;');
});
