import type { Context } from '../context/context.ts';
import type { LeftOut } from '../mention.ts';
import type { ProviderAssertionSpec } from '../spec.ts';
import type { Task } from './task.ts';
import { findTerms, termFinder } from './term-finder.ts';

const REASONS = ['negated', 'family', 'hypothetical'] as const;

export function rejection({ cues }: Context): LeftOut | undefined {
  if (cues.length === 0) return undefined;
  for (const reason of REASONS) {
    const cue = cues.find(({ kind }) => kind === reason);
    if (cue) return { reason, cue: { start: cue.start, end: cue.end } };
  }
  return undefined;
}

export const providerAssertion: Task<ProviderAssertionSpec> = {
  aliases: ['Assertion'],
  pipelineType: 'ProviderAssertion',
  summary:
    'Mentions that are about the patient, and neither denied nor hypothetical. Possible and past ones stay.',
  arguments: termFinder.arguments,
  fields: termFinder.fields,
  prepare: (spec, explain) => findTerms(spec, explain, providerAssertion.pipelineType, rejection),
};
