import { listGroups } from '@nlpql/api';
import { lazy, Suspense, useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { PlainEditor } from './plain-editor.tsx';
import { Notice } from '../../components/states.tsx';
import { firstAnswer } from '../../data/first-answer.ts';
import { useJobVersion } from '../../data/job-version.ts';
import { useCounts } from '../../data/queries.ts';
import { useTaskRun } from '../../data/tasks.ts';
import { DraftNotice } from '../phenotypes/draft-notice.tsx';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './editor.module.css';
import { type EditorHandle, useEditor } from './handle.ts';

/** Loading Monaco holds the main thread, so the results go first, for this long at most. */
const HEAD_START_MS = 1000;

const StatusLine = lazy(async () => ({ default: (await import('./status-line.tsx')).StatusLine }));

/** Hands the counts to the editor. Returns whether they no longer match the text. */
function useLiveCounts(): boolean {
  const editor = useEditor();
  const { data: answer, isError, isPlaceholderData, isFetching } = useCounts();
  const { state, results } = useTaskRun();
  const tasks = results?.tasks;
  const stopped = state === 'stopped';
  const failed = useJobVersion().isError || isError || state === 'failed';
  const typing = useWorkbench(
    ({ source, settled, uncompiled }) => uncompiled !== undefined || source !== settled.file.source,
  );
  useEffect(
    () => editor?.showCounts({ answer, tasks, stopped, failed }),
    [editor, answer, tasks, stopped, failed],
  );
  return typing || isPlaceholderData || isFetching || failed;
}

/** Monaco, once it has loaded. Until then, or if it cannot, a plain box holds the same text. */
export function EditorPane(): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);
  const opened = useWorkbench((state) => state.opened);
  const ready = useEditor((editor) => editor !== undefined);
  const stale = useLiveCounts();

  useEffect(() => {
    if (!opened) return undefined;
    let wanted = true;
    let editor: EditorHandle | undefined;
    firstAnswer(listGroups, HEAD_START_MS)
      .then(() => import('./monaco/create-editor.ts'))
      .then(({ createEditor }) => {
        if (!wanted || !host.current) return;
        const plain = area.current?.querySelector('textarea');
        const typingAt = plain === document.activeElement && plain;
        editor = createEditor(host.current);
        if (typingAt) editor.goTo({ start: typingAt.selectionStart, end: typingAt.selectionEnd });
        useEditor.setState(editor, true);
      })
      .catch((error: unknown) => {
        console.error(error);
        setFailed(true);
      });
    return () => {
      wanted = false;
      editor?.dispose();
      useEditor.setState(undefined, true);
    };
  }, [opened]);

  return (
    <>
      <DraftNotice />
      {failed && (
        <Notice tone="warning">
          The full editor could not be loaded. Your text is still kept; reload to try again.
        </Notice>
      )}
      <div ref={area} className={styles.area} data-counts={stale ? 'stale' : 'fresh'}>
        {!ready && <PlainEditor />}
        <div ref={host} className={styles.host} />
      </div>
      <div className={styles.status}>
        <Suspense>
          <StatusLine />
        </Suspense>
      </div>
    </>
  );
}
