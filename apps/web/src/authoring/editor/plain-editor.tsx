import type { ReactNode } from 'react';
import { setCursor, setSource } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './editor.module.css';

/** Shows the source, and lets it be edited, until Monaco has loaded. */
export function PlainEditor(): ReactNode {
  const source = useWorkbench((state) => state.source);
  const opened = useWorkbench((state) => state.opened);
  return (
    <textarea
      aria-label="NLPQL source"
      className={styles.plainEditor}
      value={source}
      readOnly={!opened}
      spellCheck={false}
      wrap="off"
      onChange={({ target }) => setSource(target.value)}
      onSelect={({ currentTarget }) => setCursor(currentTarget.selectionStart)}
    />
  );
}
