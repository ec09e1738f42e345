import { CircleAlert, Database, PencilLine, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../components/button.tsx';
import { Empty, Failed, Loading } from '../components/states.tsx';
import { toastError } from '../components/toast.tsx';
import { useJobVersion } from '../data/job-version.ts';
import { useJobs, useOverview } from '../data/queries.ts';
import { useStarter } from '../authoring/examples/starter.ts';
import { NewCohortButton } from '../views/cohort/builder/new-cohort.tsx';
import { ObstacleActions } from '../views/headline/obstacle-actions.tsx';
import { obstacleOf } from '../views/headline/obstacle.ts';
import { pickFiles } from '../jobs/imports/open-files.ts';
import { setJob } from '../state/navigation.ts';
import { useWorkbench } from '../state/workbench.ts';
import { openText } from '../authoring/phenotypes/commands.ts';

function StartAfresh(): ReactNode {
  const source = useStarter();
  if (source === undefined) return null;
  return (
    <Button onClick={() => void openText({ title: 'First look', source }).catch(toastError)}>
      Start from this job’s features
    </Button>
  );
}

function NoDefine(): ReactNode {
  const compilation = useWorkbench((state) => state.compilation);
  const define = useWorkbench((state) => state.define);
  if (!define) {
    return (
      <Empty
        icon={PencilLine}
        title="This file defines nothing yet"
        action={
          <>
            <NewCohortButton variant="primary" />
            <StartAfresh />
          </>
        }
      >
        Build a cohort by clicking, or write a define such as{' '}
        <code>define final cases: where A AND B;</code>
      </Empty>
    );
  }
  const obstacle = obstacleOf(compilation, define);
  if (!obstacle) return <Loading />;
  const action = (
    <>
      <ObstacleActions obstacle={obstacle} />
      {obstacle.diagnostic?.code === 'unknown-feature' && <StartAfresh />}
    </>
  );
  return (
    <Empty icon={CircleAlert} title={obstacle.title} action={action}>
      {obstacle.reason}
    </Empty>
  );
}

/** Shown instead of a view while there is no job, or no define that can run. */
export function NoAnswer(): ReactNode {
  const job = useWorkbench((state) => state.job);
  const ready = useWorkbench((state) => state.opened && state.catalog !== undefined);
  const jobs = useJobs();
  const errors = [
    useJobVersion().error,
    useOverview().error,
    job === undefined ? jobs.error : null,
  ];
  const error = errors.find(Boolean);
  const other = jobs.data?.jobs.find(({ id }) => id !== job);
  if (error) {
    const action = other && <Button onClick={() => setJob(other.id)}>Open job {other.id}</Button>;
    return <Failed error={error} action={action} />;
  }
  if (job === undefined && jobs.data?.jobs.length === 0) {
    const action = (
      <Button variant="primary" icon={Upload} onClick={pickFiles}>
        Import notes or results
      </Button>
    );
    return (
      <Empty icon={Database} title="There is no job yet" action={action}>
        A job holds notes, or the results of ClarityNLP’s tasks. Drop either on this page as CSV,
        xlsx or JSON.
      </Empty>
    );
  }
  return ready ? <NoDefine /> : <Loading>Reading the job…</Loading>;
}
