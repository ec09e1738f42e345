import { compile } from '@nlpql/evaluator';
import {
  changedStoredTasks,
  missingTasks,
  ungroupedResults,
  unseenEdit,
} from '@nlpql/evaluator/insight';
import type { Omission } from '@nlpql/evaluator/insight';
import { useMemo } from 'react';
import { useOverview } from '../../data/queries.ts';
import { isLarge } from '../../state/compiler.ts';
import { factsOf } from '../../state/feature-facts.ts';
import type { Question } from '../../state/workbench.ts';
import { useOpenedText } from '../compare/saved.ts';

/** What the count leaves out: tasks with no results, edits that cannot show, results with no id. */
export function useOmissions({ compilation, clause, context }: Question): Omission[] {
  const ungrouped = useOverview().data?.ungrouped[context] ?? 0;
  const openedText = useOpenedText();
  const opened = useMemo(() => compile(isLarge(openedText) ? '' : openedText), [openedText]);
  return useMemo(
    () => [
      ...missingTasks(clause, factsOf(compilation), context),
      ...unseenEdit(changedStoredTasks(opened, compilation, clause)),
      ...ungroupedResults(ungrouped, context),
    ],
    [compilation, clause, context, opened, ungrouped],
  );
}
