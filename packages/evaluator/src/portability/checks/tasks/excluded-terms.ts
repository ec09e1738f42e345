import { itemsOf } from '../../../tasks/argument-values.ts';
import { taskCallsIn } from '../../../tasks/task-calls.ts';
import type { PortabilityCheck } from '../../check.ts';

/** `excluded_termset: [Other]` */
export const excludedTerms: PortabilityCheck = {
  code: 'claritynlp-excluded-terms',
  find: ({ compilation }) =>
    taskCallsIn(compilation.file).flatMap(({ task, entries }) =>
      entries
        .filter(
          ({ key, value }) => /^excluded_termsets?$/.test(key.text) && itemsOf(value).length > 0,
        )
        .map(({ key }) => ({
          at: key,
          message:
            task === 'TermFinder' || task === 'ProviderAssertion'
              ? `ClarityNLP will exclude nothing, and may lose results: with excluded terms, its ${task} ends a batch at the first note without a match.`
              : `ClarityNLP will exclude nothing: its ${task} ignores this argument.`,
        })),
    ),
};
