import { listGroups } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';

import { evidenceByFeature, reasonFor } from '@nlpql/evaluator/insight';
import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { useLayoutEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { Empty, Failed, Loading } from '../../components/states.tsx';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useFeatureFacts } from '../../state/feature-facts.ts';
import { PatientNotes } from '../notes/patient-notes.tsx';
import { Findings } from './findings.tsx';
import type { FindingsOptions } from './findings.tsx';
import styles from './group-panel.module.css';
import { LayoutSwitch } from './layout-switch.tsx';
import { useEvidence } from './use-evidence.ts';
import type { LoadedEvidence, EvidenceRequest } from './use-evidence.ts';
import { UNIT_TITLES } from './wording.ts';

interface GroupPanelProps extends EvidenceRequest, FindingsOptions {
  /** While loading, show nothing instead of the previous patient's evidence. */
  readonly exact?: boolean;
  /** Stands between the title and the sentence. */
  readonly lead?: (loaded: LoadedEvidence) => ReactNode;
}

function hasResults({ clause, evidence }: LoadedEvidence): boolean {
  return evidenceByFeature(clause, evidence).some(({ total }) => total > 0);
}

/** Whether the job lacks this id altogether, which also gives no evidence. */
function useIsUnknown(loaded: LoadedEvidence | undefined): boolean {
  const body =
    loaded && !hasResults(loaded)
      ? { context: loaded.context, where: { all: [] }, among: [loaded.group], limit: 1 }
      : undefined;
  return useQuery(jobQuery(useJobKey(), listGroups, body)).data?.total === 0;
}

/** Why one patient or document is in or out, and the evidence. */
export function GroupPanel(props: GroupPanelProps): ReactNode {
  const { result, onPoint, notesFirst, exact, lead } = props;
  const { loaded, waiting, error } = useEvidence(props);
  const unknown = useIsUnknown(loaded);
  const facts = useFeatureFacts();
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [loaded?.group]);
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
  const withheld = exact && group !== props.group;
  const notes = (
    <PatientNotes key={group} {...{ context, group }} firstOpen={!hasResults(loaded)} />
  );
  return (
    <article
      ref={scroller}
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
      tabIndex={0}
      className={styles.panel}
      aria-label={withheld ? undefined : title}
      aria-busy={waiting}
    >
      {withheld ? (
        <Loading />
      ) : (
        <>
          <header className={styles.title}>
            <h2>{title}</h2>
            <Badge tone={rows > 0 ? 'success' : 'danger'} title={name}>
              <span>
                {rows > 0 ? 'In' : 'Not in'} {name}
              </span>
            </Badge>
            <span className={styles.usage}>{rows > 0 && counted(rows, 'row')}</span>
            {hasResults(loaded) && <LayoutSwitch />}
          </header>
          {lead?.(loaded)}
          <p className={styles.why} data-holds={rows > 0}>
            <strong>{rows > 0 ? 'In' : 'Out'}:</strong> {reasonFor(clause, evidence, facts)}.
          </p>
          {notesFirst && notes}
          <Findings
            key={`${group} ${result}`}
            {...{ loaded, result, notesFirst }}
            onPoint={waiting ? undefined : onPoint}
          />
          {!notesFirst && notes}
        </>
      )}
    </article>
  );
}
