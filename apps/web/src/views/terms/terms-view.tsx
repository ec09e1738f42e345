import { counted } from '@nlpql/evaluator';
import type { TaskPlan } from '@nlpql/evaluator';
import { CircleAlert, Database, TextSearch } from 'lucide-react';
import { useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { TaskFixes } from '../../authoring/tasks/task-fixes.tsx';
import { Empty } from '../../components/states.tsx';
import { tasksOf, useTaskRun } from '../../data/tasks.ts';
import { useFeatureColour } from '../../state/feature-colour.ts';
import type { Question } from '../../state/workbench.ts';
import { Mentions } from './mentions.tsx';
import { Suggestions } from './suggestions.tsx';
import styles from './terms.module.css';
import { useChosenTask } from './use-chosen-task.ts';

function TaskTerms({
  plan,
  source,
  picker,
}: {
  plan: TaskPlan;
  source: string;
  picker: ReactNode;
}): ReactNode {
  const { name } = plan;
  const found = useTaskRun().results?.tasks.find((each) => each.name === name);
  const report = plan.state === 'run' && found?.state === 'run' ? found : undefined;
  const [picked, setPicked] = useState('');
  const term =
    plan.state === 'run' && plan.terms.some(({ text }) => text === picked) ? picked : undefined;
  return (
    <>
      <div className={styles.bar}>
        {picker}
        {report && report.terms.length > 0 && (
          <select
            aria-label="Term"
            value={term ?? ''}
            onChange={({ target }) => setPicked(target.value)}
          >
            <option value="">All terms</option>
            {report.terms.map((each) => (
              <option key={each.term} value={each.term}>
                {each.term} ({counted(each.mentions, 'mention')},{' '}
                {counted(each.patients, 'patient')})
              </option>
            ))}
          </select>
        )}
        {report && plan.state === 'run' && (
          <p>
            {plan.parts[0]?.spec.task} on {counted(report.notes, 'note')}
            {report.cutFrom !== undefined && ', cut short by limit'}
          </p>
        )}
      </div>
      {plan.state === 'run' && (
        <>
          <Mentions key={name} source={source} define={name} term={term} />
          <Suggestions key={`${name} suggestions`} source={source} define={name} />
        </>
      )}
      {plan.state === 'stored' && (
        <Empty icon={Database} title={`${name} takes its results from the job`}>
          The job holds results of this name, so the task is not run on the notes. Rename the define
          to run it.
        </Empty>
      )}
      {plan.state === 'not-run' && (
        <Empty icon={CircleAlert} title={`${name} is not run`} action={<TaskFixes name={name} />}>
          {plan.cause}
        </Empty>
      )}
    </>
  );
}

/** What a task's terms find in the notes, what it leaves out, and what else it might look for. */
export function TermsView({ question }: { question: Question }): ReactNode {
  const { compilation } = question;
  const [name, choose] = useChosenTask(question);
  const colour = useFeatureColour();
  const plan = name === undefined ? undefined : compilation.tasks.get(name);
  const source = tasksOf(compilation)?.source;
  if (!compilation.catalog?.notes) {
    return (
      <Empty icon={TextSearch} title="This job has no notes">
        Drop a file of notes on the page, and the workbench runs the file’s tasks on them.
      </Empty>
    );
  }
  if (!plan || source === undefined) {
    return (
      <Empty icon={TextSearch} title="This file has no task">
        Write a termset and a task, such as <code>Clarity.ProviderAssertion</code>, to see its
        mentions here.
      </Empty>
    );
  }
  const picker = (
    <select aria-label="Task" value={plan.name} onChange={({ target }) => choose(target.value)}>
      {[...compilation.tasks.keys()].map((each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
  return (
    <div className={styles.view} style={{ '--colour': colour(plan.name) } as CSSProperties}>
      <TaskTerms {...{ plan, source, picker }} />
    </div>
  );
}
