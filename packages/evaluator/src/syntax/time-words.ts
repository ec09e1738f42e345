import type { AtLeastNode, DaysNode, Expression, TimeNode, TimeRelation } from './tree.ts';

const days = (count: number): string => `${count} ${count === 1 ? 'DAY' : 'DAYS'}`;

/** `NOT WITHIN 1 TO 365 DAYS AFTER` */
function relationWords({ negated, direction, from, to }: TimeRelation): string {
  const range = to && (from ? `${from.value} TO ${to.value} DAYS` : days(to.value));
  return `${negated ? 'NOT ' : ''}${range ? `WITHIN ${range} ` : ''}${direction}`;
}

type Worded =
  | Pick<TimeNode, 'kind' | 'relation'>
  | Pick<DaysNode, 'kind' | 'count'>
  | Pick<AtLeastNode, 'kind' | 'count'>;

/** The operator of a node or a clause, for those that are written as several words. */
export function operatorWords(node: Worded): string {
  switch (node.kind) {
    case 'time':
      return relationWords(node.relation);
    case 'days':
      return `ON AT LEAST ${days(node.count.value)}`;
    case 'atLeast':
      return `AT LEAST ${node.count.value} OF`;
  }
}

/** Whether it is one of the forms that the workbench adds to NLPQL. */
export function isTimeOrCount(node: Expression): node is TimeNode | DaysNode | AtLeastNode {
  return node.kind === 'time' || node.kind === 'days' || node.kind === 'atLeast';
}
