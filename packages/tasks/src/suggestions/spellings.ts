import { distance } from 'fastest-levenshtein';

const ENDINGS =
  /(?:ically|ations?|ingly|ness|ated|ing|ies|ied|ous|ive|ion|ial|ed|es|ia|ic|al|ly|s|y|e|a)$/;

function stemOf(word: string): string {
  const stem = word.replace(ENDINGS, '').replace(/(.)\1$/, '$1');
  return stem.length >= 4 ? stem : word;
}

/** "Dyspneic" and "dyspnea", "vomited" and "vomiting". */
export function sharesStem(a: string, b: string): boolean {
  const first = stemOf(a);
  const second = stemOf(b);
  return (
    first === second ||
    first === b ||
    second === a ||
    `${first}e` === second ||
    `${second}e` === first
  );
}

/** Words a letter or two apart that mean the opposite. */
const OPPOSITES = [
  ['hypo', 'hyper'],
  ['micro', 'macro'],
  ['intra', 'inter'],
  ['abd', 'add'],
] as const;

function swapsNeighbours(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return b === a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
}

/** Short words are left alone: one letter makes "fever" "fewer", and "shock" "stock". */
export function isMisspelling(word: string, of: string): boolean {
  if (of.length < 5 || word[0] !== of[0] || Math.abs(word.length - of.length) > 2) return false;
  if (
    OPPOSITES.some((pair) => pair.every((start) => word.startsWith(start) || of.startsWith(start)))
  ) {
    return false;
  }
  if (swapsNeighbours(word, of)) return true;
  if (of.length === 5) return word.length === 6 && distance(word, of) === 1 && /(.)\1/.test(word);
  return distance(word, of) <= (of.length >= 10 ? 2 : 1);
}

/** Whether the letters of a short form come in order in a phrase, the first at its start. */
export function abbreviates(short: string, phrase: string): boolean {
  const letters = short.toLowerCase().replace(/[^a-z0-9]/g, '');
  const long = phrase.toLowerCase();
  if (letters.length < 2 || letters.length * 2 > long.length || letters[0] !== long[0])
    return false;
  let at = 0;
  return letters.split('').every((letter) => (at = long.indexOf(letter, at) + 1) > 0);
}
