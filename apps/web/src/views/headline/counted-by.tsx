import { Database, MemoryStick } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './headline.module.css';
import type { Totals } from './use-totals.ts';

const SOURCES = {
  database: {
    Icon: Database,
    label: 'Counted by MongoDB',
    detail: 'MongoDB worked out this count.',
  },
  copy: {
    Icon: MemoryStick,
    label: 'Counted from a copy',
    detail:
      "So that it keeps up with your edits, this count comes from a copy of the job in the server's memory. Run has MongoDB count it.",
  },
};

/** On MongoDB, what gave the headline's count. */
export function CountedBy({ totals: { answeredBy } }: { totals: Totals }): ReactNode {
  if (!answeredBy) return null;
  const { Icon, label, detail } = SOURCES[answeredBy];
  return (
    <span className={styles.source} title={detail}>
      <Icon size={13} aria-hidden /> {label}
    </span>
  );
}
