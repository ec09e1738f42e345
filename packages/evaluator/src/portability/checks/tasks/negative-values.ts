import { textOf } from '../../../tasks/argument-values.ts';
import { taskCallsIn } from '../../../tasks/task-calls.ts';
import type { PortabilityCheck } from '../../check.ts';

/** `minimum_value: "-5"` shows that negative values are wanted. */
export const negativeValues: PortabilityCheck = {
  code: 'claritynlp-negative-values',
  find: ({ compilation: { file, catalog } }) =>
    (catalog?.notes ? taskCallsIn(file) : [])
      .flatMap(({ task, entries }) => (task === 'ValueExtraction' ? entries : []))
      .filter(({ key, value }) => key.text === 'minimum_value' && Number(textOf(file, value)) < 0)
      .map(({ key }) => ({
        at: key,
        message:
          'ClarityNLP will find other values: it reads no minus sign in a note, so -4 becomes 4.',
      })),
};
