import { formatCount } from '@nlpql/evaluator';
import { findingOf, formatDay, passagesOf } from '@nlpql/evaluator/insight';
import { FileText, Repeat2 } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { classes } from '../../components/classes.ts';
import { useFeatureColour } from '../../state/feature-colour.ts';
import { Sentence } from '../evidence/sentence.tsx';
import { useNoteOpener } from '../notes/open-note.tsx';
import { showPatient } from '../../state/navigation.ts';
import type { ShownEntry, RowLine } from './lines.ts';
import styles from './results.module.css';

export function TiledMark(): ReactNode {
  return (
    <span className={styles.tiledMark}>
      <Repeat2 size={13} aria-hidden />
      tiled
    </span>
  );
}

function EntryButton({ group, entry }: { group: string; entry: ShownEntry }): ReactNode {
  const { feature, tiled, result } = entry;
  const colour = useFeatureColour();
  const { id, date, value } = findingOf(result);
  const [passage] = passagesOf(result);
  const openNote = useNoteOpener(result);
  const button = (
    <button
      type="button"
      className={classes(styles.entry, tiled && styles.tiled)}
      style={{ '--colour': colour(feature) } as CSSProperties}
      title={passage && passage.before + passage.match + passage.after}
      onClick={() => showPatient(group, id)}
    >
      <span className={styles.line}>
        <span className={styles.feature}>{feature}</span>{' '}
        {value ? (
          <span className={styles.value}>{value}</span>
        ) : (
          <span className={styles.match}>{passage?.match}</span>
        )}{' '}
        <span className={styles.sentence}>
          <Sentence result={result} lead={16} />
        </span>{' '}
        <span className={styles.aside}>{tiled && <TiledMark />}</span>
      </span>{' '}
      <span className={styles.line}>
        <span className={styles.id}>{id}</span>{' '}
        <span className={styles.aside}>{date && formatDay(date.time)}</span>
      </span>
    </button>
  );
  if (!openNote) return button;
  return (
    <div className={styles.withNote}>
      {button}
      <IconButton
        small
        label={`Open the note of result ${id}`}
        icon={FileText}
        onClick={openNote}
      />
    </div>
  );
}

export function ResultRow({ line: { group, number, entries } }: { line: RowLine }): ReactNode {
  return (
    <div className={styles.row} role="group" aria-label={`Row ${number} of ${group}`}>
      <span className={styles.number} aria-hidden>
        {formatCount(number)}
      </span>
      <div className={styles.entries}>
        {entries.map((entry, i) => (
          <EntryButton key={i} group={group} entry={entry} />
        ))}
      </div>
    </div>
  );
}
