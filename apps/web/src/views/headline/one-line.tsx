import { useCallback, useState } from 'react';
import type { ReactNode } from 'react';
import { classes } from '../../components/classes.ts';
import styles from './headline.module.css';

/** Text that keeps to one line, so that the views below do not jump, until asked for the rest. */
export function OneLine({ lead, text }: { lead?: string; text: string }): ReactNode {
  const [cut, setCut] = useState(false);
  const [open, setOpen] = useState(false);
  const measure = useCallback((line: HTMLParagraphElement) => {
    const observer = new ResizeObserver(() => setCut(line.scrollWidth > line.clientWidth));
    observer.observe(line);
    return () => observer.disconnect();
  }, []);
  return (
    <>
      <p key={text} ref={measure} className={classes(styles.meaning, open && styles.open)}>
        {lead && <strong>{lead} </strong>}
        {text}
      </p>
      {(cut || open) && (
        <button
          type="button"
          className={styles.more}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {open ? 'Less' : 'More'}
        </button>
      )}
    </>
  );
}
