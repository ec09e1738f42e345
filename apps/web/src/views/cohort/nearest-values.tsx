import { listGroups } from '@nlpql/api';
import { counted, formulaKeys, withUnit } from '@nlpql/evaluator';
import type { Formula } from '@nlpql/evaluator';
import { nearestValues } from '@nlpql/evaluator/insight';
import type { ComparedQuantity } from '@nlpql/evaluator/insight';
import { skipToken, useQuery } from '@tanstack/react-query';
import { Fragment, use } from 'react';
import type { ReactNode } from 'react';
import { queryClient } from '../../data/client.ts';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { ChartContext } from './charts/chart-context.ts';
import { formatValue, labelOf, quantityUnit } from './charts/labels.ts';
import { Count } from './charts/marks.tsx';
import { countRequest, useValues } from './thresholds/use-values.ts';

interface NearestProps {
  readonly compared: ComparedQuantity;
  readonly among: Formula;
  /** Whether `among` is everyone in the job. */
  readonly everyone: boolean;
}

/** The values that come closest to passing a quantity's thresholds. */
export function NearestValues({ compared, among, everyone }: NearestProps): ReactNode {
  const { unit, facts } = use(ChartContext);
  const key = useJobKey();
  const { values } = useValues(compared);
  const about = [unit, compared.text, compared.features, compared.branch.text, formulaKeys(among)];
  const { data: found, error } = useQuery({
    queryKey: ['job', key?.job, key?.version, 'nearest values', key?.tasks, about],
    queryFn: values
      ? ({ signal }) =>
          nearestValues(compared, values.distribution, among, async (where) => {
            signal.throwIfAborted();
            const options = jobQuery(key, listGroups, countRequest(unit, where));
            return (await queryClient.fetchQuery(options)).total;
          })
      : skipToken,
    staleTime: Infinity,
  });
  const quantity = labelOf(compared.text);
  const scope = everyone ? 'in the job' : 'among them';
  if (error) return <p>The nearest values could not be found. {error.message}</p>;
  if (!found) return <p className="muted">Looking for the nearest values…</p>;
  if (found.length === 0) {
    return values?.distribution.length === 0 && <p>No result has a number for {quantity}.</p>;
  }
  return (
    <p>
      Nearest {quantity} {scope}:{' '}
      {found.map((nearest, i) => {
        const value = `${values?.thinned ? 'about ' : ''}${withUnit(formatValue(nearest.value), quantityUnit(compared, facts))}`;
        return (
          <Fragment key={i}>
            {i > 0 && ' and '}
            <strong>{value}</strong>, in{' '}
            <Count figure={nearest} who={`with the nearest ${quantity}, ${value}`}>
              {counted(nearest.count, unit)}
            </Count>
          </Fragment>
        );
      })}
      .
    </p>
  );
}
