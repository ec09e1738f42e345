import { counted } from '@nlpql/evaluator';
import { SMALL_COUNT } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import { Funnel } from '../cohort/charts/funnel.tsx';
import { shareLabel } from '../cohort/charts/labels.ts';
import { Count } from '../cohort/charts/marks.tsx';
import { UpSet } from '../cohort/charts/upset.tsx';
import { classes } from '../../components/classes.ts';
import { Definition } from './definition.tsx';
import { Examples } from './examples.tsx';
import styles from './report.module.css';
import type { Report } from './report.ts';

/** With more characters than this in their counts, the overlaps need the page's whole width. */
const MOST_DIGITS_BESIDE = 40;

const HINTS = { few: `Fewer than ${SMALL_COUNT + 1}`, 'nearly all': 'Nearly all' };

function ReportHeadline({ report: { figures, unit, define } }: { report: Report }): ReactNode {
  const { total, cohort, hint } = figures;
  const { count } = cohort;
  return (
    <p className={styles.headline} data-testid="presented-count">
      <strong className={classes(count === undefined && styles.vague)}>
        {count === undefined ? (
          hint ? (
            HINTS[hint]
          ) : (
            'Masked'
          )
        ) : (
          <Count figure={cohort} who={`in ${define}`} />
        )}
      </strong>{' '}
      <span>
        {total.count === undefined ? `number of ${unit}s` : `of ${counted(total.count, unit)}`}
        {count !== undefined && total.count !== undefined && ` (${shareLabel(count, total.count)})`}
      </span>
    </p>
  );
}

function Remarks({ title, lines }: { title: string; lines: readonly string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </section>
  );
}

export function ReportPage({ report }: { report: Report }): ReactNode {
  const { title, description, define, unit, origin, words, figures, masked, examples } = report;
  const overlaps = figures.sets.length > 1 && figures.columns.some(({ members }) => members);
  const digits = figures.columns
    .map(({ count }) => count?.toLocaleString('en-US') ?? 'masked')
    .join('');
  const beside = overlaps && digits.length <= MOST_DIGITS_BESIDE;
  return (
    <article className={styles.report}>
      {examples && (
        <p className={styles.warning}>
          <strong>Not de-identified.</strong> This page shows {unit} identifiers, dates and note
          text.
        </p>
      )}
      <header>
        <h1>{title}</h1>
        <p className={styles.edition}>{report.edition}</p>
        {description && <p className={styles.description}>{description}</p>}
      </header>
      <div className={styles.summary}>
        <section className={styles.cohort}>
          <h2>{define === title ? 'Cohort' : define}</h2>
          <ReportHeadline report={report} />
        </section>
        <section>
          <h2>Definition</h2>
          <Definition words={words} />
        </section>
        <div className={styles.remarks}>
          <Remarks title="Caveats" lines={report.caveats} />
          <Remarks title="Chart review" lines={report.review} />
        </div>
      </div>
      <div className={classes(styles.charts, beside && styles.beside)}>
        <section>
          <h2>From all {unit}s to the cohort</h2>
          <Funnel figures={figures} />
        </section>
        {overlaps && (
          <section>
            <h2>How the findings overlap</h2>
            <UpSet figures={figures} />
          </section>
        )}
      </div>
      {examples && examples.length > 0 && (
        <section>
          <h2>Evidence for the first {unit}s (not de-identified)</h2>
          <Examples examples={examples} />
        </section>
      )}
      <footer>
        <span>
          {masked
            ? `Counts from 1 to ${SMALL_COUNT}, and any that would reveal one, are masked or pooled.`
            : 'Small counts are not masked.'}
          {masked && report.review.length > 0 && ' The review’s figures are exact.'}
        </span>
        <span>{origin} · NLPQL Workbench</span>
      </footer>
    </article>
  );
}
