import { ClipboardCheck, FileText, GitCompareArrows, Rows3, TextSearch, Users } from 'lucide-react';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { Boundary } from '../components/boundary.tsx';
import { Stale } from '../components/states.tsx';
import { Tabs } from '../components/tabs.tsx';
import { useTaskRun } from '../data/tasks.ts';
import { Headline } from '../views/headline/headline.tsx';
import { DownloadMenu } from '../views/results/download-menu.tsx';
import { TABS } from '../state/address.ts';
import { setTab } from '../state/navigation.ts';
import { useWorkbench } from '../state/workbench.ts';
import styles from './app.module.css';
import { NoAnswer } from './no-answer.tsx';
import { HEADLINE_NOTICES, VIEWS } from './slots.tsx';
import { TaskProgress, TasksHalted } from './task-progress.tsx';

const TITLES = {
  cohort: ['Cohort', Users],
  evidence: ['Evidence', FileText],
  results: ['Results', Rows3],
  terms: ['Terms', TextSearch],
  compare: ['Compare', GitCompareArrows],
  review: ['Review', ClipboardCheck],
} as const;

const TAB_LIST = TABS.map((value) => {
  const [title, Icon] = TITLES[value];
  return {
    value,
    label: (
      <>
        <Icon size={15} aria-hidden />
        {title}
      </>
    ),
  };
});

function ChosenView(): ReactNode {
  const View = VIEWS[useWorkbench((state) => state.tab)];
  const question = useWorkbench((state) => state.question);
  const { state, error } = useTaskRun();
  // It loads while the job is read. Later, its files would queue before the first count.
  useEffect(() => void View?.preload().catch(() => undefined), [View]);
  if (!question) return <NoAnswer />;
  if (state === 'stopped' || state === 'failed') return <TasksHalted error={error} />;
  return <Boundary resetOn={question}>{View && <View question={question} />}</Boundary>;
}

function Notices(): ReactNode {
  const question = useWorkbench((state) => state.question);
  return (
    <div className={styles.notices}>
      {question &&
        HEADLINE_NOTICES.map((Each, i) => (
          <Boundary key={i} resetOn={question} fallback={null}>
            <Each question={question} />
          </Boundary>
        ))}
    </div>
  );
}

export function AnswerPane(): ReactNode {
  const tab = useWorkbench((state) => state.tab);
  const stale = useWorkbench((state) => state.stale);
  const running = useTaskRun().state === 'running';
  const hasNotes = useWorkbench((state) => state.catalog?.notes !== undefined);
  const tabs = TAB_LIST.filter(({ value }) => value !== 'terms' || hasNotes || value === tab);
  return (
    <>
      <Headline />
      <Notices />
      <div className={styles.views}>
        <Tabs label="Views" value={tab} tabs={tabs} onChange={setTab} tools={<DownloadMenu />}>
          <Stale when={stale || running}>
            <ChosenView />
          </Stale>
        </Tabs>
        {running && <TaskProgress />}
      </div>
    </>
  );
}
