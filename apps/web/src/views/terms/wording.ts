import type { MentionInContext } from '@nlpql/api';

export type Reason = NonNullable<MentionInContext['leftOut']>;

/** Why a match is not a result: a label, and what it means. */
export const REASONS: Readonly<Record<Reason, readonly [string, string]>> = {
  negated: ['Negated', 'The note denies it'],
  family: ['Family', 'It is about a relative, or someone else than the patient'],
  hypothetical: ['Hypothetical', 'It is about what might happen'],
  'out-of-bounds': ['Out of bounds', 'The value is outside minimum_value and maximum_value'],
  'no-value': ['No value', 'No value, size or second term goes with it'],
  excluded: ['Excluded', 'It is part of a phrase in excluded_termset'],
  'other-section': ['Other section', 'It is not under one of the task’s sections'],
};
