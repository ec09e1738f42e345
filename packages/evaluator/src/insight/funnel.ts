import { clauseText } from '../plan/clause-text.ts';
import type { Formula } from '../plan/formula.ts';
import { neededBy } from '../plan/narrow.ts';
import { childrenOn, coreOf } from './branches.ts';
import type { Branch } from './branches.ts';

/** One of the things that must all be so: a clause that is required, or one that is excluded. */
export interface Criterion {
  readonly branch: Branch;
  readonly excluded: boolean;
  readonly passes: Formula;
  readonly fails: Formula;
}

export function criterionOf(branch: Branch, excluded: boolean): Criterion {
  const [has, lacks] = [branch.where, { not: branch.where }];
  return { branch, excluded, passes: excluded ? lacks : has, fails: excluded ? has : lacks };
}

const narrows = ({ join }: Branch): boolean => join === 'AND' || join === 'NOT';

function operandCriteria(parent: Branch): Criterion[] {
  return childrenOn(parent).flatMap((child) =>
    !child.excluded && child.clause.kind !== 'define' && narrows(child)
      ? operandCriteria(child)
      : [criterionOf(child, child.excluded)],
  );
}

/** A branch's criteria in the order written. A define among several stays one, under its name. */
export function criteriaOf(branch: Branch): Criterion[] {
  const core = coreOf(branch);
  const itself = [criterionOf(core, false)];
  const { compound, children } = core;
  if (!compound) return children.length > 0 && childrenOn(core).length === 0 ? [] : itself;
  switch (compound.kind) {
    case 'AND':
    case 'NOT':
      return operandCriteria(core);
    case 'OR':
    case 'atLeast':
      return childrenOn(core).length === 0 ? [] : itself;
    case 'time':
    case 'days': {
      // Having each side at all comes first, so that the last step shows what time alone takes away.
      const sides = children.slice(0, neededBy(compound).length);
      const whole = { ...core, text: clauseText(compound) };
      return [...sides, whole].map((each) => criterionOf(each, false));
    }
  }
}

/** The alternatives of a branch that is an `OR`; otherwise none. */
export function alternativesOf(branch: Branch): Branch[] {
  const core = coreOf(branch);
  return core.join === 'OR' ? childrenOn(core) : [];
}

interface FunnelStep extends Criterion {
  /** Who passed every earlier step. */
  readonly reached: Formula;
  readonly dropped: Formula;
  readonly remaining: Formula;
}

const BLOCK = 32;

/**
 * Gives the tests of the criteria from one position up to another. Long runs share blocks, which a
 * counter works out once, so a define with thousands of operands does not take their square.
 */
export function runsOf(criteria: readonly Criterion[]): (from: number, to: number) => Formula[] {
  const tests = criteria.map(({ passes }) => passes);
  const blocks: Formula[] = [];
  return (from, to) => {
    const run: Formula[] = [];
    for (let i = from; i < to;) {
      const whole = i % BLOCK === 0 && i + BLOCK <= to;
      if (whole) run.push((blocks[i / BLOCK] ??= { all: tests.slice(i, i + BLOCK) }));
      else run.push(...tests.slice(i, i + 1));
      i += whole ? BLOCK : 1;
    }
    return run;
  };
}

/** The steps from everyone in the job down to those who satisfy the branch. */
export function funnelOf(branch: Branch): FunnelStep[] {
  const criteria = criteriaOf(branch);
  const run = runsOf(criteria);
  return criteria.map((criterion, i) => {
    const before = run(0, i);
    return {
      ...criterion,
      reached: { all: before },
      dropped: { all: [...before, criterion.fails] },
      remaining: { all: [...before, criterion.passes] },
    };
  });
}
