import { Upload } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/states.tsx';
import { toastError } from '../../components/toast.tsx';
import styles from './imports.module.css';
import { openFiles } from './open-files.ts';
import { droppedFiles } from './picked-files.ts';

const EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop'] as const;

/** Takes files that are dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    let depth = 0;
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Captured, because the editor would insert the file's name.
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        droppedFiles(event.dataTransfer).then(openFiles, toastError);
      }
      setOver(depth > 0);
    };
    const listening = new AbortController();
    for (const type of EVENTS)
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  if (!over) return null;
  return (
    <div className={styles.dropZone}>
      <Empty icon={Upload} title="Drop to open">
        An .nlpql file opens in the editor. Notes or results become a job: CSV, xlsx, JSON, or a
        folder of .txt files.
      </Empty>
    </div>
  );
}
