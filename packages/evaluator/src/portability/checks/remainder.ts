import { fix, insert } from '../../syntax/diagnostic.ts';
import { excerpt } from '../../wording.ts';
import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';

/** `L.x * 3 % 4` */
export const remainder: PortabilityCheck = {
  code: 'claritynlp-remainder',
  find: (checked) =>
    checked.expressions
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) => {
        if (node.kind !== 'binary' || node.operator !== '%') return [];
        const { left } = node;
        if (left.kind !== 'binary' || (left.operator !== '*' && left.operator !== '/')) return [];
        const advice = `Put ${excerpt(checked.text.of(left))} in parentheses`;
        const risk = left.operator === '/' ? ', or divide by zero and find nobody' : '';
        const message = `${returnsOthers(checked)}${risk}: it works out % before ${left.operator}. ${advice}.`;
        const rewrite = fix(advice, insert(left.start, '('), insert(left.end, ')'));
        return [{ at: node, message, rewrite }];
      }),
};
