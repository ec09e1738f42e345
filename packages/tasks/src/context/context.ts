import type { Cue } from '../mention.ts';
import type { Span } from '../note.ts';
import type { Reading } from '../text/reading.ts';
import { firstIndex } from '../text/search.ts';
import { KIND, POLARITY } from './cue-rules.ts';
import type { CueKind } from './cues/group.ts';
import { listIntroduction } from './list-introduction.ts';
import { standingHistory } from './standing-history.ts';
import { Scope } from './scope.ts';
import { cuesIn, type SentenceCue } from './sentence-cues.ts';

export interface Context {
  readonly negation: 'Affirmed' | 'Negated' | 'Possible';
  readonly temporality: 'Recent' | 'Historical' | 'Hypothetical';
  readonly experiencer: 'Patient' | 'Other';
  readonly cues: readonly Cue[];
}

const SECTION_KINDS: Readonly<Record<string, number>> = {
  FAMILY_HISTORY: KIND.family | KIND.historical,
  PAST_MEDICAL_HISTORY: KIND.historical,
  PAST_SURGICAL_HISTORY: KIND.historical,
  SOCIAL_HISTORY: KIND.historical,
  ALLERGIES: KIND.historical,
  DIFFERENTIAL_DIAGNOSIS: KIND.possible,
  RETURN_PRECAUTIONS: KIND.hypothetical,
};

const UNMODIFIED: Context = {
  negation: 'Affirmed',
  temporality: 'Recent',
  experiencer: 'Patient',
  cues: [],
};

const AFFIRMED_AFTER =
  /\s{0,4}(?:[:?=-]\s{0,4}(?:yes|y|present|positive|\+)(?![\w/])|\(\+\))|\s{1,4}(?:(?:is|are|was) )?(?:present|persists|continues|improving|improved|worse|worsening|unchanged|controlled)\b/iy;

/**
 * ConText (Harkema and others, 2009) for one finding. A measured value passes `lists: false`,
 * because "no fever, temp 98.6" does not deny the temperature.
 */
export function contextOf(reading: Reading, finding: Span, lists = true): Context {
  const { text } = reading;
  const sentence = reading.sentences.at(finding.start);
  const cues = reading.cues(sentence);
  const scope = new Scope();

  const before = cuesBefore(text, cues, sentence, finding);
  const count =
    before === cues ? firstIndex(cues, ({ end }) => end > finding.start) : before.length;
  scope.lookBack(text, before, count, finding.start, lists);
  const introduction = scope.open === 0 ? undefined : listIntroduction(text, sentence);
  if (introduction !== undefined) {
    const introducing = reading.cues(reading.sentences.at(introduction - 1));
    if (!lists) scope.open &= ~POLARITY;
    scope.lookBack(text, introducing, introducing.length, introduction, true);
  }
  if (scope.kinds & KIND.negated && isAffirmedAfter(text, finding, before, count)) {
    scope.kinds &= ~KIND.negated;
  }
  const first = firstIndex(cues, ({ start }) => start >= finding.end);
  scope.lookAhead(text, cues, first, finding.end);

  const section = reading.sections.at(finding.start);
  if (section.name === 'UNKNOWN') {
    const word =
      scope.overruled & KIND.historical ? undefined : standingHistory(text, sentence, finding);
    if (word) scope.add(KIND.historical, word);
  } else if (finding.start >= section.end || section.name === 'ALLERGIES') {
    scope.add((SECTION_KINDS[section.name] ?? 0) & ~scope.overruled, section);
  }
  return scope.kinds === 0 ? UNMODIFIED : describe(text, scope);
}

/** A phrase that runs into the finding may hide a cue: "without difficulty" in "without difficulty breathing". */
function cuesBefore(
  text: string,
  cues: readonly SentenceCue[],
  sentence: Span,
  finding: Span,
): readonly SentenceCue[] {
  const cue = cues[firstIndex(cues, ({ end }) => end > finding.start)];
  if (!cue || cue.start >= finding.start) return cues;
  return cuesIn(text, { start: sentence.start, end: finding.start });
}

/** "No fever, cough present" and "Denies: fever. Cough: yes" say so themselves. */
function isAffirmedAfter(
  text: string,
  finding: Span,
  cues: readonly SentenceCue[],
  count: number,
): boolean {
  AFFIRMED_AFTER.lastIndex = finding.end;
  if (!AFFIRMED_AFTER.test(text)) return false;
  for (let index = count - 1; index >= 0; index--) {
    const cue = cues[index] as SentenceCue;
    if (cue.mark === ',') return true;
    if (cue.mark === 'or' || cue.mark === 'and' || cue.forward & KIND.negated) return false;
  }
  return true;
}

const KINDS = Object.entries(KIND) as [CueKind, number][];

function describe(text: string, scope: Scope): Context {
  let { kinds } = scope;
  if (kinds & KIND.negated) kinds &= ~KIND.possible;
  if (kinds & KIND.hypothetical) kinds &= ~KIND.historical;
  const cues: Cue[] = [];
  for (const { kinds: decided, span } of scope.deciding) {
    const { start, end } = span;
    for (const [kind, bit] of KINDS) {
      if (decided & kinds & bit) cues.push({ kind, text: text.slice(start, end), start, end });
    }
  }
  return {
    negation: kinds & KIND.negated ? 'Negated' : kinds & KIND.possible ? 'Possible' : 'Affirmed',
    temporality:
      kinds & KIND.hypothetical
        ? 'Hypothetical'
        : kinds & KIND.historical
          ? 'Historical'
          : 'Recent',
    experiencer: kinds & KIND.family ? 'Other' : 'Patient',
    cues,
  };
}
