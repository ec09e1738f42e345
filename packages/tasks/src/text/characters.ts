export const OTHER = 1;
export const SPACE = 2;
export const DIGIT = 3;
export const LETTER = 4;

/** Scripts written without spaces have no word edges to respect. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

function classify(character: string): number {
  if (/[\s\u0085\u200b]/.test(character)) return SPACE;
  if (/[\p{Nd}₀-₉]/u.test(character)) return DIGIT;
  if (character === 'º' || character === 'ʼ' || UNSPACED.test(character)) return OTHER;
  return /[\p{L}\p{M}\u00ad]/u.test(character) ? LETTER : OTHER;
}

const kinds = new Uint8Array(0x10000);

export function kindOf(code: number): number {
  return (kinds[code] ||= classify(String.fromCharCode(code)));
}

/** Beyond either end of the text there is white space. */
export function kindAt(text: string, index: number): number {
  return index < 0 || index >= text.length ? SPACE : kindOf(text.charCodeAt(index));
}

export function isWordAt(text: string, index: number): boolean {
  return kindAt(text, index) >= DIGIT;
}

export function isUpperAt(text: string, index: number): boolean {
  const character = text.charAt(index);
  return character >= 'A' && character <= 'Z';
}

export function isLowerAt(text: string, index: number): boolean {
  const character = text.charAt(index);
  return character >= 'a' && character <= 'z';
}

/** The first place from `index` that is not white space. */
export function skipSpace(text: string, index: number, limit = text.length): number {
  let at = index;
  while (at < limit && kindAt(text, at) === SPACE) at++;
  return at;
}

/** The place after the last character before `index` that is not white space. */
export function skipSpaceBack(text: string, index: number, limit = 0): number {
  let at = index;
  while (at > limit && kindAt(text, at - 1) === SPACE) at--;
  return at;
}

/** Words between two places. An apostrophe or a decimal point does not split one. */
export function countWords(text: string, from: number, to: number): number {
  let words = 0;
  for (let at = from; at < to; at++) {
    if (!isWordAt(text, at) || isWordAt(text, at - 1)) continue;
    const joiner = text.charAt(at - 1);
    const joined =
      joiner === "'" || joiner === '’'
        ? kindAt(text, at - 2) === LETTER
        : (joiner === '.' || joiner === ',') &&
          kindAt(text, at - 2) === DIGIT &&
          kindAt(text, at) === DIGIT;
    if (!joined) words++;
  }
  return words;
}
