import { getCounts } from '@nlpql/api';
import { compile, isTimed, leavesOf } from '@nlpql/evaluator';
import {
  changedStoredTasks,
  missingTasks,
  undatedResults,
  ungroupedResults,
  unseenEdit,
} from '@nlpql/evaluator/insight';
import type { Omission } from '@nlpql/evaluator/insight';
import { useMemo } from 'react';
import { useJobQuery } from '../../data/job-query.ts';
import { useOverview } from '../../data/queries.ts';
import { isLarge } from '../../state/compiler.ts';
import { factsOf } from '../../state/feature-facts.ts';
import type { Question } from '../../state/workbench.ts';
import { useOpenedText } from '../compare/saved.ts';

/** What the count leaves out: tasks with no results, edits that cannot show, results with no id or day. */
export function useOmissions({
  compilation,
  clause,
  context,
  define,
  source,
}: Question): Omission[] {
  const timed = useMemo(() => leavesOf(clause).some(isTimed), [clause]);
  const counts = useJobQuery(getCounts, timed ? { source, undated: define.name } : undefined).data;
  const undated = counts?.defines.find(({ name }) => name === define.name)?.undated ?? 0;
  const ungrouped = useOverview().data?.ungrouped[context] ?? 0;
  const openedText = useOpenedText();
  const opened = useMemo(() => compile(isLarge(openedText) ? '' : openedText), [openedText]);
  return useMemo(
    () => [
      ...missingTasks(clause, factsOf(compilation), context),
      ...unseenEdit(changedStoredTasks(opened, compilation, clause)),
      ...ungroupedResults(ungrouped, context),
      ...undatedResults(undated),
    ],
    [compilation, clause, context, opened, ungrouped, undated],
  );
}
