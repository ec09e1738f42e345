/** Knows the commonest ids and dates by their bytes. Each test is of one value of valid JSON. */
import { hasTextAt, isDigit } from './line-scanner.ts';

export const ID_DIGITS = 24;
const [QUOTE, ZERO] = [0x22, 0x30];
/** ClarityNLP's dates, with a zero for any digit. */
const ISO_DATE = Buffer.from('"0000-00-00T00:00:00Z"');
const DAY_BYTES = '"0000-00-00'.length;

/** Is it `{"$oid":"…"}`, in small letters, with at most a space after the colon? */
export function isObjectId(bytes: Buffer, start: number, end: number): boolean {
  const digits = end - 2 - ID_DIGITS;
  const opening = digits - start === 9 ? '{"$oid":"' : '{"$oid": "';
  if (digits - start !== opening.length || !hasTextAt(bytes, start, opening)) return false;
  for (let at = digits; at < end - 2; at++) {
    const byte = bytes[at] ?? 0;
    if ((byte < 0x30 || byte > 0x39) && (byte < 0x61 || byte > 0x66)) return false;
  }
  return true;
}

export function isQuotedDigits(bytes: Buffer, start: number, end: number): boolean {
  let at = start + 1;
  while (isDigit(bytes[at])) at++;
  return bytes[start] === QUOTE && at > start + 1 && at === end - 1;
}

/** Of a date such as `"2019-03-04T08:00:00Z"`, the digits of its day as one number. */
export function isoDayAt(bytes: Buffer, start: number): number | undefined {
  let day = 0;
  for (let at = 0; at < ISO_DATE.length; at++) {
    const byte = bytes[start + at] ?? 0;
    const isFigure = ISO_DATE[at] === ZERO;
    if (isFigure ? !isDigit(byte) : byte !== ISO_DATE[at]) return undefined;
    if (isFigure && at < DAY_BYTES) day = 10 * day + byte - ZERO;
  }
  return day;
}
