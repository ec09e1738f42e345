import { listMentions } from '@nlpql/api';
import type { MentionInContext, OutputOf } from '@nlpql/api';
import { useQueries } from '@tanstack/react-query';
import type { Range } from '../../components/virtual-list.tsx';
import { jobQuery, useJobKey, useJobQuery } from '../../data/job-query.ts';
import type { BodyOf } from '../../data/job-query.ts';

const PAGE_SIZE = 100;

export type MentionRequest = Omit<BodyOf<typeof listMentions>, 'offset' | 'limit'>;

export interface Mentions {
  /** While `stale`, of the request before. */
  readonly counts: Omit<OutputOf<typeof listMentions>, 'mentions'> | undefined;
  /** Undefined until its page has come. */
  readonly at: (index: number) => MentionInContext | undefined;
  readonly stale: boolean;
  readonly error: Error | undefined;
}

/** A task's mentions, however many. Only the first page and `range` are fetched. */
export function useMentions(request: MentionRequest, range: Range): Mentions {
  const key = useJobKey();
  const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);
  const body = (page: number): BodyOf<typeof listMentions> => ({
    ...request,
    offset: page * PAGE_SIZE,
    limit: PAGE_SIZE,
  });
  const first = useJobQuery(listMentions, body(0));
  const from = Math.max(1, pageOf(range.first));
  const to = first.isPlaceholderData
    ? 0
    : pageOf(Math.min(range.last, (first.data?.total ?? 0) - 1));
  const others = useQueries({
    queries: Array.from({ length: Math.max(0, to - from + 1) }, (_, i) =>
      jobQuery(key, listMentions, body(from + i)),
    ),
  });
  return {
    counts: first.data,
    at: (index) =>
      (index < PAGE_SIZE ? first : others[pageOf(index) - from])?.data?.mentions[index % PAGE_SIZE],
    stale: first.isPlaceholderData,
    error: [first, ...others].find(({ error }) => error)?.error ?? undefined,
  };
}
