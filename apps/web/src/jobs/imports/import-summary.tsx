import { counted, formatCount } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Badge, FeatureChip } from '../../components/chip.tsx';
import { Notice } from '../../components/states.tsx';
import styles from './imports.module.css';
import type { NotesSummary, ResultsSummary, Summary } from './upload.ts';

const MOST_LISTED = 40;

interface JobProps {
  readonly title: string;
  /** By their units. */
  readonly figures: Readonly<Record<string, number>>;
  readonly listTitle: string;
  readonly items: readonly ReactNode[];
}

function ImportedJob({ title, figures, listTitle, items }: JobProps): ReactNode {
  return (
    <section className={styles.job}>
      <h3>{title}</h3>
      <ul className={styles.figures}>
        {Object.entries(figures).map(([unit, count]) => (
          <li key={unit}>
            <strong>{formatCount(count)}</strong> {count === 1 ? unit : `${unit}s`}
          </li>
        ))}
      </ul>
      {items.length > 0 && (
        <>
          <p className="eyebrow">{listTitle}</p>
          <div className={styles.features}>
            {items.slice(0, MOST_LISTED)}
            {items.length > MOST_LISTED && `and ${counted(items.length - MOST_LISTED, 'other')}`}
          </div>
        </>
      )}
    </section>
  );
}

function ImportedResults({ job }: { job: ResultsSummary['jobs'][number] }): ReactNode {
  const { id, results, patients, documents, features, repeats } = job;
  return (
    <ImportedJob
      title={
        repeats === undefined
          ? `Job ${id}`
          : `Job ${id} gained ${counted(results - repeats, 'result')}. The import held:`
      }
      figures={{
        result: results,
        patient: patients,
        document: documents,
        feature: features.length,
      }}
      listTitle="Results of each feature"
      items={features.map(({ name, count }) => (
        <FeatureChip key={name} name={name} count={count} />
      ))}
    />
  );
}

function ImportedNotes({ job, notes, patients, reportTypes }: NotesSummary): ReactNode {
  const types = reportTypes.filter(({ name }) => name !== '');
  return (
    <ImportedJob
      title={`Job ${job}`}
      figures={{ note: notes, patient: patients }}
      listTitle="Notes of each type"
      items={types.map((type) => (
        <Badge key={type.name}>
          {type.name}: {formatCount(type.notes)}
        </Badge>
      ))}
    />
  );
}

function places({ count, lines, files = [] }: Summary['leftOut'][number], unit: string): string {
  const more = count > (lines.length || files.length) ? ', …' : '';
  if (lines.length === 0) return files.length === 0 ? '' : ` (${files.join(', ')}${more})`;
  const where = files.length > 0 ? ` of ${files.join(', ')}` : '';
  return ` (${unit}${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${more}${where})`;
}

export function ImportSummary({ summary }: { summary: Summary }): ReactNode {
  const isNotes = 'job' in summary;
  const unit = isNotes ? 'note' : 'result';
  return (
    <>
      {isNotes ? (
        <ImportedNotes {...summary} />
      ) : (
        summary.jobs.map((job) => <ImportedResults key={job.id} job={job} />)
      )}
      {summary.leftOut.length === 0 && <Notice tone="success">Nothing was left out.</Notice>}
      {summary.leftOut.map((each, n) => (
        <Notice key={n} tone="warning">
          {counted(each.count, each.lines.length === 0 && each.files ? 'file' : unit)} left out:{' '}
          {each.reason}
          {places(each, !isNotes && summary.format === 'xlsx' ? 'row' : 'line')}.
        </Notice>
      ))}
      {(isNotes ? summary.remarks : summary.notes).map((remark, n) => (
        <Notice key={n} tone="neutral">
          {remark}
        </Notice>
      ))}
    </>
  );
}
