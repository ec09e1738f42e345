import { getCounts } from '@nlpql/api';
import { countGroups, formulaKeys, formulaOf } from '@nlpql/evaluator';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useOverlaps } from '../../data/overlaps.ts';
import { tasksOf } from '../../data/tasks.ts';
import { useLast } from '../../data/use-last.ts';
import type { Question } from '../../state/workbench.ts';

export interface Totals {
  /** What they answer, which may be an earlier question than the one asked. */
  readonly question: Question;
  readonly groups: number;
  readonly everyone: number;
  /** It may come a moment after the others. */
  readonly rows: number | undefined;
  readonly answeredBy?: 'database' | 'copy';
}

interface TotalsState {
  readonly totals: Totals | undefined;
  readonly stale: boolean;
  readonly error: Error | null;
}

/** The headline's figures. They always belong to one question, never to a mix of two. */
export function useTotals(question: Question | undefined): TotalsState {
  const key = useJobKey();
  const { answer, stale, error } = useOverlaps(question);
  const counts = useQuery(jobQuery(key, getCounts, question && { source: question.source }));
  const counted = useMemo(() => {
    if (!answer) return undefined;
    const formula = formulaOf(answer.question.clause);
    const groups = countGroups(answer.overlaps, formula);
    const everyone = answer.overlaps.patterns.reduce((sum, pattern) => sum + pattern.groups, 0);
    // Equal formulas have equal rows, so editing a comment or another define keeps the figure.
    const meaning = JSON.stringify([
      answer.question.context,
      formulaKeys(formula),
      tasksOf(answer.question.compilation),
      groups,
    ]);
    const { answeredBy } = answer.overlaps;
    return { question: answer.question, groups, everyone, meaning, answeredBy };
  }, [answer]);
  const fresh = counts.data?.defines.find(({ name }) => name === question?.define.name)?.rows;
  const rows = useLast(stale ? undefined : fresh, `${key?.job} ${counted?.meaning}`);
  return { totals: counted && { ...counted, rows }, stale, error: error ?? counts.error };
}
