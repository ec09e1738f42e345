import { isAscii, isUtf8 } from 'node:buffer';
import { decodeUtf8, markedEncoding, unicodeEncoding } from '@nlpql/api';
import iconv from 'iconv-lite';
import { Failure } from '../errors.ts';
import { needsOption } from './needs-option.ts';
import type { Remarks } from './remarks.ts';
import { peek } from './open-file.ts';

/** Western text has no runs of accented letters this long; Cyrillic and East Asian text does. */
const FOREIGN_RUN = 4;

/** Where the last character starts, if it may go on in the next chunk. */
function wholeLength(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0xc0) return at;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

async function* utf8Text(
  chunks: AsyncIterable<Buffer>,
  skip: number,
  remarks: Remarks,
): AsyncGenerator<string> {
  const onLegacy = (length: number): void => {
    if (length >= FOREIGN_RUN) {
      throw needsOption(
        'encoding',
        'The text is neither Unicode nor Windows-1252. Save the file as UTF-8, or give its encoding, such as windows-1251, gbk or shift_jis',
      );
    }
    remarks.doubt(
      'encoding',
      'Text that is not UTF-8 was read as Windows-1252. If letters look wrong, import again and give the encoding.',
    );
  };
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk.subarray(skip);
    const end = wholeLength(bytes);
    skip = 0;
    rest = bytes.subarray(end);
    const whole = bytes.subarray(0, end);
    // Node's own checks are several times as fast as a decoder's.
    if (isAscii(whole)) yield whole.toString('latin1');
    else yield isUtf8(whole) ? whole.toString('utf8') : decodeUtf8(whole, onLegacy);
  }
  yield decodeUtf8(rest, onLegacy);
}

const encodingOf = (head: Buffer, given: string | undefined): string =>
  markedEncoding(head) ?? given ?? unicodeEncoding(head);

export function isReadAsUtf8(head: Buffer, given: string | undefined): boolean {
  return /^utf-?8$/i.test(encodingOf(head, given));
}

export async function* textOf(
  bytes: AsyncIterable<Buffer>,
  given: string | undefined,
  remarks: Remarks,
): AsyncGenerator<string> {
  if (given !== undefined && !iconv.encodingExists(given)) {
    const examples = 'utf-8, utf-16le, windows-1252, windows-1251, gbk or shift_jis';
    throw needsOption(
      'encoding',
      `"${String(given)}" is not an encoding. Try ${examples}`,
      'usage',
    );
  }
  const { head, chunks } = await peek(bytes, (parts) => Buffer.concat(parts));
  if (head.subarray(0, 32).includes(0) && unicodeEncoding(head) === 'utf-8') {
    await chunks.return?.();
    throw notText();
  }
  if (isReadAsUtf8(head, given))
    return yield* utf8Text(chunks, markedEncoding(head) ? 3 : 0, remarks);
  const decoder = iconv.getDecoder(encodingOf(head, given) as iconv.Encoding);
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

function notText(): Failure {
  return new Failure('invalid-input', 'This is not a text, JSON, CSV, xlsx or BSON file.');
}
