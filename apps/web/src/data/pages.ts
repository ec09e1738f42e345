/** Long lists are fetched a page at a time: the first, and those in view. */
import { useQueries } from '@tanstack/react-query';
import type { UseQueryOptions, UseQueryResult } from '@tanstack/react-query';
import type { Range } from '../components/virtual-list.tsx';

const PAGE_SIZE = 100;

export function sliceOfPage(page: number): { offset: number; limit: number } {
  return { offset: page * PAGE_SIZE, limit: PAGE_SIZE };
}

export interface PagedList<Item> {
  readonly total: number | undefined;
  /** Undefined until its page has come. */
  readonly at: (index: number) => Item | undefined;
  /** The list is still that of an earlier request. */
  readonly stale: boolean;
  readonly error: Error | null;
}

/** Adds to the `first` page those that `range` reaches. */
export function usePages<Page extends { total: number }, Item>(
  first: UseQueryResult<Page>,
  range: Range,
  queryOf: (page: number) => UseQueryOptions<Page>,
  itemsOf: (page: Page) => readonly Item[],
): PagedList<Item> {
  const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);
  const total = first.data?.total;
  const from = Math.max(1, pageOf(range.first));
  const to = first.isPlaceholderData ? 0 : pageOf(Math.min(range.last, (total ?? 0) - 1));
  const others = useQueries({
    queries: Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => queryOf(from + i)),
  });
  return {
    total,
    at: (index) => {
      const page = (index < PAGE_SIZE ? first : others[pageOf(index) - from])?.data;
      return page && itemsOf(page)[index % PAGE_SIZE];
    },
    stale: first.isPlaceholderData,
    error: first.error ?? others.find(({ error }) => error)?.error ?? null,
  };
}
