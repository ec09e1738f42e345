import { counted, formatCount } from '@nlpql/evaluator';
import { CirclePause, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../components/button.tsx';
import { Empty, Failed } from '../components/states.tsx';
import { resumeTasks, stopTasks, useTaskActivity } from '../data/tasks.ts';
import styles from './task-progress.module.css';

/** It floats over the view and shows only after a moment, so a quick run moves nothing. */
export function TaskProgress(): ReactNode {
  const progress = useTaskActivity((activity) => activity.progress);
  return (
    <div className={styles.progress} role="group" aria-label="Running the tasks">
      <div>
        <p>
          <b role="status">Reading the notes</b>{' '}
          {progress && `${formatCount(progress.notes)} of ${counted(progress.totalNotes, 'note')}`}
        </p>
        <progress aria-label="Notes read" value={progress?.notes} max={progress?.totalNotes} />
      </div>
      <Button small icon={Square} onClick={stopTasks}>
        Stop
      </Button>
    </div>
  );
}

/** Shown instead of a view, which cannot be answered without the tasks' results. */
export function TasksHalted({ error }: { error: Error | null }): ReactNode {
  const again = (
    <Button variant="primary" icon={Play} onClick={resumeTasks}>
      Run the tasks
    </Button>
  );
  if (error) return <Failed error={error} action={again} />;
  return (
    <Empty icon={CirclePause} title="The tasks were stopped" action={again}>
      This text has no answer until they have read the notes. To try terms on fewer notes, add a
      line such as <code>limit 1000;</code>
    </Empty>
  );
}
