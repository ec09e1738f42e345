import type { Context } from '@nlpql/evaluator';
import { useEffect, useMemo } from 'react';
import { useFeatureColour } from '../../state/feature-colour.ts';
import { factsOf } from '../../state/feature-facts.ts';
import { drillInto } from '../../state/navigation.ts';
import { highlight } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import type { ChartSetting } from './charts/chart-context.ts';

const TITLES: Record<Context, string> = { patient: 'Patients', document: 'Documents' };

/** Charts that open the Evidence tab and point into the editor. `remark` ends each list's title. */
export function useChartSetting(
  { context, source, compilation }: Question,
  remark = '',
): ChartSetting {
  const colour = useFeatureColour();
  useEffect(() => () => highlight(undefined), []);
  return useMemo(
    () => ({
      unit: context,
      colour,
      facts: factsOf(compilation),
      open: (who, where) => drillInto({ label: `${TITLES[context]} ${who}${remark}`, where }),
      point: (span) => {
        const current = span && useWorkbench.getState().source === source;
        highlight(current ? { start: span.start, end: span.end } : undefined);
      },
    }),
    [context, colour, source, compilation, remark],
  );
}
