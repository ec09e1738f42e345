import { call, type Draft, listDrafts, listPhenotypes, type OutputOf } from '@nlpql/api';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { queryClient } from '../../data/client.ts';
import { builtIn, workingCopy } from './page-working-copy.ts';

/** Every query about the workspace's phenotypes, drafts, reviews and trash begins with this key. */
export const PHENOTYPES = 'phenotypes';

export function refreshLists(): void {
  void queryClient.invalidateQueries({ queryKey: [PHENOTYPES] });
}

/**
 * Whether `name` is open once any rename or deletion that is under way has ended. A request under
 * the old name would be answered with a 404.
 */
export function staysOpen(name: string | null): Promise<boolean> {
  return workingCopy.inTurn(async () => workingCopy.name === name);
}

export function usePhenotypes(): UseQueryResult<OutputOf<typeof listPhenotypes>> {
  return useQuery({
    queryKey: [PHENOTYPES, 'list'],
    queryFn: ({ signal }) => call(listPhenotypes, {}, { signal }),
  });
}

/** The unsaved texts of a phenotype and of the untitled one, but for the text on screen. */
export function useOtherDrafts(name: string | null): UseQueryResult<OutputOf<typeof listDrafts>> {
  return useQuery({
    queryKey: [PHENOTYPES, 'drafts', name],
    queryFn: async ({ signal }) => {
      if (!(await staysOpen(name))) return { drafts: [], damaged: [] };
      const lists = await Promise.all(
        [...new Set([name ?? undefined, undefined])].map((phenotype) =>
          call(listDrafts, { query: { phenotype, browser: workingCopy.host.browser } }, { signal }),
        ),
      );
      const isOther = ({ id, source, phenotype }: Draft): boolean =>
        !workingCopy.owns(id) &&
        !builtIn.has(source) &&
        !(phenotype !== null && source === workingCopy.state.getState().savedText);
      return {
        drafts: lists.flatMap(({ drafts }) => drafts).filter(isOther),
        damaged: lists.flatMap(({ damaged }) => damaged),
      };
    },
  });
}
