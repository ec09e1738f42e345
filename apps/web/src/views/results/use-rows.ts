import { call, listRows } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import { skipToken, useInfiniteQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useJobKey } from '../../data/job-query.ts';
import { useLast } from '../../data/use-last.ts';
import type { Question } from '../../state/workbench.ts';
import { linesOf } from './lines.ts';
import type { HeadLine, RowLine } from './lines.ts';

const PAGE_SIZE = 200;

type RowsPage = OutputOf<typeof listRows>;

interface Rows {
  readonly lines: readonly (HeadLine | RowLine)[] | undefined;
  readonly stale: boolean;
  readonly error: Error | null;
  readonly more: boolean;
  /** Absent while a page is on its way, or when there is no other. */
  readonly fetchMore: (() => unknown) | undefined;
}

/** A define's minimal rows, page after page, of the whole cohort or of one group. */
export function useRows(
  { job, source, define, context }: Question,
  group: string | undefined,
): Rows {
  const key = useJobKey();
  const body = { source, define: define.name, group, limit: PAGE_SIZE };
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    queryKey: ['job', job, key?.version, listRows.path, body],
    queryFn: key
      ? ({ pageParam: from, signal }): Promise<RowsPage> =>
          call(listRows, { params: { job }, body: { ...body, from } }, { signal })
      : skipToken,
    initialPageParam: { group: 0, row: 0 },
    getNextPageParam: ({ next }) => next,
    staleTime: Infinity,
    gcTime: 0,
  });
  const fresh = useMemo(() => data?.pages.flatMap(linesOf), [data]);
  const lines = useLast(fresh, JSON.stringify([job, define.name, context, group]));
  const idle = hasNextPage && !isFetching && !error;
  return {
    lines,
    stale: lines !== fresh,
    error,
    more: hasNextPage,
    fetchMore: idle ? fetchNextPage : undefined,
  };
}
