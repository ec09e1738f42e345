import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 4096;

/** The encoding that a byte-order mark declares. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 shows in the zero half of each Latin letter. */
export function unicodeEncoding(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [bytes[2 * pair], bytes[2 * pair + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  return little > pairs / 2 ? 'utf-16le' : big > pairs / 2 ? 'utf-16be' : 'utf-8';
}

/**
 * Decodes UTF-8, reading what is not UTF-8 as Windows-1252, since a file edited on two systems can
 * hold both. `onLegacy` hears the length of each run of such bytes.
 */
export function decodeUtf8(bytes: Buffer, onLegacy?: (length: number) => void): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    if (isUtf8(runBytes)) return runBytes.toString('utf8');
    onLegacy?.(run.length);
    return iconv.decode(runBytes, 'windows-1252');
  });
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = unicodeEncoding(buffer);
  if (encoding !== 'utf-8') return iconv.decode(buffer, encoding);
  return decodeUtf8(markedEncoding(buffer) ? buffer.subarray(3) : buffer);
}
