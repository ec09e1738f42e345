import type { TaskReport } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import type { TaskPlan } from '@nlpql/evaluator';
import { documentSetTypes } from '@nlpql/evaluator/language';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { Badge, FeatureChip } from '../../components/chip.tsx';
import type { Tone } from '../../components/chip.tsx';
import { Empty } from '../../components/states.tsx';
import { useTaskRun } from '../../data/tasks.ts';
import { setTab } from '../../state/navigation.ts';
import { chooseDefine } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { DocumentSetCard } from './document-set-card.tsx';
import { TaskFixes } from './task-fixes.tsx';
import styles from './tasks.module.css';

type RunState = ReturnType<typeof useTaskRun>['state'];

const UNFINISHED = { running: 'Running', stopped: 'Stopped', failed: 'Failed' };

function statusOf(
  plan: TaskPlan,
  report: TaskReport | undefined,
  run: RunState,
): [Tone, string, string] {
  if (plan.state === 'not-run') return ['danger', 'Not run', plan.cause];
  if (plan.state === 'stored') {
    const results = report?.state === 'stored' ? counted(report.results, 'result') : 'results';
    return [
      'info',
      'Stored',
      `The job holds ${results} of this name, so the task is not run and editing it changes nothing.`,
    ];
  }
  if (run !== 'done') return ['neutral', UNFINISHED[run], ''];
  if (report?.state !== 'run') return ['neutral', 'Running', ''];
  const found = `${counted(report.results, 'result')} in ${counted(report.patients, 'patient')}`;
  return report.cutFrom === undefined
    ? ['success', 'Ran', `${found}, from ${counted(report.notes, 'note')}`]
    : [
        'warning',
        'Cut short',
        `${found}. The limit let it read only the first ${formatCount(report.notes)} of ${counted(report.cutFrom, 'note')}.`,
      ];
}

function Task(props: { plan: TaskPlan; report: TaskReport | undefined; run: RunState }): ReactNode {
  const { name, state } = props.plan;
  const [tone, status, about] = statusOf(props.plan, props.report, props.run);
  const show = (): void => {
    chooseDefine(name);
    if (state === 'run') setTab('terms');
  };
  return (
    <li className={styles.task}>
      <button
        type="button"
        title={state === 'run' ? 'Show its mentions' : 'Go to it'}
        onClick={show}
      >
        <FeatureChip name={name} />
      </button>{' '}
      <Badge tone={tone}>{status}</Badge> <p>{about}</p>
      {state === 'not-run' && (
        <div className={styles.fixes}>
          <TaskFixes name={name} />
        </div>
      )}
    </li>
  );
}

/** Where each task's results come from, and which notes each document set takes. */
export function TasksPanel(): ReactNode {
  const compilation = useWorkbench((state) => state.settled);
  const { state, results } = useTaskRun();
  const sets = useMemo(() => documentSetTypes(compilation), [compilation]);
  const reports = new Map(results?.tasks.map((report) => [report.name, report]));
  if (compilation.tasks.size === 0 && sets.length === 0) {
    return (
      <Empty title="This file has no task">
        A task, such as <code>Clarity.ProviderAssertion</code>, finds a termset’s terms in the job’s
        notes.
      </Empty>
    );
  }
  return (
    <div className={styles.panel}>
      <ul aria-label="Tasks">
        {[...compilation.tasks.values()].map((plan) => (
          <Task key={plan.name} plan={plan} report={reports.get(plan.name)} run={state} />
        ))}
      </ul>
      {sets.map((set) => (
        <DocumentSetCard key={set.start} set={set} />
      ))}
    </div>
  );
}
