import { counted, formatCount } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { FeatureChip } from '../../components/chip.tsx';
import { Notice } from '../../components/states.tsx';
import { askedOptions } from './asked-options.ts';
import styles from './imports.module.css';
import type { Summary } from './upload.ts';

const MOST_FEATURES = 40;

function ImportedJob({ job }: { job: Summary['jobs'][number] }): ReactNode {
  const { id, results, patients, documents, features } = job;
  const figures = {
    result: results,
    patient: patients,
    document: documents,
    feature: features.length,
  };
  return (
    <section className={styles.job}>
      <h3>Job {id}</h3>
      <ul className={styles.figures}>
        {Object.entries(figures).map(([unit, count]) => (
          <li key={unit}>
            <strong>{formatCount(count)}</strong> {count === 1 ? unit : `${unit}s`}
          </li>
        ))}
      </ul>
      <p className="eyebrow">Results of each feature</p>
      <div className={styles.features}>
        {features.slice(0, MOST_FEATURES).map(({ name, count }) => (
          <FeatureChip key={name} name={name} count={count} />
        ))}
        {features.length > MOST_FEATURES &&
          `and ${counted(features.length - MOST_FEATURES, 'other')}`}
      </div>
    </section>
  );
}

function places({ count, lines }: Summary['leftOut'][number], unit: string): string {
  if (lines.length === 0) return '';
  return ` (${unit}${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${count > lines.length ? ', …' : ''})`;
}

export function ImportSummary({ summary }: { summary: Summary }): ReactNode {
  const { format, jobs, leftOut, notes } = summary;
  return (
    <>
      {jobs.map((job) => (
        <ImportedJob key={job.id} job={job} />
      ))}
      {leftOut.length === 0 && <Notice tone="success">Nothing was left out.</Notice>}
      {leftOut.map((each) => (
        <Notice key={each.reason} tone="warning">
          {counted(each.count, 'result')} left out: {each.reason}
          {places(each, format === 'xlsx' ? 'row' : 'line')}.
        </Notice>
      ))}
      {notes.map((note) => (
        <Notice key={note} tone="neutral">
          {askedOptions(note).text}
        </Notice>
      ))}
    </>
  );
}
