import { constants } from 'node:fs';
import { access, realpath, stat } from 'node:fs/promises';
import { decodeText, markedEncoding, unicodeEncoding } from '@nlpql/api';
import iconv from 'iconv-lite';
import { Failure } from '../errors.ts';
import { writeAtomically, writing } from '../workspace/files.ts';
import type { Source } from './read-source.ts';

/** The text in the encoding of the original, with its byte-order mark if it had one. */
function encodedLike({ path, bytes, text: original }: Source, text: string): Buffer {
  const addBOM = markedEncoding(bytes) !== undefined;
  const encoding = [unicodeEncoding(bytes), 'windows-1252'].find((each) =>
    iconv.encode(original, each, { addBOM }).equals(bytes),
  );
  const encoded = encoding === undefined ? undefined : iconv.encode(text, encoding, { addBOM });
  if (encoded && decodeText(encoded) === text) return encoded;
  throw new Failure(
    'invalid-input',
    `${path} is left as it is: its encoding is mixed or unknown, and could not be kept. Save it as UTF-8.`,
  );
}

/** Gives a user's file a new text in one step. Its permissions and a link to it stay, and its encoding unless `utf8`. */
export async function rewriteSource(
  source: Source,
  text: string,
  { utf8 = false } = {},
): Promise<void> {
  const bytes = utf8 ? Buffer.from(text) : encodedLike(source, text);
  await writing(source.path, async () => {
    const target = await realpath(source.path);
    const like = await stat(target);
    if (!like.isFile())
      throw new Failure('usage', `${source.path} is not a file that can be rewritten.`);
    await access(target, constants.W_OK);
    await writeAtomically(target, bytes, like);
  });
}
