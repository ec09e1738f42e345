import { taskMeaningOf } from '@nlpql/evaluator';
import type { Clause, Compilation } from '@nlpql/evaluator';
import { fingerprintOf } from '@nlpql/evaluator/insight';

/** Changes when a define comes to mean something else. A review keeps the one of its draw. */
export function reviewFingerprint({
  compilation,
  clause,
}: {
  compilation: Compilation;
  clause: Clause;
}): string {
  return fingerprintOf(clause, taskMeaningOf(compilation, clause));
}
