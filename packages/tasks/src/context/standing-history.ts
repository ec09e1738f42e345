import type { Span } from '../note.ts';
import { Lexicon } from '../terms/lexicon.ts';
import { countWords } from '../text/characters.ts';
import { phrases } from '../text/phrases.ts';
import { ASKED_AS_HISTORY, LISTED_AS_HISTORY } from './cues/standing.ts';

const STANDING = new Lexicon(
  () =>
    new Map([
      ...phrases(LISTED_AS_HISTORY).map((phrase) => [phrase, 'listed'] as const),
      ...phrases(ASKED_AS_HISTORY).map((phrase) => [phrase, 'asked'] as const),
    ]),
);

const ACUTE = /\b(?:acute|new|exacerbation|withdrawal|intoxication|level|is|was|has|no)\b/i;
const WORDS_BESIDE = 2;

/** The word that marks a finding under no heading as part of the patient's history. */
export function standingHistory(text: string, sentence: Span, finding: Span): Span | undefined {
  const [word] = STANDING.find(text, finding.start, finding.end);
  if (!word) return undefined;
  const isFragment =
    countWords(text, sentence.start, finding.start) + countWords(text, finding.end, sentence.end) <=
    WORDS_BESIDE;
  if (word.meaning === 'listed' && !isFragment) return undefined;
  const near =
    word.meaning === 'listed' ? sentence : { start: finding.start, end: finding.end + 14 };
  return ACUTE.test(text.slice(near.start, near.end)) ? undefined : word;
}
