import type { FieldNode } from '../../syntax/tree.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { distinctFields } from '../guard.ts';
import { inResults } from '../job-facts.ts';
import { fieldsIn } from '../site.ts';

/** `T.value * 2 > 5` where the job has text in the field, even text that spells a number. */
export const arithmeticOnText: PortabilityCheck = {
  code: 'claritynlp-arithmetic-on-text',
  find: ({ sites, facts }) => {
    const count = (field: FieldNode): number =>
      facts.of(field).texts + facts.of(field).spelledNumbers;
    return sites.flatMap((site) =>
      site.maths
        .flatMap(({ node }) =>
          distinctFields(
            fieldsIn(node).filter((each) => count(each) > 0 && site.isCalculatedWith(each)),
          ),
        )
        .map((at) => ({
          at,
          message: `${FINDS_NOBODY}: it fails when it calculates with text, and ${inResults([at], 'is text', count)}. Compare the field itself with a number.`,
        })),
    );
  },
};
