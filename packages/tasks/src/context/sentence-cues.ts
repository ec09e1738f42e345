import type { Span } from '../note.ts';
import {
  countWords,
  DIGIT,
  isUpperAt,
  isWordAt,
  kindAt,
  skipSpace,
  skipSpaceBack,
} from '../text/characters.ts';
import { ALL_KINDS, CUES, type CueRule, KIND, type Mark, POLARITY } from './cue-rules.ts';

/** A cue as it acts where it stands. */
export interface SentenceCue extends Span {
  readonly rule: CueRule;
  mark: Mark | undefined;
  forward: number;
  backward: number;
  near: number;
  within: number;
  ends: number;
  /** The brackets that it stands in. It does not reach past their end. */
  closedAt: number;
  /** It looks back over the comma just before it. */
  afterComma: boolean;
}

const CLAUSE_GOES_ON =
  /(?:today|yesterday|now|on|in|at|by|per|and|but|with|after|since|so|as|given|overnight|x ?\d)\b/iy;
const BEFORE_ADJECTIVE =
  /(?:^|[^\w\s]|\b(?:a|an|the|and|with|has|had|have|his|her|shows?|showed))$/i;
const SUBJECT = /\b(?:patient|pt|he|she|they|also)$/i;
const ANSWER = /^(?:no|none|nil|never|denies|denied|negative|neg|absent|\(-\)|\(neg\))\.?$/i;
const NEXT_LABEL = /[A-Z][A-Za-z]{0,20}(?: [A-Za-z]{1,20}){0,2}[:?]/y;

/** The cues of a sentence, in order, with the direction and force that their neighbours give them. */
export function cuesIn(text: string, sentence: Span): SentenceCue[] {
  const cues: SentenceCue[] = [];
  let lastOr = -1;
  let semicolons = 0;
  for (const { start, end, meaning: rule } of CUES.find(text, sentence.start, sentence.end)) {
    const { mark, forward, backward, near, within, ends } = rule;
    cues.push({
      start,
      end,
      rule,
      mark,
      forward,
      backward,
      near,
      within,
      ends,
      closedAt: Infinity,
      afterComma: false,
    });
    if (mark === 'or') lastOr = start;
    if (mark === ';') semicolons++;
  }

  let opened = -1;
  let inList = false;
  for (let index = 0; index < cues.length; index++) {
    const cue = cues[index] as SentenceCue;
    const previous = cues[index - 1];
    const joined = previous && skipSpace(text, previous.end) === cue.start ? previous : undefined;
    if (
      cue.rule.endsAtClause &&
      startsClause(cue, joined, cue.start < lastOr && inOrList(cues, index))
    ) {
      cue.ends |= cue.rule.endsAtClause;
    }
    if (cue.rule.skipsFirstItem && lastOr < cue.start) cue.forward = 0;
    if (cue.rule.either | cue.rule.predicate) chooseDirection(text, cue, sentence);
    if ((cue.forward | cue.backward) & KIND.negated) readAnswer(text, cue, sentence);

    if (cue.mark === ':') {
      cue.ends = colonEnds(text, cue, previous);
      inList = cue.ends === 0;
    } else if (cue.mark === ';') {
      if (inList) cue.mark = ',';
      // Several make a list: "call for fever; chills; rash".
      else cue.ends = semicolons > 1 ? ALL_KINDS & ~KIND.hypothetical : ALL_KINDS;
    } else if (cue.mark === '(') {
      opened = index;
    } else if (cue.mark === ')') {
      // Without an opening bracket it numbers an item: "2) Gastritis".
      if (opened < 0) cue.ends = inList ? 0 : POLARITY | KIND.historical;
      else closeBrackets(cues, opened, index);
      opened = -1;
    } else if (cue.mark === '?' || cue.mark === '+') {
      readSign(text, cue);
    }
  }
  return cues;
}

function startsClause(cue: SentenceCue, joined: SentenceCue | undefined, listed: boolean): boolean {
  if (listed || !joined) return false;
  return joined.mark === ',' || joined.mark === 'and' || (joined.mark === 'with' && !cue.mark);
}

/** "No fever, severe headache or rash" is one list; "no fever, has cough or wheeze" is not. */
function inOrList(cues: readonly SentenceCue[], index: number): boolean {
  const { rule, start, end } = cues[index] as SentenceCue;
  if (rule.endsAtClause & KIND.historical || rule.ends || end - start < 4) return false;
  for (let at = index + 1; at < cues.length && at < index + 30; at++) {
    const later = cues[at] as SentenceCue;
    if (later.mark === 'or') return true;
    if ((later.forward | later.ends) & POLARITY || later.mark === ';' || later.mark === ':') break;
  }
  return false;
}

