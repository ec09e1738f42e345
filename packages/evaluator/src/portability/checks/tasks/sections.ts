import { itemsOf } from '../../../tasks/argument-values.ts';
import { taskCallsIn } from '../../../tasks/task-calls.ts';
import type { PortabilityCheck } from '../../check.ts';

/** `"sections": ["HPI"]` */
export const sections: PortabilityCheck = {
  code: 'claritynlp-sections',
  find: ({ compilation }) =>
    taskCallsIn(compilation.file).flatMap(({ task, entries }) =>
      entries
        .filter(({ key, value }) => key.text === 'sections' && itemsOf(value).length > 0)
        .map(({ key }) => ({
          at: key,
          message:
            task === 'TermFinder' || task === 'ProviderAssertion'
              ? `ClarityNLP will find nothing: its ${task} fails when it is given sections.`
              : `ClarityNLP will read every section: its ${task} ignores this argument.`,
        })),
    ),
};
