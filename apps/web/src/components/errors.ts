import { ApiError } from '@nlpql/api';

/** The server or its database is away, or the sign-in has lapsed: the request may succeed later. */
export function isOutage(error: unknown): boolean {
  return (
    error instanceof ApiError && ['unreachable', 'unavailable', 'unauthorized'].includes(error.kind)
  );
}
