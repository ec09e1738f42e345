import { getIndex, listGroups } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import type { UseQueryResult } from '@tanstack/react-query';
import type { Range } from '../components/virtual-list.tsx';
import { jobQuery, useJobKey, useJobQuery } from './job-query.ts';
import type { BodyOf } from './job-query.ts';
import { type PagedList, sliceOfPage, usePages } from './pages.ts';

export type Group = OutputOf<typeof listGroups>['groups'][number];

export type Groups = PagedList<Group>;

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
  const request = (page: number): BodyOf<typeof listGroups> | undefined =>
    body && { ...body, ...sliceOfPage(page) };
  const first = useFirstPage(request(0));
  return usePages(
    first,
    range,
    (page) => jobQuery(key, listGroups, request(page)),
    ({ groups }) => groups,
  );
}
