/** What a store is asked, and the tables it answers with. */
import type { Formula } from './formula.ts';

export interface Slice {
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

/** `groups` patients or documents have `counts[i]` results that satisfy `leafSets[i]`, and no others. */
export interface Tally {
  readonly leafSets: readonly number[];
  readonly counts: readonly number[];
  readonly groups: number;
}

/** A store's answer about some leaves. Groups with none of them are left out. */
export interface TallyTable {
  /** Their keys. */
  readonly leaves: readonly string[];
  /** Each set of leaves that some result satisfies, as positions in `leaves`. */
  readonly leafSets: readonly (readonly number[])[];
  readonly tallies: readonly Tally[];
}

const foldCase = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** The test of an id that `search` makes. Letters A to Z match in either case. */
export function matchesSearch(search: string): (id: string) => boolean {
  const wanted = foldCase(search);
  return /[a-z]/.test(wanted) ? (id) => foldCase(id).includes(wanted) : (id) => id.includes(wanted);
}
