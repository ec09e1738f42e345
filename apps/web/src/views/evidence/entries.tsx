import type { Context } from '@nlpql/evaluator';
import { formatClock, formatDay } from '@nlpql/evaluator/insight';
import { Braces } from 'lucide-react';
import { memo } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { Badge } from '../../components/chip.tsx';
import { NoteLink } from '../notes/open-note.tsx';
import styles from './entries.module.css';
import type { ResultSelection } from './selection.ts';
import { Sentence } from './sentence.tsx';
import { inReadingOrder } from './use-evidence.ts';
import type { EvidenceEntry, FeatureResults } from './use-evidence.ts';

interface EntriesProps {
  readonly section: FeatureResults;
  readonly context: Context;
  readonly selection: ResultSelection;
  readonly onOpen: (entry: EvidenceEntry) => void;
}

const UNUSED = {
  unused: 'No row uses this result: its part of the expression gives no rows.',
  failed: 'No row uses this result: it does not pass the comparison.',
};

function UseBadge({ use }: Pick<EvidenceEntry, 'use'>): ReactNode {
  return use !== 'used' && <Badge title={UNUSED[use]}>Not used</Badge>;
}

function linked(
  { id, use }: EvidenceEntry,
  selection: ResultSelection,
): ComponentProps<'tr'> & Record<string, unknown> {
  return {
    'data-use': use,
    'data-pointed': selection.pointed.includes(id) || undefined,
    'aria-current': selection.chosen.includes(id) || undefined,
    onPointerEnter: () => selection.point([id]),
    onPointerLeave: () => selection.point([]),
  };
}

const Cells = memo(function Cells(props: { entry: EvidenceEntry; context: Context }): ReactNode {
  const { id, result, date, noteType, section, qualifiers, subject, reportId, value, use } =
    props.entry;
  return (
    <>
      <td className={styles.when}>
        <span>{date ? formatDay(date.time) : 'No date'}</span>
        {date?.hasTime && <span className={styles.detail}>{formatClock(date.time)}</span>}
      </td>
      <td className={styles.text}>
        <p>
          <NoteLink result={result}>
            <Sentence result={result} fallback={<i className="muted">No sentence was stored.</i>} />
          </NoteLink>
        </p>
        <p className={styles.details}>
          {noteType && <span title="Note type">{noteType}</span>}
          {section && <span title="Section">{section}</span>}
          {qualifiers.map(({ field, text, notable }) => (
            <span key={field} title={field}>
              <span className="sr-only">{field}: </span>
              {notable ? <Badge tone="warning">{text}</Badge> : text}
            </span>
          ))}
        </p>
        <p className={styles.details}>
          {props.context === 'patient'
            ? reportId && <span title="report_id">Document {reportId}</span>
            : subject && <span title="subject">Patient {subject}</span>}
          <span title="ObjectId">{id}</span>
        </p>
      </td>
      <td className={styles.value}>
        {value && <b>{value}</b>}
        <UseBadge use={use} />
      </td>
    </>
  );
});

/** A feature's results for reading: date, sentence and value. */
export function SentenceTable({ section, context, selection, onOpen }: EntriesProps): ReactNode {
  return (
    <table className={styles.sentences} aria-label={`${section.feature} results`}>
      <thead className="sr-only">
        <tr>
          {['Date', 'Sentence', 'Value', 'Stored result'].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {inReadingOrder(section.entries).map((entry, i) => (
          <tr key={i} {...linked(entry, selection)}>
            <Cells entry={entry} context={context} />
            <td className={styles.open}>
              <IconButton
                small
                label={`Open result ${entry.id}`}
                icon={Braces}
                onClick={() => onOpen(entry)}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A feature's results as the NLPQL documentation lists them: by `_id`, with their ids. */
export function IdTable({ section, selection, onOpen }: EntriesProps): ReactNode {
  return (
    <div className={styles.wide}>
      <table className={styles.ids} aria-label={`${section.feature} results`}>
        <thead>
          <tr>
            {['ObjectId', 'nlpql_feature', 'subject', 'report_id', 'Date', 'Value'].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {section.entries.map((entry, i) => (
            <tr key={i} {...linked(entry, selection)}>
              <td>
                <button type="button" title="Open the stored result" onClick={() => onOpen(entry)}>
                  {entry.id}
                </button>
              </td>
              <td>{section.feature}</td>
              <td>{entry.subject}</td>
              <td>{entry.reportId}</td>
              <td>{entry.date && formatDay(entry.date.time)}</td>
              <td>
                {entry.value} <UseBadge use={entry.use} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
