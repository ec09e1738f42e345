import { Lexicon } from '../terms/lexicon.ts';
import { phrases } from '../text/phrases.ts';
import { CLAUSES } from './cues/clauses.ts';
import type { CueGroup, CueKind } from './cues/group.ts';
import { NEGATION, UNCERTAINTY } from './cues/negation.ts';
import { PEOPLE } from './cues/people.ts';
import { CONDITION, HISTORY } from './cues/time.ts';

/** Sets of kinds are bit masks: a mention's context is found once for every match. */
export const KIND = {
  negated: 1,
  possible: 2,
  historical: 4,
  hypothetical: 8,
  family: 16,
} as const satisfies Record<CueKind, number>;

export const ALL_KINDS = 31;
export const POLARITY = KIND.negated | KIND.possible;

export type Mark = ',' | ';' | ':' | '(' | ')' | '?' | '+' | 'and' | 'or' | 'with';

/** All that the cue lists say of one phrase. */
export interface CueRule {
  forward: number;
  backward: number;
  either: number;
  predicate: number;
  /** The kinds that reach only `within` words. */
  near: number;
  within: number;
  ends: number;
  endsAtClause: number;
  endsUntilComma: number;
  overrules: number;
  skipsFirstItem: boolean;
  mark: Mark | undefined;
}

export function emptyRule(): CueRule {
  return {
    forward: 0,
    backward: 0,
    either: 0,
    predicate: 0,
    near: 0,
    within: 0,
    ends: 0,
    endsAtClause: 0,
    endsUntilComma: 0,
    overrules: 0,
    skipsFirstItem: false,
    mark: undefined,
  };
}

function addGroup(rule: CueRule, group: CueGroup): void {
  const kind = group.kind ? KIND[group.kind] : 0;
  if (group.finding === 'after' || group.finding === 'both') rule.forward |= kind;
  if (group.finding === 'before' || group.finding === 'both') rule.backward |= kind;
  if (group.finding === 'either') rule.either |= kind;
  if (group.finding === 'predicate') rule.predicate |= kind;
  if (group.within !== undefined) {
    rule.near |= kind;
    rule.within = group.within;
  }
  const ends = (group.ends ?? []).reduce((mask, ended) => mask | KIND[ended], 0);
  if (group.ending === 'at-clause') rule.endsAtClause |= ends;
  else if (group.ending === 'until-comma') rule.endsUntilComma |= ends;
  else rule.ends |= ends;
  if (group.skipsFirstItem) rule.skipsFirstItem = true;
  if (group.overrules) rule.overrules |= ends;
}

const MARKS: readonly Mark[] = [',', ';', ':', '(', ')', '?', '+', 'and', 'or', 'with'];

export const CUES = new Lexicon<CueRule>(() => {
  const rules = new Map<string, CueRule>();
  const ruleOf = (phrase: string): CueRule => {
    const rule = rules.get(phrase) ?? emptyRule();
    rules.set(phrase, rule);
    return rule;
  };
  for (const group of [NEGATION, UNCERTAINTY, HISTORY, CONDITION, PEOPLE, CLAUSES].flat()) {
    for (const phrase of phrases(group.phrases)) addGroup(ruleOf(phrase), group);
  }
  for (const mark of MARKS) ruleOf(mark).mark = mark;
  ruleOf('nor').mark = 'or';
  return rules;
});
