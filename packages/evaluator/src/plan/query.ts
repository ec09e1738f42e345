/** What a store is asked, and the tables it answers with. */
import type { Formula } from './formula.ts';

export interface Window {
  readonly offset: number;
  readonly limit: number;
}

/** A list of patients or documents. */
export interface GroupQuery {
  readonly where: Formula;
  /** Only these ids. */
  readonly among?: readonly string[];
  /** Only ids that hold this text. */
  readonly search?: string;
  /** By id as text, the default; or most results of the formula's leaves first. */
  readonly sort?: 'id' | 'results';
}

/** `groups` patients or documents have `counts[i]` results of leaf `leaves[i]`, and no others. */
export interface Tally {
  readonly leaves: readonly number[];
  readonly counts: readonly number[];
  readonly groups: number;
}

const foldCase = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** The test of an id that `search` makes. Letters A to Z match in either case. */
export function matchesSearch(search: string): (id: string) => boolean {
  const wanted = foldCase(search);
  return /[a-z]/.test(wanted) ? (id) => foldCase(id).includes(wanted) : (id) => id.includes(wanted);
}
