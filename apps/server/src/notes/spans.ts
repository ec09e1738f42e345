/** Results count characters, as ClarityNLP does. The API's spans count UTF-16 units. */
import { numberOf, single } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import type { Span } from '@nlpql/tasks';

/** Turns offsets in characters into offsets in units. Past the text's ends, the two advance alike. */
export function unitsIn(text: string): (characters: number) => number {
  if (!/[\uD800-\uDBFF]/.test(text)) return (characters) => characters;
  const starts = [0];
  for (const character of text) starts.push((starts.at(-1) ?? 0) + character.length);
  return (characters) =>
    starts[characters] ??
    (characters < 0 ? characters : text.length + characters - starts.length + 1);
}

const squeeze = (text: string): string =>
  text.replace(/\s+/g, '').replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/**
 * Finds results in a note. ClarityNLP's have no place in it, and their sentences have other white
 * space and sometimes another case, so those are looked for without either.
 */
export function locatorIn(text: string): (result: StoredResult) => Span | undefined {
  const unitOf = unitsIn(text);
  let squeezed: { text: string; places: number[] } | undefined;
  return (result) => {
    const sentence = single(result.sentence);
    if (typeof sentence !== 'string' || sentence.trim() === '') return undefined;
    const [start, end, inNote] = [result.start, result.end, result.note_start].map(numberOf);
    const inSentence = unitsIn(sentence);
    const isMarked = start !== undefined && end !== undefined && start >= 0 && start < end;
    const [from, to] = isMarked ? [inSentence(start), inSentence(end)] : [0, sentence.length];
    const stated = isMarked && inNote !== undefined ? unitOf(inNote) - from : -1;
    if (stated >= 0 && text.startsWith(sentence, stated))
      return { start: stated + from, end: stated + to };

    squeezed ??= {
      text: squeeze(text),
      places: Array.from(text.matchAll(/\S/g), ({ index }) => index),
    };
    const at = squeezed.text.indexOf(squeeze(sentence));
    const first = squeezed.places[at + squeeze(sentence.slice(0, from)).length];
    const last = squeezed.places[at + squeeze(sentence.slice(0, to)).length - 1];
    const isFound = at >= 0 && first !== undefined && last !== undefined && first <= last;
    return isFound ? { start: first, end: last + 1 } : undefined;
  };
}
