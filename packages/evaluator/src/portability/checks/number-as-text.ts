import { comparisonsIn } from '../../analysis/checks/comparisons.ts';
import type { FieldNode } from '../../syntax/tree.ts';
import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { comparesText, distinctFields } from '../guard.ts';
import { inResults } from '../job-facts.ts';
import { fieldsIn } from '../site.ts';

/** `T.value > 100` where the job has `"101.2"`. No expression makes ClarityNLP convert it. */
export const numberAsText: PortabilityCheck = {
  code: 'claritynlp-number-as-text',
  find: (scope) => {
    const count = (field: FieldNode): number => scope.facts.of(field).spelledNumbers;
    return scope.sites.flatMap((site) =>
      site.maths
        .map(({ node }) => comparisonsIn(node).filter((each) => !comparesText(each)))
        .map((comparisons) => comparisons.flatMap(fieldsIn))
        .flatMap((fields) => {
          // Calculating with such a field fails outright, which has a warning of its own.
          const calculated = new Set(
            fields.filter((each) => site.isCalculatedWith(each)).map(({ field }) => field.text),
          );
          return distinctFields(fields).filter(
            (each) => count(each) > 0 && !calculated.has(each.field.text),
          );
        })
        .map((at) => ({
          at,
          message: `${returnsOthers(scope)}: it counts a number stored as text as greater than any number, and ${inResults([at], 'is stored so', count)}. Have the task store numbers.`,
        })),
    );
  },
};
