import { clauseText } from '../plan/clause-text.ts';
import { isTimed, visitClause } from '../plan/clause.ts';
import type { AtLeastClause, Clause, Leaf, LogicClause, TimedClause } from '../plan/clause.ts';
import { featureLeaf } from '../plan/leaf.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { neededBy } from '../plan/narrow.ts';
import { taskLeaf } from '../plan/task-leaf.ts';
import { opened } from '../plan/timed.ts';
import { counted, formatCount, listed } from '../wording.ts';
import { NO_FACTS } from './feature-facts.ts';
import type { FeatureFacts } from './feature-facts.ts';
import type { GroupEvidence } from './group-evidence.ts';
import { measuredReason } from './measured-reason.ts';
import { timedReason } from './timed-reason.ts';

/** The most features or tests that one part of the sentence names. */
const MOST_NAMED = 4;

/** Leaves that settle a clause for a group, whatever its other leaves are. */
interface Grounds {
  readonly direct: readonly Leaf[];
  /** Those that put the group out by way of a `NOT`. */
  readonly excluding: readonly Leaf[];
}

export function groundsOf(root: Clause, evidence: GroupEvidence): Grounds {
  const direct = new Map<string, Leaf>();
  const excluding = new Map<string, Leaf>();
  const out = !evidence.holds(root);
  const collect = (clause: Clause, into: Map<string, Leaf>): void => {
    const holds = evidence.holds(clause);
    const logic = ({ kind, operands }: LogicClause | AtLeastClause): void =>
      operands.forEach((operand, i) => {
        const negated = kind === 'NOT' && i > 0;
        // A count that falls short is explained by what was found as much as by what was not.
        const tells =
          (evidence.holds(operand) !== negated) === holds || (kind === 'atLeast' && !holds);
        if (tells) collect(operand, negated && out ? excluding : into);
      });
    const timed = (each: TimedClause): void => {
      const lacking = neededBy(each).filter((side) => !evidence.holds(side));
      if (lacking.length === 0) into.set(each.key, each);
      for (const side of lacking) collect(side, into);
    };
    visitClause<void>(clause, {
      leaf: ({ leaf }) => void into.set(leaf.key, leaf),
      define: ({ body }) => collect(body, into),
      AND: logic,
      OR: logic,
      NOT: logic,
      atLeast: logic,
      time: timed,
      days: timed,
    });
  };
  collect(root, direct);
  return { direct: [...direct.values()], excluding: [...excluding.values()] };
}

/** The test that the author wrote. A task's leaf has one that the workbench added. */
function testOf({ key, feature, condition }: ResultLeaf): ResultLeaf['condition'] {
  return condition && key !== taskLeaf(feature).key ? condition : undefined;
}

/** A leaf as its author knows it. */
export function leafText(leaf: Leaf): string {
  if (isTimed(leaf)) return clauseText(leaf);
  return testOf(leaf) ? leaf.key : leaf.feature;
}

function times(count: number): string {
  return ['once', 'twice'][count - 1] ?? `${formatCount(count)} times`;
}

function few(items: readonly string[], unit: string): string[] {
  if (items.length <= MOST_NAMED + 1) return [...items];
  return [...items.slice(0, MOST_NAMED), counted(items.length - MOST_NAMED, `other ${unit}`)];
}

/** Tests of values first, then the features that were found, then those that were not. */
function reasons(leaves: readonly Leaf[], evidence: GroupEvidence, facts: FeatureFacts): string[] {
  const measured: string[] = [];
  const found: string[] = [];
  const absent = new Set<string>();
  const lacking = new Set<string>();
  for (const leaf of leaves) {
    if (isTimed(leaf)) {
      measured.push(timedReason(leaf, evidence));
      continue;
    }
    const test = testOf(leaf);
    const { total } = evidence.of(test ? featureLeaf(leaf.feature) : leaf);
    if (total === 0) (facts.lacks(leaf.feature) ? lacking : absent).add(leaf.feature);
    else if (test) measured.push(measuredReason(leaf, test, evidence));
    else found.push(`${leaf.feature} ${found.length === 0 ? 'was found ' : ''}${times(total)}`);
  }
  return [
    ...few(measured, 'test'),
    listed(few(found, 'feature'), 'and'),
    absent.size > 0 ? `no result for ${listed(few([...absent], 'feature'), 'or')}` : '',
    lacking.size > 0
      ? `the job has no results at all for ${listed(few([...lacking], 'feature'), 'or')}`
      : '',
  ].filter((reason) => reason !== '');
}

/** Why the clause holds or fails: `no Temperature value reached 100.4 (highest 100.2, on …)`. */
export function reasonFor(clause: Clause, evidence: GroupEvidence, facts = NO_FACTS): string {
  const { direct, excluding } = groundsOf(clause, evidence);
  const exclusion = reasons(excluding, evidence, facts).join('; ');
  const core = opened(clause);
  const met =
    core.kind === 'atLeast' && core.operands.filter((each) => evidence.holds(each)).length;
  const tally =
    core.kind === 'atLeast'
      ? [
          `${met} of ${counted(core.operands.length, 'condition')} met, with ${core.count.value} needed`,
        ]
      : [];
  return [
    ...tally,
    ...reasons(direct, evidence, facts),
    ...(exclusion ? [`excluded because ${exclusion}`] : []),
  ].join('; ');
}
