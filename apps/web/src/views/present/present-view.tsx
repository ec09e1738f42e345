import { SMALL_COUNT } from '@nlpql/evaluator/insight';
import { ArrowLeft, Download, Printer } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode, RefObject } from 'react';
import { ChartContext } from '../cohort/charts/chart-context.ts';
import { useChartSetting } from '../cohort/use-chart-setting.ts';
import { Button } from '../../components/button.tsx';
import { saveFile } from '../../components/save-file.ts';
import { Failed, Loading, Notice } from '../../components/states.tsx';
import { toastError } from '../../components/toast.tsx';
import { setPresenting } from '../../state/navigation.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import styles from './present-view.module.css';
import { ReportPage } from './report-page.tsx';
import type { Report } from './report.ts';
import { useExamples } from './use-examples.ts';
import { useReport } from './use-report.ts';

async function download(report: Report, colour: (name: string) => string): Promise<void> {
  const { reportFile, reportFileName } = await import('./report-file.tsx');
  saveFile(new Blob([reportFile(report, colour)], { type: 'text/html' }), reportFileName(report));
}

/** The page opens at its top, takes the focus, and leaves on Escape. */
function useStage(): RefObject<HTMLElement | null> {
  const stage = useRef<HTMLElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    stage.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
    addEventListener('keydown', ({ key }) => key === 'Escape' && setPresenting(false), { signal });
    return () => listening.abort();
  }, []);
  return stage;
}

/** Browsers also head each printed page with it, and name a PDF after it. */
function useTabTitle(title: string | undefined): void {
  useEffect(() => {
    const before = document.title;
    document.title = title ?? before;
    return () => void (document.title = before);
  }, [title]);
}

function Choice(props: {
  on: boolean;
  set: (on: boolean) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className={styles.choice}>
      <input
        type="checkbox"
        checked={props.on}
        onChange={({ target }) => props.set(target.checked)}
      />
      {props.children}
    </label>
  );
}

/** A page for a projector or a printer. Each visit starts masked and without identifiers. */
export function PresentView({ question }: { question: Question }): ReactNode {
  const [masked, setMasked] = useState(true);
  const [identified, setIdentified] = useState(false);
  const stage = useStage();
  const { report: counts, complete, error } = useReport(question, masked);
  const outdated = useWorkbench((state) => state.stale);
  useTabTitle(counts?.title);
  // A short list would give away the count that is masked.
  const withheld = identified && counts !== undefined && counts.figures.cohort.count === undefined;
  const listing = identified && counts !== undefined && !withheld;
  const { examples, error: listError } = useExamples(listing ? question : undefined);
  const report = counts && { ...counts, examples };
  const { unit, colour, open } = useChartSetting(question);
  const ready = report !== undefined && complete && !error && listing === (examples !== undefined);
  return (
    <div className={styles.present}>
      <div className={styles.controls} role="region" aria-label="Presenter's controls">
        <Button variant="quiet" icon={ArrowLeft} onClick={() => setPresenting(false)}>
          Back to the workbench
        </Button>
        <Choice on={masked} set={setMasked}>
          Mask counts from 1 to {SMALL_COUNT}
        </Choice>
        <Choice on={identified} set={setIdentified}>
          Show identifiers and note text
        </Choice>
        <Button icon={Printer} disabled={!ready} onClick={() => print()}>
          Print
        </Button>
        <Button
          icon={Download}
          disabled={!ready}
          onClick={() => report && void download(report, colour).catch(toastError)}
        >
          Download HTML
        </Button>
        <div className={styles.notices}>
          {outdated && (
            <Notice tone="warning">
              The text has an error. This is the last version of {question.define.name} that could
              run.
            </Notice>
          )}
          {withheld && <Notice>No {unit} is listed while the size of the cohort is masked.</Notice>}
          {listError && <Notice tone="danger">{listError.message}</Notice>}
        </div>
      </div>
      <main className={styles.stage} ref={stage} tabIndex={-1}>
        {error ? (
          <Failed error={error} />
        ) : report ? (
          <ChartContext value={{ unit, facts: report.facts, colour, open: examples && open }}>
            <ReportPage report={report} />
          </ChartContext>
        ) : (
          <Loading />
        )}
      </main>
    </div>
  );
}
