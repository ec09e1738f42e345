import type { FieldNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { guarded, unguarded } from '../number-guard.ts';
import type { NonNumberRule } from '../number-guard.ts';
import { inResults } from '../job-facts.ts';

/** Text is greater than any number, and is compared with other text. */
const misread: NonNumberRule['misread'] = ({ operator, left, right }, isIn) => {
  const sides = operator.startsWith('>') ? [right, left] : [left, right];
  const [lesser, greater] = sides
    .map(unwrap)
    .map((side): FieldNode | undefined => (side.kind === 'field' && isIn(side) ? side : undefined));
  if (!greater) return [];
  if (lesser) return [lesser, greater];
  return operator === '==' ? [] : [greater];
};

/** `T.value > 5` where the job has text in the field, empty text included. */
export const textValue: PortabilityCheck = {
  code: 'claritynlp-text-value',
  find: (checked) => {
    const count = (field: FieldNode): number => checked.facts.of(field).texts;
    const rule: NonNumberRule = { isIn: (field) => count(field) > 0, misread };
    return checked.expressions.flatMap((where) =>
      where.maths
        .flatMap(({ node }) => unguarded(node, rule))
        .map((found) => ({
          at: found.comparison,
          message: `${returnsOthers(checked)}: it counts text, even empty text, as greater than any number, and ${inResults(found.fields, 'is text', count)}. Require a number there.`,
          rewrite: guarded(checked, where, found),
        })),
    );
  },
};
