import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { operandNames } from '../rewrites/rename.ts';

/** Here a job's features need no define; there the file has to produce them. */
export const undefinedFeature: PortabilityCheck = {
  code: 'claritynlp-undefined-feature',
  find: (checked) => {
    const seen = new Set(checked.defines.keys());
    return operandNames(checked)
      .filter(({ text }) => !seen.has(text) && seen.add(text))
      .map((at) => ({
        at,
        message: `${REJECTS}: this file does not define ${at.text}. Add the define of the task that finds it.`,
      }));
  },
};
