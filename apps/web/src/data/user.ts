import { call, getUser } from '@nlpql/api';
import { useQuery } from '@tanstack/react-query';

/** The name that a sign-in proxy gives the user, if there is one. */
export function useSignedInName(): string | undefined {
  const { data } = useQuery({
    queryKey: ['user'],
    queryFn: ({ signal }) => call(getUser, {}, { signal }),
  });
  return data?.name ?? undefined;
}
