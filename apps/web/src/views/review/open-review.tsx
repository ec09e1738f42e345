import type { Review } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import type { Agreement } from '@nlpql/evaluator/insight';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Notice } from '../../components/states.tsx';
import { formatMoment } from '../evidence/wording.ts';
import type { Question } from '../../state/workbench.ts';
import { BlindNotice } from './blind-notice.tsx';
import { DrawForm, useSizes } from './draw-form.tsx';
import { Estimates } from './estimates.tsx';
import { reviewFingerprint } from './fingerprint.ts';
import { OfferNotice } from './offer-notice.tsx';
import { ReviewActions } from './review-actions.tsx';
import styles from './review.module.css';
import { SampleBrowser } from './sample-browser.tsx';
import { useAgreement } from './use-agreement.ts';

function agreementText(agreement: Agreement | undefined): string {
  const total = Object.values<readonly string[]>({ ...agreement }).flat().length;
  if (!agreement || total === 0) return '';
  return ` It now fits ${formatCount(agreement.agreed.length)} of ${counted(total, 'verdict')}.`;
}

export function OpenReview({
  question,
  review,
}: {
  question: Question;
  review: Review;
}): ReactNode {
  const { context, compilation } = question;
  const { draw } = review;
  const { agreement } = useAgreement(review, compilation);
  const [redrawing, setRedrawing] = useState(false);
  const changed = useMemo(() => reviewFingerprint(question), [question]) !== draw.fingerprint;
  const size = useSizes(question)?.inside ?? draw.cohortSize;
  const redraw = (): void => setRedrawing(true);
  return (
    <>
      <div className={styles.summary}>
        <Estimates review={review} />
        <div className={styles.about}>
          <ReviewActions review={review} onRedraw={redraw} />
          <p className={styles.small} title={`Drawn ${formatMoment(draw.drawnAt)}`}>
            Seed {draw.seed}, cohort of {formatCount(draw.cohortSize)}
          </p>
        </div>
        {review.blind && <BlindNotice review={review} />}
        <OfferNotice question={question} review={review} />
        {(changed || size !== draw.cohortSize) && (
          <Notice
            action={
              <Button small onClick={redraw}>
                Draw again
              </Button>
            }
          >
            {changed
              ? `The definition has changed since the draw, which these figures describe.${agreementText(agreement)}`
              : `The job has changed since the draw: the cohort now has ${counted(size, context)}.`}
          </Notice>
        )}
      </div>
      <SampleBrowser key={draw.drawnAt} {...{ question, review, agreement }} />
      {redrawing && (
        <Dialog
          title="Extend or draw again"
          description="Verdicts are kept. With the same seed and definition, a larger number extends the sample. Only those in the new sample count towards the estimates."
          onClose={() => setRedrawing(false)}
        >
          <DrawForm question={question} review={review} onDrawn={() => setRedrawing(false)} />
        </Dialog>
      )}
    </>
  );
}
