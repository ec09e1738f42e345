import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Boundary } from '../components/boundary.tsx';
import { Toasts } from '../components/toast.tsx';
import { useJobVersion } from '../data/job-query.ts';
import { useJobs } from '../data/queries.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { Header } from '../header/header.tsx';
import { setJob } from '../state/navigation.ts';
import { useWorkbench } from '../state/workbench.ts';
import { AnswerPane } from './answer-pane.tsx';
import styles from './app.module.css';
import { LowerPane } from './lower-pane.tsx';
import { PlainEditor } from './plain-editor.tsx';
import { EditorPane, PresentView, useOpening } from './slots.tsx';

/** Draws nothing, so that what it follows does not redraw the page. */
function Services(): null {
  const job = useWorkbench((state) => state.job);
  const newest = useJobs().data?.jobs[0]?.id;
  useEffect(() => {
    if (job === undefined && newest !== undefined) setJob(newest, { replace: true });
  }, [job, newest]);
  useJobVersion({ poll: true });
  useCatalog();
  useOpening();
  return null;
}

function Presentation(): ReactNode {
  const question = useWorkbench((state) => state.question);
  return <Boundary>{question && <PresentView question={question} />}</Boundary>;
}

export function App(): ReactNode {
  const presenting = useWorkbench((state) => state.presenting && state.question !== undefined);
  return (
    <>
      <Services />
      {presenting && <Presentation />}
      {/* Hidden, not removed: the editor keeps its undo history. */}
      <div className={styles.page} hidden={presenting}>
        <Header />
        <main className={styles.main}>
          <Group orientation="horizontal">
            <Panel defaultSize="38%" minSize={280}>
              <Group orientation="vertical">
                <Panel defaultSize="50%" minSize={100}>
                  <section className={styles.pane} aria-label="Editor">
                    <Boundary fallback={<PlainEditor />}>
                      <EditorPane />
                    </Boundary>
                  </section>
                </Panel>
                <Separator className={styles.separator} aria-label="Resize the editor's height" />
                <Panel minSize={38}>
                  <section className={styles.pane} aria-label="About the source">
                    <LowerPane />
                  </section>
                </Panel>
              </Group>
            </Panel>
            <Separator className={styles.separator} aria-label="Resize the editor's width" />
            <Panel minSize={420}>
              <section className={styles.pane} aria-label="Answer">
                <AnswerPane />
              </section>
            </Panel>
          </Group>
        </main>
      </div>
      <Toasts />
    </>
  );
}
