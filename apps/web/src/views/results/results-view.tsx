import { excerpt } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Segmented } from '../../components/segmented.tsx';
import { useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import styles from './results.module.css';
import { RowList, UNITS } from './row-list.tsx';
import { TiledMark } from './row.tsx';

export function ResultsView({ question }: { question: Question }): ReactNode {
  const patient = useWorkbench((state) => state.patient);
  const scope = useSettings((settings) => settings.rowsOf);
  const group = scope === 'one' ? patient : undefined;
  const options = [
    { value: 'cohort', label: 'Whole cohort' },
    { value: 'one', label: `${UNITS[question.context]} ${excerpt(patient ?? '')}` },
  ] as const;
  return (
    <>
      <div className={styles.bar}>
        {patient !== undefined && (
          <Segmented
            small
            label="Rows of"
            value={scope}
            options={options}
            onChange={(rowsOf) => useSettings.setState({ rowsOf })}
          />
        )}
        <p>
          The fewest rows that show all the evidence. <TiledMark /> repeats an entry from an earlier
          row.
        </p>
      </div>
      <RowList
        key={JSON.stringify([question.job, question.define.name, question.context, group])}
        question={question}
        group={group}
      />
    </>
  );
}
