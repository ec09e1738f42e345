import { type Context, contextOf } from '../context/context.ts';
import type { LeftOut, Mention } from '../mention.ts';
import type { TermArguments, TermFinderSpec } from '../spec.ts';
import {
  COMMON_ARGUMENTS,
  COMMON_FIELDS,
  CONTEXT_FIELDS,
  TERMSET,
  VOCABULARY_ARGUMENTS,
} from './common-arguments.ts';
import { leftOutMention, restrictionOf, termLists } from './restrictions.ts';
import { addContext, resultAt } from './result.ts';
import type { PreparedTask, Task } from './task.ts';

export const termFinder: Task<TermFinderSpec> = {
  aliases: ['Finder'],
  pipelineType: 'TermFinder',
  summary: 'Every mention of a term, with its context: denied, past, hypothetical or a relative’s.',
  arguments: [TERMSET, ...COMMON_ARGUMENTS, ...VOCABULARY_ARGUMENTS],
  fields: [
    { name: 'term', holds: 'text', summary: 'The match, as the note spells it.' },
    {
      name: 'temporality',
      holds: 'text',
      summary: 'Whether it is present, past, or only something that might happen.',
      values: ['Recent', 'Historical', 'Hypothetical'],
    },
    ...CONTEXT_FIELDS,
    ...COMMON_FIELDS,
  ],
  prepare: (spec, explain) => findTerms(spec, explain, termFinder.pipelineType, () => undefined),
};

export function findTerms(
  spec: TermArguments,
  explain: boolean,
  pipelineType: string,
  rejection: (context: Context) => LeftOut | undefined,
): PreparedTask {
  const restriction = restrictionOf(spec);
  return {
    lists: termLists(spec),
    read(reading, [matches = [], excluded = []]) {
      const mentions: Mention[] = [];
      for (const match of matches) {
        let leftOut = restriction(reading, match, excluded);
        if (!leftOut) {
          const context = contextOf(reading, match);
          leftOut = rejection(context);
          if (!leftOut) {
            const result = resultAt(reading, match, [match.term], pipelineType);
            result.fields.term = reading.slice(match);
            addContext(reading, result.fields, context, true);
            mentions.push(result);
          }
        }
        if (leftOut && explain) mentions.push(leftOutMention(reading, match, leftOut));
      }
      return mentions;
    },
  };
}
