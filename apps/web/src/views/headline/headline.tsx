import { counted, formatCount } from '@nlpql/evaluator';
import { plainWords } from '@nlpql/evaluator/insight';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Badge } from '../../components/chip.tsx';
import { classes } from '../../components/classes.ts';
import { Notice, Spinner, ToneIcon } from '../../components/states.tsx';
import { isOutage } from '../../components/errors.ts';
import { queryClient } from '../../data/client.ts';
import { useJobVersion } from '../../data/job-version.ts';
import { useTaskRun } from '../../data/tasks.ts';
import { factsOf } from '../../state/feature-facts.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import { Caveats } from './caveats.tsx';
import { CountedBy } from './counted-by.tsx';
import { DefineMenu } from './define-menu.tsx';
import styles from './headline.module.css';
import { IndexHint } from './index-hint.tsx';
import { ObstacleActions } from './obstacle-actions.tsx';
import { obstacleOf } from './obstacle.ts';
import { OneLine } from './one-line.tsx';
import { useTotals } from './use-totals.ts';
import type { Totals } from './use-totals.ts';

function Figures({ totals }: { totals: Totals }): ReactNode {
  const { question, groups, everyone, rows } = totals;
  const unit = question.define.kind === 'task' ? 'result' : 'row';
  return (
    <span className={styles.figures}>
      <span className="sr-only">: </span>
      <strong>{formatCount(groups)}</strong> of {counted(everyone, question.context)}
      {rows !== undefined && `, ${counted(rows, unit)}`}
    </span>
  );
}

/** The define in plain words, or why the answer below is not that of the text. */
function Meaning({ question }: { question: Question }): ReactNode {
  const settled = useWorkbench((state) => state.settled);
  const current = useWorkbench((state) => state.compilation === settled);
  const define = settled.defines.find(({ name }) => name === question.define.name);
  const found = define && obstacleOf(settled, define);
  const words = useMemo(
    () =>
      `${plainWords(question.clause, { context: question.context, open: true, facts: factsOf(question.compilation) }).sentence}.`,
    [question],
  );
  if (!found)
    return (
      <div className={styles.second}>
        <OneLine text={words} />
      </div>
    );
  return (
    <div className={styles.second} role="status">
      <ToneIcon tone="warning" />
      <OneLine lead="Cannot run; showing the last answer." text={found.reason} />
      {current && <ObstacleActions obstacle={found} small />}
    </div>
  );
}

export function Headline(): ReactNode {
  const question = useWorkbench((state) => state.question);
  const name = useWorkbench((state) => state.question?.define.name ?? state.define?.name);
  const edited = useWorkbench((state) => state.stale);
  const broken = useWorkbench((state) => state.define?.clause === undefined);
  const { totals, stale, error: failure } = useTotals(question);
  const lost = useJobVersion().error;
  const error = question && (failure ?? lost);
  const halted = ['stopped', 'failed'].includes(useTaskRun().state);
  if (name === undefined) return null;
  const shown = question && totals?.question.define.name === name ? totals : undefined;
  const outdated = edited || stale;
  const working =
    question !== undefined &&
    !broken &&
    !halted &&
    !error &&
    (outdated || shown?.rows === undefined);
  return (
    <div className={styles.headline}>
      <div className={styles.line}>
        <h2
          className={classes(styles.title, outdated && styles.outdated)}
          data-testid="headline"
          aria-live="polite"
        >
          <DefineMenu name={name} />
          {shown && <Figures totals={shown} />}
        </h2>
        {question && <Caveats question={question} />}
        {working && (
          <span className={styles.working}>
            <Spinner /> Updating
          </span>
        )}
        {shown && outdated && !working && <Badge tone="warning">Out of date</Badge>}
        <span className={styles.remarks}>
          {shown && <CountedBy totals={shown} />}
          <IndexHint />
        </span>
      </div>
      {question && <Meaning question={question} />}
      {error && !isOutage(error) && (
        <Notice
          tone="danger"
          action={
            <Button small onClick={() => void queryClient.invalidateQueries({ queryKey: ['job'] })}>
              Try again
            </Button>
          }
        >
          {error.message}
        </Notice>
      )}
    </div>
  );
}
