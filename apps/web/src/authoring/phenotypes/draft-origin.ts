import type { Draft } from '@nlpql/api';

/** Whose a draft is, to follow "edited" or "a draft". */
export function originOf({ own, author }: Draft): string {
  if (own) return 'in this browser';
  return author === undefined ? 'from another browser' : `by ${author}`;
}
