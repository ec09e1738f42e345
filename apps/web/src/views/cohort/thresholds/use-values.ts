import { getField, listGroups } from '@nlpql/api';
import type { InputOf } from '@nlpql/api';
import { formulaKeys } from '@nlpql/evaluator';
import type { Context, Distribution, Formula } from '@nlpql/evaluator';
import { quantityValues } from '@nlpql/evaluator/insight';
import type { ComparedQuantity } from '@nlpql/evaluator/insight';
import { useQueries, useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { use } from 'react';
import { jobQuery, useJobKey } from '../../../data/job-query.ts';
import { ChartContext } from '../charts/chart-context.ts';

export interface Values {
  readonly distribution: Distribution;
  /** All the results of the quantity's features, with a value or not. */
  readonly results: number;
  /** Neighbouring values were counted together, so counts of results are close but not exact. */
  readonly thinned: boolean;
}

/** The values that a quantity on one field takes in the job. */
export function useValues(compared: ComparedQuantity): { values?: Values; error?: Error } {
  const key = useJobKey();
  const [field = ''] = compared.fields;
  const queries = useQueries({
    queries: compared.features.map((feature) => jobQuery(key, getField, { feature, field })),
  });
  const answers = queries.flatMap(({ data }) => data ?? []);
  if (answers.length < queries.length) {
    return { error: queries.find(({ error }) => error)?.error ?? undefined };
  }
  const values = {
    distribution: quantityValues(
      compared,
      answers.map(({ distribution }) => distribution),
    ),
    results: answers.reduce((sum, { profile }) => sum + profile.examined, 0),
    thinned: answers.some(({ thinned }) => thinned),
  };
  return { values };
}

export function countRequest(context: Context, where: Formula): InputOf<typeof listGroups>['body'] {
  return { context, where: formulaKeys(where), limit: 0 };
}

/** How many pass a formula with leaves that the file does not have, so that the store must count. */
export function useStoreCount(where: Formula | undefined): UseQueryResult<{ total: number }> {
  const { unit } = use(ChartContext);
  return useQuery(jobQuery(useJobKey(), listGroups, where && countRequest(unit, where)));
}
