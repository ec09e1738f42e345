import type { FieldNode } from '../../syntax/tree.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { distinctFields } from '../number-guard.ts';
import { inResults } from '../job-facts.ts';
import { fieldsIn } from '../where-expression.ts';

/** `T.value * 2 > 5` where the job has text in the field, even text that spells a number. */
export const arithmeticOnText: PortabilityCheck = {
  code: 'claritynlp-arithmetic-on-text',
  find: ({ expressions, facts }) => {
    const count = (field: FieldNode): number =>
      facts.of(field).texts + facts.of(field).spelledNumbers;
    return expressions.flatMap((where) =>
      where.maths
        .flatMap(({ node }) =>
          distinctFields(
            fieldsIn(node).filter((each) => count(each) > 0 && where.isCalculatedWith(each)),
          ),
        )
        .map((at) => ({
          at,
          message: `${FINDS_NOBODY}: it fails when it calculates with text, and ${inResults([at], 'is text', count)}. Compare the field itself with a number.`,
        })),
    );
  },
};
