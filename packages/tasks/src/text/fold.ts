import { DIGIT, kindOf, LETTER, SPACE } from './characters.ts';

/** What a word processor puts in place of the character that was typed. */
const TYPED: Readonly<Record<string, string>> = {
  '’': "'",
  '‘': "'",
  ʼ: "'",
  '“': '"',
  '”': '"',
  '‐': '-',
  '‑': '-',
  '–': '-',
  '−': '-',
  º: '°',
  '\u00ad': '',
};

function plainForm(code: number): string {
  const character = String.fromCharCode(code);
  const kind = kindOf(code);
  if (kind === SPACE) return ' ';
  const typed = TYPED[character];
  if (typed !== undefined) return typed;
  if (kind !== LETTER && kind !== DIGIT) return character;
  const parts = character.normalize('NFKD');
  return parts.split('').every((part) => kindOf(part.charCodeAt(0)) === kind) ? parts : character;
}

const folded = new Map<number, string>();

/** A character as matching sees it: lower case, with its accents apart. */
export function foldCharacter(code: number): string {
  let form = folded.get(code);
  if (form === undefined) {
    form = plainForm(code).toLowerCase().replace('ς', 'σ');
    folded.set(code, form);
  }
  return form;
}

const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

function foldWith(text: string, form: (code: number) => string): string {
  let result = '';
  for (let at = 0; at < text.length; at++) result += form(text.charCodeAt(at));
  return result.replace(/ {2,}/g, ' ').trim();
}

/** Two texts match each other when they fold alike. */
export function fold(text: string): string {
  return PLAIN.test(text) ? text.toLowerCase() : foldWith(text, foldCharacter);
}

export function foldKeepingCase(text: string): string {
  return PLAIN.test(text) ? text : foldWith(text, plainForm);
}
