import type { DecimalMark } from '../types.ts';

/** No leading zeros: `007` is a code. */
const PLAIN = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^[+-]?[1-9]\d{0,2}(?:[,\u00A0\u202F'’]\d{3}){1,6}(?:\.\d+)?$/,
  comma:
    /^[+-]?(?:[1-9]\d{0,2}(?:[.\u00A0\u202F]\d{3}){1,6}(?:,\d+)?|(?:0|[1-9]\d*),\d+(?:e[+-]?\d+)?)$/i,
};

/** Typeset minus signs and full-width digits as ASCII. */
export function plainCharacters(text: string): string {
  return text.replace(/[−－．０-９]/g, (char) => (char === '−' ? '-' : char.normalize('NFKC')));
}

/** The decimal mark that a cell proves. `1.234` and `1,234` prove none. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text) || EITHER.test(text)) return undefined;
  if (PLAIN.test(text) || SPELLINGS.point.test(text)) return 'point';
  return SPELLINGS.comma.test(text) ? 'comma' : undefined;
}

/** A number in Python's spelling, if the text is one in any. `decide` is asked about `1,234`. */
export function plainSpelling(
  text: string,
  decide: (text: string) => DecimalMark,
): string | undefined {
  if (!/^[+\-.\d]/.test(text)) return undefined;
  let mark: DecimalMark | undefined;
  if (EITHER.test(text)) mark = decide(text);
  else if (PLAIN.test(text)) return text;
  else
    mark = SPELLINGS.point.test(text) ? 'point' : SPELLINGS.comma.test(text) ? 'comma' : undefined;
  if (mark === undefined) return undefined;
  return text.replace(mark === 'point' ? /[^\d.+-]/g : /[^\d,e+-]/gi, '').replace(',', '.');
}
