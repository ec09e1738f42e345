import type { GroupRowsPage } from '@nlpql/api';
import type { StoredResult } from '@nlpql/evaluator';

export interface ShownEntry {
  readonly feature: string;
  readonly tiled: boolean;
  readonly result: StoredResult;
}

export interface HeadLine {
  readonly group: string;
  readonly words: string;
}

export interface RowLine {
  readonly group: string;
  /** Among its group's rows, from 1. */
  readonly number: number;
  readonly entries: readonly ShownEntry[];
}

interface RowsPage {
  readonly groups: readonly GroupRowsPage[];
  readonly results: readonly StoredResult[];
}

/** A page as lines to draw. A group that goes on from the page before gets no second head. */
export function linesOf({ groups, results }: RowsPage): (HeadLine | RowLine)[] {
  return groups.flatMap(({ id: group, words, first, rows }) => [
    ...(first === 0 && rows.length > 0 ? [{ group, words }] : []),
    ...rows.map((row, i) => ({
      group,
      number: first + i + 1,
      entries: row.map(({ feature, tiled, result }) => ({
        feature,
        tiled,
        result: results[result] ?? {},
      })),
    })),
  ]);
}
