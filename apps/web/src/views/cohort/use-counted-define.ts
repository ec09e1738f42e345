import { branchesOf, OverlapCounter, shapeOf } from '@nlpql/evaluator/insight';
import type { Branch } from '@nlpql/evaluator/insight';
import { useMemo, useState } from 'react';
import { useOverlaps } from '../../data/overlaps.ts';
import type { Question } from '../../state/workbench.ts';
import { useViewState } from './view-state.ts';

/** A define's tree of clauses, with the counter that gives each its number of groups. */
export interface CountedDefine {
  readonly question: Question;
  readonly written: Branch;
  readonly shape: string;
  readonly counter: OverlapCounter;
}

interface CountedDefineState {
  /** While `stale`, of an earlier question. */
  readonly countedDefine: CountedDefine | undefined;
  readonly stale: boolean;
  readonly error: Error | null;
}

export function useCountedDefine(question: Question): CountedDefineState {
  const [asked, setAsked] = useState(question);
  const { answer, stale, error } = useOverlaps(asked);
  // If each move of a drag cancelled the last request, a slow store would answer none of them.
  const waiting = useViewState((state) => state.dragging) && stale && !error;
  if (asked !== question && !waiting) setAsked(question);
  const overlaps = answer?.overlaps;
  const counter = useMemo(() => overlaps && new OverlapCounter(overlaps), [overlaps]);
  const countedDefine = useMemo(() => {
    const written = answer && branchesOf(answer.question.define);
    return (
      written && counter && { question: answer.question, written, shape: shapeOf(written), counter }
    );
  }, [answer, counter]);
  return { countedDefine, stale: stale || asked !== question, error };
}
