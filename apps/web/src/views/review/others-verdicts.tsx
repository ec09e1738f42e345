import type { Review } from '@nlpql/api';
import type { Judgement } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { toastError } from '../../components/toast.tsx';
import { formatMoment } from '../evidence/wording.ts';
import { JUDGEMENTS, VerdictIcon, VERDICTS } from './judgements.tsx';
import { useReviewer } from './reviewer.ts';
import styles from './verdict.module.css';
import { sendVerdict } from './verdicts.ts';

/** What the other reviewers said of one patient or document, and the way to settle a difference. */
export function OthersVerdicts({ review, id }: { review: Review; id: string }): ReactNode {
  const reviewer = useReviewer();
  const others = review.allVerdicts.filter((each) => each.id === id && (!each.own || each.settles));
  if (others.length === 0) return null;
  const disputed = review.verdicts.some((each) => each.id === id && each.disputed);
  const settle = (verdict: Judgement | undefined): void =>
    void sendVerdict({ review: review.id, id, verdict, note: '', reviewer }, true).catch(
      toastError,
    );
  return (
    <div role="group" aria-label="Other reviewers" className={styles.others}>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it. */}
      <ul tabIndex={0} aria-label="Their verdicts">
        {others.map(({ verdict, by, note, settles, reviewedAt, fromJob }) => (
          <li key={`${settles} ${by}`} title={formatMoment(reviewedAt)}>
            <span aria-hidden>
              <VerdictIcon verdict={verdict} />
            </span>
            <p>
              <strong>
                {settles ? `Settled as ${verdict} by ${by}` : `${by}: ${VERDICTS[verdict].title}`}
              </strong>
              {fromJob !== undefined && <span className="muted"> on job {fromJob}</span>}
              {note && ` “${note}”`}
            </p>
            {settles && (
              <Button small onClick={() => settle(undefined)}>
                Reopen
              </Button>
            )}
          </li>
        ))}
      </ul>
      {disputed && (
        <div className={styles.line}>
          <span>The reviewers disagree. Settle it as</span>
          {JUDGEMENTS.map((verdict) => (
            <Button
              key={verdict}
              small
              aria-label={`Settle as ${verdict}`}
              onClick={() => settle(verdict)}
            >
              {VERDICTS[verdict].title}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
