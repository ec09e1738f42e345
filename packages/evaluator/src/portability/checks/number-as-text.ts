import { comparisonsIn } from '../../analysis/checks/comparisons.ts';
import type { FieldNode } from '../../syntax/tree.ts';
import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { comparesText, distinctFields } from '../number-guard.ts';
import { inResults } from '../job-facts.ts';
import { fieldsIn } from '../where-expression.ts';

/** `T.value > 100` where the job has `"101.2"`. No expression makes ClarityNLP convert it. */
export const numberAsText: PortabilityCheck = {
  code: 'claritynlp-number-as-text',
  find: (checked) => {
    const count = (field: FieldNode): number => checked.facts.of(field).spelledNumbers;
    return checked.expressions.flatMap((where) =>
      where.maths
        .map(({ node }) => comparisonsIn(node).filter((each) => !comparesText(each)))
        .map((comparisons) => comparisons.flatMap(fieldsIn))
        .flatMap((fields) => {
          // Calculating with such a field fails outright, which has a warning of its own.
          const calculated = new Set(
            fields.filter((each) => where.isCalculatedWith(each)).map(({ field }) => field.text),
          );
          return distinctFields(fields).filter(
            (each) => count(each) > 0 && !calculated.has(each.field.text),
          );
        })
        .map((at) => ({
          at,
          message: `${returnsOthers(checked)}: it counts a number stored as text as greater than any number, and ${inResults([at], 'is stored so', count)}. Have the task store numbers.`,
        })),
    );
  },
};
