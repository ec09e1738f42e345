import { getOverlaps } from '@nlpql/api';
import { countGroups, formulaLeaves } from '@nlpql/evaluator';
import type { Formula, TimeClause } from '@nlpql/evaluator';
import { gapBars } from '@nlpql/evaluator/insight';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { jobQuery, useJobKey } from '../../../data/job-query.ts';
import { useLast } from '../../../data/use-last.ts';

/** The bars are a dozen time relations, so they wait until an edit or a drag has paused. */
const PAUSE_MS = 300;

export interface Gap {
  readonly label: string;
  readonly where: Formula;
  readonly count: number;
}

/** Patients by the days between the clause's two sides. While `stale`, for an earlier clause. */
export function useGaps(clause: TimeClause): {
  gaps: Gap[] | undefined;
  stale: boolean;
  error: Error | null;
} {
  const key = useJobKey();
  const bars = useMemo(() => gapBars(clause), [clause]);
  const wanted = JSON.stringify([
    ...new Set(bars.flatMap(({ where }) => formulaLeaves(where)).map((leaf) => leaf.key)),
  ]);
  const [asked, setAsked] = useState<string>();
  useEffect(() => {
    const pause = setTimeout(() => setAsked(wanted), PAUSE_MS);
    return () => clearTimeout(pause);
  }, [wanted]);
  const body =
    asked === wanted
      ? { context: 'patient' as const, leaves: JSON.parse(wanted) as string[] }
      : undefined;
  const { data, error } = useQuery(jobQuery(key, getOverlaps, body));
  const fresh = useMemo(
    () => data && bars.map((bar) => ({ ...bar, count: countGroups(data, bar.where) })),
    [data, bars],
  );
  return { gaps: useLast(fresh, key?.job), stale: !fresh, error };
}
