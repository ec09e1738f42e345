import { listGroups, MAX_PAGE } from '@nlpql/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import { queryClient } from '../../data/client.ts';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import type { BodyOf } from '../../data/job-query.ts';
import { positionOf } from './position.ts';

/** Each halving is a request, which a very large job may answer slowly. */
const LONGEST_SEARCHED = 15 * MAX_PAGE;

export type ListRequest = Omit<BodyOf<typeof listGroups>, 'offset' | 'limit'>;

/** The row of an id that a link or another view chose, when its page is not loaded. */
export function usePosition(
  request: ListRequest,
  total: number,
  id: string | undefined,
): number | undefined {
  const key = useJobKey();
  const idsAt = async (offset: number): Promise<string[]> => {
    const body = { ...request, leaves: [], offset, limit: MAX_PAGE };
    const { groups } = await queryClient.fetchQuery(jobQuery(key, listGroups, body));
    return groups.map((group) => group.id);
  };
  const searchable = id !== undefined && request.sort === 'id' && total <= LONGEST_SEARCHED;
  const { data } = useQuery({
    queryKey: ['job', key?.job, key?.version, 'position', key?.tasks, request, total, id],
    queryFn: searchable ? () => positionOf(id, total, MAX_PAGE, idsAt) : skipToken,
    gcTime: 0,
  });
  return data ?? undefined;
}
