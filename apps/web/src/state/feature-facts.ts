import type { Compilation } from '@nlpql/evaluator';
import { featureFactsOf, NO_FACTS } from '@nlpql/evaluator/insight';
import type { FeatureFacts } from '@nlpql/evaluator/insight';
import { useWorkbench } from './workbench.ts';

const known = new WeakMap<Compilation, FeatureFacts>();

export function factsOf(compilation: Compilation): FeatureFacts {
  const facts = known.get(compilation) ?? featureFactsOf(compilation);
  known.set(compilation, facts);
  return facts;
}

/** The units of the fields, and the tasks without results, for the question in view. */
export function useFeatureFacts(): FeatureFacts {
  return useWorkbench(({ question }) => (question ? factsOf(question.compilation) : NO_FACTS));
}
