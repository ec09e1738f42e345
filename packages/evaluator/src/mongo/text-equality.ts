/** MongoDB cannot normalize text, so a comparison names every way to write each accented letter. */
import { isAscii } from '../text-equality.ts';
import { guard, literal } from './pipeline.ts';
import type { Json } from './pipeline.ts';

/** No character beyond this one decomposes. */
const LAST_DECOMPOSED = 0x2fa1d;
/** A letter with more parts than any language gives it is matched only in its two normal forms. */
const MOST_PARTS = 5;
/** Well within what MongoDB's regular expressions may be. */
const LONGEST_PATTERN = 8000;

const partsOf = (text: string): string[] => Array.from(text.normalize('NFD'));

let composites: Map<string, string[]> | undefined;

/** The characters that decompose into something that starts with this one. */
function compositesOf(part: string): readonly string[] {
  if (!composites) {
    composites = new Map();
    for (let code = 0xc0; code <= LAST_DECOMPOSED; code++) {
      const char = String.fromCodePoint(code);
      const [first = char] = char.normalize('NFD');
      if (first === char) continue;
      if (!composites.get(first)?.push(char)) composites.set(first, [char]);
    }
  }
  return composites.get(part) ?? [];
}

function without(parts: readonly string[], used: readonly string[]): string[] | undefined {
  const rest = [...parts];
  for (const part of used) {
    if (!rest.includes(part)) return undefined;
    rest.splice(rest.indexOf(part), 1);
  }
  return rest;
}

/** Every text that is made of just these parts, in any order. */
function arrangements(parts: readonly string[]): string[] {
  if (parts.length === 0) return [''];
  return [...new Set(parts)]
    .flatMap((part) => [part, ...compositesOf(part)])
    .flatMap((char) => {
      const rest = without(parts, partsOf(char));
      return rest ? arrangements(rest).map((ending) => char + ending) : [];
    });
}

function formsOf(letter: string): string[] {
  const parts = partsOf(letter);
  if (parts.length > MOST_PARTS) return [letter, parts.join('')];
  return arrangements(parts).filter((form) => form.normalize() === letter);
}

const escaped = (text: string): string =>
  text.replace(
    /[^\w \P{ASCII}]/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

function patternOf(text: string): string {
  const known = new Map<string, string>();
  return text.normalize().replace(/\P{M}\p{M}*|\p{M}+/gu, (letter) => {
    const forms = known.has(letter) ? [] : formsOf(letter).map(escaped);
    const pattern =
      known.get(letter) ?? (forms.length > 1 ? `(?:${forms.join('|')})` : forms.join());
    known.set(letter, pattern);
    return pattern;
  });
}

/** Whether a stored value is this text. */
export function isText(value: Json, text: string): Json {
  if (isAscii(text)) return { $eq: [value, literal(text)] };
  const pattern = text.length > LONGEST_PATTERN ? text : patternOf(text);
  if (pattern.length > LONGEST_PATTERN) {
    return { $in: [value, [text, text.normalize('NFC'), text.normalize('NFD')].map(literal)] };
  }
  const matches = { $regexMatch: { input: value, regex: `^${pattern}\\z` } };
  return guard({ $cond: [{ $eq: [{ $type: value }, 'string'] }, matches, false] });
}
