import { counted, formatCount } from '@nlpql/evaluator';
import type { Formula } from '@nlpql/evaluator';
import type { Branch } from '@nlpql/evaluator/insight';
import { use } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { ChartContext } from './charts/chart-context.ts';
import { Count } from './charts/marks.tsx';
import styles from './cohort-view.module.css';
import type { CountedDefine } from './use-counted-define.ts';
import { switchAllOn } from './view-state.ts';

/** Says that some clauses are switched off, and how that changes the count. */
export function WhatIf(props: {
  countedDefine: CountedDefine;
  root: Branch;
  clauses: number;
}): ReactNode {
  const { countedDefine, root, clauses } = props;
  const { unit } = use(ChartContext);
  const { counter, written } = countedDefine;
  const change = (verb: string, to: Formula, from: Formula): ReactNode => {
    const where = { all: [to, { not: from }] };
    const count = counter.count(where);
    return (
      count > 0 && (
        <>
          ,{' '}
          <Count figure={{ where, count }} who={verb}>
            {formatCount(count)} {verb}
          </Count>
        </>
      )
    );
  };
  const count = counter.count(root.where);
  const action = (
    <Button small onClick={switchAllOn}>
      Switch all on
    </Button>
  );
  return (
    <div className={styles.whatIf}>
      <Notice tone="warning" action={action}>
        <strong>What-if</strong>, with {counted(clauses, 'clause')} switched off:{' '}
        <strong>
          <Count figure={{ where: root.where, count }} who={`in ${root.text}`}>
            {counted(count, unit)}
          </Count>
        </strong>
        {change('gained', root.where, written.where)}
        {change('lost', written.where, root.where)}. Your text has not changed.
      </Notice>
    </div>
  );
}
