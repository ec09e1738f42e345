import { spanOf } from '../syntax/diagnostic.ts';
import { clausesOf, isTimed, subclausesOf } from './clause.ts';
import type { Clause, LeafClause, TimeClause } from './clause.ts';
import { distinctLeaves, featureLeaf, parseResultLeaf } from './leaf.ts';
import type { ResultLeaf } from './leaf.ts';
import { keyed, rowSourcesOf } from './timed.ts';

/** For each feature whose days the clause looks at, one leaf of just those results. */
export function leavesNeedingDays(clause: Clause): ResultLeaf[] {
  const sources = clausesOf([clause])
    .filter(isTimed)
    .flatMap(subclausesOf)
    .flatMap((side) => rowSourcesOf(side));
  const leaves = distinctLeaves(sources.flatMap(({ leaf }) => (isTimed(leaf) ? [] : [leaf])));
  return [...new Set(leaves.map(({ feature }) => feature))].map((feature) => {
    const own = leaves.filter((leaf) => leaf.feature === feature);
    const either =
      own.every(({ condition }) => condition) &&
      parseResultLeaf(own.map(({ key }) => key).join(' OR '));
    return either || featureLeaf(feature);
  });
}

/** The clause's rows that have a day: only they pass a `NOT` form that no day can fail. */
export function withAnyDay(left: Clause): TimeClause {
  const never = { value: 1e9, ...spanOf(left) };
  const relation = { negated: true, direction: 'AFTER', from: never, to: never } as const;
  return keyed<TimeClause>({ kind: 'time', key: '', relation, left, right: 0, ...spanOf(left) });
}

/** All the leaf's results, and those that have a day. */
export function withAndWithoutDays(leaf: ResultLeaf): [all: LeafClause, dated: TimeClause] {
  const all: LeafClause = { kind: 'leaf', name: leaf.feature, leaf, start: 0, end: 0 };
  return [all, withAnyDay(all)];
}
