import { caveatPhrase } from '@nlpql/evaluator/insight';
import { useMemo } from 'react';
import { useCaveats } from '../../data/caveats.ts';
import type { Question } from '../../state/workbench.ts';
import { useLimitRemark } from '../headline/limit-notice.tsx';
import { useOmissions } from '../headline/use-omissions.ts';
import type { Doubted } from './remarks.ts';

const UNCHECKED = 'Negated, historical and other doubtful results could not be looked for.';

export interface ReportCaveats {
  readonly doubted: readonly Omit<Doubted, 'among'>[];
  /** Sentences on what the count leaves out. */
  readonly omissions: readonly string[];
  readonly pending: boolean;
}

/** All that the workbench says beside the count. */
export function useReportCaveats(question: Question): ReportCaveats {
  const { caveats, stale, failure } = useCaveats(question);
  const omitted = useOmissions(question);
  const limit = useLimitRemark(question);
  return useMemo(() => {
    const doubted = (stale ? [] : caveats).flatMap((caveat) =>
      (['lost', 'gained'] as const)
        .filter((side) => caveat.counts[side] > 0)
        .map((side) => ({ side, count: caveat.counts[side], phrase: caveatPhrase(caveat, side) })),
    );
    const omissions = [limit, ...omitted.map(({ sentence }) => sentence), failure && UNCHECKED];
    return {
      doubted,
      omissions: omissions.flatMap((each) => each || []),
      pending: stale && !failure,
    };
  }, [caveats, stale, failure, omitted, limit]);
}