function closesClause(text: string, cue: Span, sentence: Span): boolean {
  const next = skipSpace(text, cue.end, sentence.end);
  return next === sentence.end || '.,;)'.includes(text.charAt(next));
}

function chooseDirection(text: string, cue: SentenceCue, sentence: Span): void {
  const { either, predicate } = cue.rule;
  const before = skipSpaceBack(text, cue.start, sentence.start);
  const next = skipSpace(text, cue.end, sentence.end);
  CLAUSE_GOES_ON.lastIndex = next;
  // "The patient denies, chest pain": a verb with only its subject before it.
  const lacksObject = SUBJECT.test(text.slice(Math.max(sentence.start, before - 12), before));
  const looksBack =
    !lacksObject &&
    text.charAt(next) !== ':' &&
    (closesClause(text, cue, sentence) ||
      CLAUSE_GOES_ON.test(text) ||
      (predicate !== 0 &&
        !BEFORE_ADJECTIVE.test(text.slice(Math.max(sentence.start, before - 8), before))));
  // "Obstruction, resolved": a lone word after a comma is about what the comma follows.
  if (looksBack && text.charAt(before - 1) === ',' && closesClause(text, cue, sentence))
    cue.afterComma = true;
  if (looksBack) cue.backward |= either | predicate;
  else cue.forward |= either | predicate;
  if (text.charAt(next) === ':') cue.near = 0;
}

/** "Fever: no" and "Cough (-)" answer the words before them, and say nothing of those after. */
function readAnswer(text: string, cue: SentenceCue, sentence: Span): void {
  const before = skipSpaceBack(text, cue.start, sentence.start);
  if (before === sentence.start) return;
  const asked = ':?-–—=('.includes(text.charAt(before - 1));
  const bracketed = text.charAt(cue.start) === '(' && isWordAt(text, before - 1);
  if (!(asked || bracketed) || !ANSWER.test(text.slice(cue.start, cue.end))) return;
  const next = skipSpace(text, cue.end, sentence.end);
  NEXT_LABEL.lastIndex = next;
  const complete = closesClause(text, cue, sentence) || NEXT_LABEL.test(text);
  if (!complete && text.charAt(next) !== '|' && cue.forward) return;
  cue.forward = 0;
  cue.backward = cue.near = KIND.negated;
  cue.within = 3;
  cue.mark = undefined;
}

/** A label's colon starts afresh: "no rash Lungs: wheezes". A cue's colon opens its list. */
function colonEnds(text: string, colon: SentenceCue, previous: SentenceCue | undefined): number {
  if (kindAt(text, colon.start - 1) === DIGIT && kindAt(text, colon.end) === DIGIT) {
    colon.mark = undefined;
    return 0;
  }
  const words = previous ? countWords(text, previous.end, colon.start) : Infinity;
  if (words === 0 && previous && (previous.forward || !(previous.ends | previous.backward)))
    return 0;
  let word = colon.start;
  while (colon.start - word < 30 && isWordAt(text, word - 1)) word--;
  if (isUpperAt(text, word)) return ALL_KINDS;
  return words <= 2 && previous?.forward ? 0 : POLARITY;
}

function closeBrackets(cues: readonly SentenceCue[], opened: number, closed: number): void {
  const end = (cues[closed] as SentenceCue).end;
  for (let index = opened; index <= closed; index++) {
    const cue = cues[index] as SentenceCue;
    cue.closedAt = end;
    // "Diabetes (mother)", "pneumonia (possible)"
    if (index === opened + 1 && closed - opened <= 4 && cue.forward & KIND.family) {
      cue.backward |= KIND.family;
      cue.near |= KIND.family;
      cue.within = 2;
    }
  }
}

/** "?pneumonia" doubts and "+cough" affirms. After a word they are punctuation. */
function readSign(text: string, cue: SentenceCue): void {
  if (!isWordAt(text, cue.start - 1)) {
    if (cue.mark === '+') {
      cue.ends = POLARITY;
    } else {
      cue.forward = cue.near = KIND.possible;
      cue.within = 2;
    }
  }
  cue.mark = undefined;
}
