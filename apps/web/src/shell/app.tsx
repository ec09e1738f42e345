import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { useOpening } from '../authoring/phenotypes/follow-page.ts';
import { Boundary } from '../components/boundary.tsx';
import { classes } from '../components/classes.ts';
import { FeatureColours } from '../components/feature-colours.ts';
import { Toasts } from '../components/toast.tsx';
import { useJobVersion } from '../data/job-version.ts';
import { startingJob } from '../data/demo-jobs.ts';
import { useCounts, useJobs } from '../data/queries.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { Header } from './header.tsx';
import { DropZone } from '../jobs/imports/drop-zone.tsx';
import { ImportDialog } from '../jobs/imports/import-dialog.tsx';
import { useFeatureColour } from '../state/feature-colour.ts';
import { setJob } from '../state/navigation.ts';
import { preferences } from '../state/preferences.ts';
import { useSettings } from '../state/settings.ts';
import { useWorkbench } from '../state/workbench.ts';
import { AnswerPane } from './answer-pane.tsx';
import styles from './app.module.css';
import { preloadViews } from './lazy-view.ts';
import { Outage } from './outage.tsx';
import { NoteDialog, PresentView } from './slots.tsx';
import { SourceColumn } from './source-column.tsx';

/** Page-wide effects. They are in a component of their own so that they do not render the page again. */
function Services(): null {
  const job = useWorkbench((state) => state.job);
  const starting = startingJob(useJobs().data?.jobs ?? [])?.id;
  useEffect(() => {
    if (job === undefined && starting !== undefined) setJob(starting, { replace: true });
  }, [job, starting]);
  const phenotype = useWorkbench((state) => state.phenotype);
  useEffect(() => {
    document.title = [phenotype, 'NLPQL Workbench'].filter(Boolean).join(' · ');
  }, [phenotype]);
  useJobVersion({ poll: true });
  useCatalog();
  useOpening();
  const answered = useCounts().data !== undefined;
  useEffect(() => {
    // A view that fails to load says so when it is opened.
    if (answered) preloadViews().catch(() => undefined);
  }, [answered]);
  return null;
}

function WithFeatureColours({ children }: { children: ReactNode }): ReactNode {
  return <FeatureColours value={useFeatureColour()}>{children}</FeatureColours>;
}

function Presentation(): ReactNode {
  const question = useWorkbench((state) => state.question);
  return <Boundary>{question && <PresentView question={question} />}</Boundary>;
}

function OpenNote(): ReactNode {
  const target = useWorkbench((state) => state.note);
  return (
    target && (
      <Boundary fallback={null}>
        <NoteDialog target={target} />
      </Boundary>
    )
  );
}

export function App(): ReactNode {
  const presenting = useWorkbench((state) => state.presenting && state.question !== undefined);
  const editorHidden = useSettings((settings) => settings.editorHidden);
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: 'columns',
    storage: preferences,
  });
  return (
    <WithFeatureColours>
      <Services />
      {presenting && <Presentation />}
      {/* Hidden, not removed: the editor keeps its undo history. */}
      <div className={styles.page} hidden={presenting}>
        <Header />
        <Outage />
        <main className={styles.main}>
          <Group
            orientation="horizontal"
            className={classes(styles.columns, editorHidden && styles.answerOnly)}
            defaultLayout={defaultLayout}
            onLayoutChanged={onLayoutChanged}
          >
            <Panel id="source" defaultSize="38%" minSize={280}>
              <SourceColumn />
            </Panel>
            <Separator className={styles.separator} aria-label="Resize the editor's width" />
            <Panel id="answer" minSize={420}>
              <section className={styles.pane} aria-label="Answer">
                <AnswerPane />
              </section>
            </Panel>
          </Group>
        </main>
      </div>
      <OpenNote />
      <DropZone />
      <ImportDialog />
      <Toasts />
    </WithFeatureColours>
  );
}
