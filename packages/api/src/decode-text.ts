/** The one way in which the page, the command and the workspace turn a file's bytes into text. */

const SAMPLE_BYTES = 4096;
/** Bytes 0x80 to 0x9F. Node 20's own decoder reads Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le';

/** The encoding that a byte-order mark declares. */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 shows in the zero half of each Latin letter. */
export function unicodeEncoding(bytes: Uint8Array): UnicodeEncoding {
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

const UTF_8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Decodes UTF-8, reading what is not UTF-8 as Windows-1252, since a file edited on two systems can
 * hold both. `onLegacy` hears the length of each run of such bytes.
 */
export function decodeUtf8(bytes: Uint8Array, onLegacy?: (length: number) => void): string {
  const whole = strictUtf8(bytes);
  if (whole !== undefined) return whole;
  let text = '';
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    const isHigh = (bytes[start] ?? 0) >= 0x80;
    while (end < bytes.length && (bytes[end] ?? 0) >= 0x80 === isHigh) end++;
    const run = bytes.subarray(start, end);
    const valid = isHigh && run.length === 1 ? undefined : strictUtf8(run);
    if (valid === undefined) onLegacy?.(run.length);
    text +=
      valid ??
      Array.from(run, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
  return text;
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const codes = Array.from({ length: bytes.length >> 2 }, (_, n) => view.getUint32(4 * n, true));
  return codes.map((code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)).join('');
}

/** The text of a file in Unicode or Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = unicodeEncoding(bytes);
  if (encoding === 'utf-8') return decodeUtf8(markedEncoding(bytes) ? bytes.subarray(3) : bytes);
  if (encoding === 'utf-32le') return decodeUtf32(bytes.subarray(4));
  return new TextDecoder(encoding).decode(bytes);
}

/** False for what a word processor saves in its own formats. */
export function isPlainText(text: string): boolean {
  return !text.includes('\0') && !text.startsWith('{\\rtf');
}
