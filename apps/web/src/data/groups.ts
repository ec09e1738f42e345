import { getIndex, listGroups } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import { useQueries } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import type { Range } from '../components/virtual-list.tsx';
import { jobQuery, useJobKey, useJobQuery } from './job-query.ts';
import type { BodyOf } from './job-query.ts';

const PAGE_SIZE = 100;

export type Group = OutputOf<typeof listGroups>['groups'][number];

export interface Groups {
  readonly total: number | undefined;
  /** Undefined until its page has come. */
  readonly at: (index: number) => Group | undefined;
  /** The list is still that of an earlier request. */
  readonly stale: boolean;
  readonly error: Error | null;
}

/** With no index the groups' counts take a second scan, so the page first shows without them. */
function useFirstPage(
  body: BodyOf<typeof listGroups> | undefined,
): UseQueryResult<OutputOf<typeof listGroups>> {
  const slow = useJobQuery(getIndex, null).data?.advised;
  const whole = useJobQuery(listGroups, body);
  const ids = useJobQuery(listGroups, slow && body ? { ...body, leaves: [] } : undefined);
  const waiting = whole.isPending || whole.isPlaceholderData;
  return waiting && ids.data && !ids.isPlaceholderData ? ids : whole;
}

/** A list of patients or documents of any length. Only the first page and `range` are fetched. */
export function useGroups(
  body: Omit<BodyOf<typeof listGroups>, 'offset' | 'limit'> | undefined,
  range: Range,
): Groups {
  const key = useJobKey();
  const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);
  const request = (page: number): BodyOf<typeof listGroups> | undefined =>
    body && { ...body, offset: page * PAGE_SIZE, limit: PAGE_SIZE };
  const first = useFirstPage(request(0));
  const total = first.data?.total;
  const from = Math.max(1, pageOf(range.first));
  const to = first.isPlaceholderData ? 0 : pageOf(Math.min(range.last, (total ?? 0) - 1));
  const others = useQueries({
    queries: Array.from({ length: Math.max(0, to - from + 1) }, (_, i) =>
      jobQuery(key, listGroups, request(from + i)),
    ),
  });
  return {
    total,
    at: (index) =>
      (index < PAGE_SIZE ? first : others[pageOf(index) - from])?.data?.groups[index % PAGE_SIZE],
    stale: first.isPlaceholderData,
    error: first.error ?? others.find(({ error }) => error)?.error ?? null,
  };
}
