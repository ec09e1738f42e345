import { formulaOf } from '@nlpql/evaluator';
import { ListFilter, UserRoundX, X } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Empty } from '../../components/states.tsx';
import { clearDrill, setPatient, setTab } from '../../state/navigation.ts';
import { highlight } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import { GroupBrowser } from './group-browser.tsx';
import styles from './group-panel.module.css';
import { GroupPanel } from './group-panel.tsx';
import { UNIT_TITLES } from './wording.ts';

/** The cohort's patients or documents, or those behind a number, and the evidence of one. */
export function EvidenceView({ question }: { question: Question }): ReactNode {
  const { context, define, clause, source } = question;
  const drill = useWorkbench((state) => state.drill);
  const patient = useWorkbench((state) => state.patient);
  const result = useWorkbench((state) => state.result);
  const current = useWorkbench((state) => state.source === source);
  const where = useMemo(() => drill?.where ?? formulaOf(clause), [drill, clause]);
  useEffect(() => () => highlight(undefined), [patient]);
  const empty = drill ? (
    <Empty icon={UserRoundX} title={`No ${context} is in this list`} />
  ) : (
    <Empty
      icon={UserRoundX}
      title={`No ${context} is in ${define.name}`}
      action={<Button onClick={() => setTab('cohort')}>See which clause loses them</Button>}
    >
      You can still find any {context} of the job by id, to see why they are out.
    </Empty>
  );
  return (
    <>
      {drill && (
        <div className={styles.drill}>
          <ListFilter size={15} aria-hidden />
          <p title={drill.label}>{drill.label}</p>
          <Button small icon={X} onClick={clearDrill}>
            Show the whole cohort
          </Button>
        </div>
      )}
      <GroupBrowser
        key={`${question.job} ${context} ${drill?.label}`}
        label={drill?.label ?? `${UNIT_TITLES[context]}s in ${define.name}`}
        context={context}
        where={where}
        chosen={patient}
        onChoose={(id, by) => setPatient(id, { replace: by === 'key' })}
        empty={empty}
      >
        {(group) => (
          <GroupPanel
            {...{ context, group, clause, result }}
            name={define.name}
            onPoint={current ? highlight : undefined}
          />
        )}
      </GroupBrowser>
    </>
  );
}
