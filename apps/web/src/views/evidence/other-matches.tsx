import { listGroups } from '@nlpql/api';
import { formatCount } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { useJobQuery } from '../../data/job-query.ts';
import styles from './list.module.css';
import type { ListRequest } from './use-position.ts';

const MOST_SHOWN = 5;

interface OtherMatchesProps {
  readonly request: ListRequest;
  readonly chosen: string | undefined;
  readonly onChoose: (id: string, by: 'pointer') => void;
}

/** The first ids that match a search in the rest of the job. */
export function OtherMatches({ request, chosen, onChoose }: OtherMatchesProps): ReactNode {
  const { context, search, where } = request;
  const body = { context, search, where: { not: where }, limit: MOST_SHOWN };
  const { data } = useJobQuery(listGroups, body);
  if (!data?.total) return null;
  return (
    <div role="group" aria-label="Matches outside this list" className={styles.others}>
      <p className={styles.note}>
        {data.total > MOST_SHOWN && `${MOST_SHOWN} of `}
        {formatCount(data.total)} outside this list
      </p>
      {data.groups.map(({ id }) => (
        <button
          key={id}
          type="button"
          className={styles.option}
          aria-current={id === chosen}
          onClick={() => onChoose(id, 'pointer')}
        >
          <span className={styles.id}>{id}</span>
        </button>
      ))}
    </div>
  );
}
