import { getOverlaps } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import { leavesOfFile } from '@nlpql/evaluator';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Question } from '../state/workbench.ts';
import { jobQuery, useJobKey } from './job-query.ts';
import { useLast } from './use-last.ts';

interface OverlapsAnswer {
  /** The question that these overlaps cover. While `stale`, an earlier one. */
  readonly question: Question;
  readonly overlaps: OutputOf<typeof getOverlaps>;
}

interface OverlapsState {
  readonly answer: OverlapsAnswer | undefined;
  readonly stale: boolean;
  readonly error: Error | null;
}

/** The overlaps of all the file's leaves. An edit that only rearranges them asks nothing new. */
export function useOverlaps(question: Question | undefined): OverlapsState {
  const compilation = question?.compilation;
  const body = useMemo(() => {
    if (!compilation) return undefined;
    const leaves = leavesOfFile(compilation).map(({ key }) => key);
    return { context: compilation.context, leaves: leaves.sort() };
  }, [compilation]);
  const { data: overlaps, error } = useQuery(jobQuery(useJobKey(), getOverlaps, body));
  const fresh = useMemo(() => question && overlaps && { question, overlaps }, [question, overlaps]);
  const answer = useLast(fresh, question?.job);
  return { answer, stale: answer !== fresh, error };
}
