import { listGroups } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import type { Span } from '@nlpql/evaluator';
import { evidenceByFeature, reasonFor } from '@nlpql/evaluator/insight';
import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../components/chip.tsx';
import { Empty, Failed, Loading } from '../components/states.tsx';
import { jobQuery, useJobKey } from '../data/job-query.ts';
import { Findings } from './findings.tsx';
import styles from './group-panel.module.css';
import { useEvidence } from './use-evidence.ts';
import type { Loaded, Subject } from './use-evidence.ts';
import { UNIT_TITLES } from './wording.ts';

interface GroupPanelProps extends Subject {
  /** The `_id` of a result to scroll to. */
  readonly result?: string;
  readonly onPoint?: (span: Span | undefined) => void;
  /** Stands between the title and the sentence. */
  readonly lead?: (loaded: Loaded) => ReactNode;
}

/** An id with no evidence may be nobody's. */
function useIsUnknown(loaded: Loaded | undefined): boolean {
  const bare =
    loaded && evidenceByFeature(loaded.clause, loaded.evidence).every(({ total }) => total === 0);
  const body = bare
    ? { context: loaded.context, where: { all: [] }, among: [loaded.group], limit: 1 }
    : undefined;
  return useQuery(jobQuery(useJobKey(), listGroups, body)).data?.total === 0;
}

/** Why one patient or document is in or out, and the evidence. */
export function GroupPanel({ result, onPoint, lead, ...subject }: GroupPanelProps): ReactNode {
  const { loaded, waiting, error } = useEvidence(subject);
  const unknown = useIsUnknown(loaded);
  if (error) return <Failed error={error} />;
  if (!loaded) return <Loading />;
  const { context, group, name, clause, evidence } = loaded;
  if (unknown) {
    return (
      <Empty icon={SearchX} title={`This job has no ${context} “${group}”`}>
        Check the id, or choose a {context} from the list.
      </Empty>
    );
  }
  const rows = evidence.rows.count(clause);
  const title = `${UNIT_TITLES[context]} ${group}`;
  return (
    <article key={title} className={styles.panel} aria-label={title} aria-busy={waiting}>
      <header className={styles.title}>
        <h2>{title}</h2>
        <Badge tone={rows > 0 ? 'success' : 'danger'}>
          {rows > 0 ? 'In' : 'Not in'} {name}
        </Badge>
        {rows > 0 && <span className={styles.usage}>{counted(rows, 'row')}</span>}
      </header>
      {lead?.(loaded)}
      <p className={styles.why} data-holds={rows > 0}>
        <strong>{rows > 0 ? 'In' : 'Out'}:</strong> {reasonFor(clause, evidence)}.
      </p>
      <Findings loaded={loaded} result={result} onPoint={waiting ? undefined : onPoint} />
    </article>
  );
}
