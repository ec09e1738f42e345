import { changedTerms, requiredTerms } from '@nlpql/tasks';
import { countMarks } from '../note-set.ts';
import type { NoteSet } from '../note-set.ts';
import type { EarlierOutput } from './output-builder.ts';
import type { Recipe } from './recipe.ts';
import { unionOf } from './selection.ts';
import type { Selection } from './selection.ts';
import type { TaskOutput } from './task-output.ts';

export interface ReadingPlan {
  /** For each statement of the task, a mark for each note that it must read. */
  readonly wanted: readonly Uint8Array[];
  /** It gives the mentions of the other notes. */
  readonly earlier?: EarlierOutput;
}

/**
 * The least reading that gives a task's output: the notes that may hold its terms, or, beside an
 * output with nearly the same terms, only those that may hold a term that differs.
 */
export function planReading(
  notes: NoteSet,
  { parts }: Recipe,
  selections: readonly Selection[],
  relatives: readonly TaskOutput[],
): ReadingPlan {
  const selected = (part: number): Uint8Array => selections[part]?.marks ?? new Uint8Array();
  const [nearest] = relatives
    .flatMap((output) => {
      const changes = parts.map(
        ({ spec }, i) => output.specs[i] && changedTerms(output.specs[i], spec),
      );
      return changes.every((terms) => terms !== undefined) ? [{ output, changes }] : [];
    })
    .sort((a, b) => a.changes.flat().length - b.changes.flat().length);
  const afresh = parts.map(({ spec }, i) => {
    const terms = requiredTerms(spec);
    return terms ? notes.mayHold(terms, selected(i)) : selected(i);
  });
  if (!nearest) return { wanted: afresh };
  const reread = unionOf(nearest.changes.map((terms, i) => notes.mayHold(terms, selected(i))));
  const wanted = afresh.map((marks) => marks.map((mark, at) => mark & (reread[at] ?? 0)));
  return countMarks(unionOf(wanted)) < countMarks(unionOf(afresh))
    ? { wanted, earlier: { output: nearest.output, reread } }
    : { wanted: afresh };
}
