import { fix, insert, warning } from '../../syntax/diagnostic.ts';
import { printExpression } from '../../syntax/print.ts';
import type { Expression } from '../../syntax/tree.ts';
import { nodesOf, operandsOf } from '../../syntax/walk.ts';
import type { Check } from './check.ts';

const alternatives = (side: Expression): string[] =>
  operandsOf(side, 'OR').map((each) => printExpression(each));

/** Whether results that the left side keeps plainly stand on the right side too. */
function overlap(left: Expression, right: Expression): boolean {
  const others = new Set(alternatives(right));
  return alternatives(left).some(
    (text) => others.has(text) || others.has(text.split('.')[0] ?? ''),
  );
}

/** In `A NOT WITHIN 365 DAYS AFTER A`, two mentions on the first day rule each other out. */
export const sameDayMentions: Check = ({ analyses }) =>
  analyses
    .flatMap(({ folded }) => nodesOf(folded))
    .flatMap((node) => {
      if (node.kind !== 'time') return [];
      const { negated, from, to } = node.relation;
      if (!negated || from || !to || to.value === 0 || !overlap(node.left, node.right)) return [];
      const message = `Two mentions on the same day rule each other out, since the window includes that day. To look only at other days, write 1 TO ${to.value} DAYS.`;
      const repair = fix(`Change to 1 TO ${to.value} DAYS`, insert(to.start, '1 TO '));
      return [warning('excludes-itself', node.operatorSpan, message, repair)];
    });
