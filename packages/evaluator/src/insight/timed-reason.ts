import { clauseText } from '../plan/clause-text.ts';
import type { Clause, TimedClause } from '../plan/clause.ts';
import { counted, formatCount } from '../wording.ts';
import type { GroupEvidence } from './group-evidence.ts';
import { apartInWords, dayInWords, relationInWords } from './time-in-words.ts';

const nameOf = (side: Clause): string =>
  'name' in side ? clauseText(side) : `(${clauseText(side)})`;

/** Why a timed clause holds or fails, for a group that has the sides it needs. */
export function timedReason(clause: TimedClause, evidence: GroupEvidence): string {
  const { total, time: { days = 0, closest } = {} } = evidence.of(clause);
  if (clause.kind === 'days') {
    const short = total > 0 ? '' : `, not the ${formatCount(clause.count.value)} needed`;
    return `${nameOf(clause.operand)} was found on ${counted(days, 'day')}${short}`;
  }
  const { left, right, relation } = clause;
  if (days === 0) return `no result of ${nameOf(left)} has a date`;
  const other = typeof right === 'number' ? dayInWords(right) : nameOf(right);
  const words = relationInWords(relation);
  if (total > 0) {
    const results = `${counted(total, 'result')} of ${nameOf(left)} ${total === 1 ? 'was' : 'were'}`;
    return `${results} ${relation.negated ? 'not ' : ''}${words} ${relation.negated && typeof right !== 'number' ? 'any ' : ''}${other}`;
  }
  if (relation.negated) return `every dated result of ${nameOf(left)} was ${words} ${other}`;
  if (!closest) return `no other result of ${other} has a date`;
  // The store sees defines written out, so their names come from the clause.
  const feature = 'name' in left ? left.name : closest.feature;
  const partner = typeof right !== 'number' && 'name' in right ? right.name : closest.partner;
  const { apart } = closest;
  if (partner === undefined) return `the closest ${feature} is ${apartInWords(-apart)} ${other}`;
  return `the closest ${partner === feature ? 'other ' : ''}${partner} is ${apartInWords(apart)} the ${feature}`;
}
