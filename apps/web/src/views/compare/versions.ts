import { call, getVersion, listVersions } from '@nlpql/api';
import type { Version, VersionSummary } from '@nlpql/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useSaved } from './saved.ts';

/** The open phenotype's saved versions, newest first. An unsaved one has none. */
export function useVersions(): UseQueryResult<VersionSummary[]> {
  const saved = useSaved();
  return useQuery({
    queryKey: ['compared-versions', saved?.name, saved?.savedAt, saved?.revision],
    queryFn: async ({ signal }) =>
      saved
        ? (await call(listVersions, { params: { name: saved.name } }, { signal })).versions
        : [],
  });
}

export function useVersion(summary: VersionSummary | undefined): UseQueryResult<Version> {
  const name = useSaved()?.name;
  return useQuery({
    queryKey: ['compared-version', name, summary],
    queryFn:
      name !== undefined && summary
        ? ({ signal }) =>
            call(getVersion, { params: { name, version: summary.version } }, { signal })
        : skipToken,
    staleTime: Infinity,
  });
}
