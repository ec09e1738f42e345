import type { Context } from '@nlpql/evaluator';
import { type FeatureTable, NO_GROUP } from '@nlpql/evaluator/memory';
import type { FeatureCounts, JobSize } from './store.ts';

/** The size of a job that is held as columns, and has this many groups in the context. */
export function sizeOfTables(
  tables: ReadonlyMap<string, FeatureTable>,
  context: Context,
  groups: number,
): JobSize {
  const lastSeenIn = new Uint32Array(groups);
  const features = new Map<string, FeatureCounts>();
  for (const [name, table] of tables) {
    const counts = { results: table.size, groups: 0, ungrouped: 0 };
    const number = features.set(name, counts).size;
    for (const group of table.groups[context]) {
      if (group === NO_GROUP) counts.ungrouped++;
      else if (lastSeenIn[group] !== number) {
        lastSeenIn[group] = number;
        counts.groups++;
      }
    }
  }
  return { groups, features };
}
