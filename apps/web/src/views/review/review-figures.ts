import type { Review } from '@nlpql/api';
import { estimateSensitivity, estimateStratum, reviewerPairs } from '@nlpql/evaluator/insight';
import type { Proportion, ReviewerPair, StratumEstimate } from '@nlpql/evaluator/insight';

/** What a review's verdicts say. A part of the job that was not sampled has no estimate. */
export interface ReviewFigures {
  readonly inside: StratumEstimate | undefined;
  readonly outside: StratumEstimate | undefined;
  readonly sensitivity: Proportion | undefined;
  readonly pairs: readonly ReviewerPair[];
}

export function figuresOfReview({ draw, verdicts, allVerdicts }: Review): ReviewFigures {
  const [inside, outside] = (['inside', 'outside'] as const).map((stratum) =>
    draw.sample.some(({ from }) => from === stratum)
      ? estimateStratum(verdicts, stratum)
      : undefined,
  );
  const sensitivity =
    inside?.share && outside?.share && draw.outsideSize !== undefined
      ? estimateSensitivity(
          { size: draw.cohortSize, share: inside.share },
          { size: draw.outsideSize, share: outside.share },
        )
      : undefined;
  const readings = allVerdicts.filter(({ settles, sampled }) => !settles && sampled !== null);
  return { inside, outside, sensitivity, pairs: reviewerPairs(readings) };
}
