import type { Review } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Failed, Loading, Notice } from '../../components/states.tsx';
import { toastError } from '../../components/toast.tsx';
import { UNIT_TITLES } from '../evidence/wording.ts';
import { chooseDefine } from '../../state/source.ts';
import type { Question } from '../../state/workbench.ts';
import { DrawForm } from './draw-form.tsx';
import { OpenReview } from './open-review.tsx';
import { ReviewActions } from './review-actions.tsx';
import styles from './review.module.css';
import { changeReview, reviewOf, useReviews } from './reviews.ts';

function OtherReview({ review, question }: { review: Review; question: Question }): ReactNode {
  const { define, context, verdicts } = review;
  const defined = question.compilation.defines.some(({ name }) => name === define);
  const obstacle = defined
    ? context !== question.context && `in ${UNIT_TITLES[context]} context`
    : 'no define has this name now';
  return (
    <li>
      <p>
        <b>{define}</b>{' '}
        <span className="muted">
          {counted(verdicts.length, 'verdict')}
          {obstacle && `; ${obstacle}`}
        </span>
      </p>
      {!obstacle && (
        <Button small onClick={() => chooseDefine(define)}>
          Open
        </Button>
      )}
      {!defined && context === question.context && (
        <Button
          small
          onClick={() =>
            void changeReview(review, { define: question.define.name }).catch(toastError)
          }
        >
          Use for {question.define.name}
        </Button>
      )}
      <ReviewActions review={review} />
    </li>
  );
}

function Start(props: { question: Question; others: readonly Review[] }): ReactNode {
  const { question, others } = props;
  const { context, define } = question;
  return (
    <div className={styles.start}>
      <div>
        <h2>Check {define.name} against the charts</h2>
        <p className="muted">
          Draw {context}s at random and mark each a case, a non-case or unsure. You get the
          definition’s positive predictive value, its sensitivity if you also draw from outside, and
          a warning whenever an edit loses a confirmed case or admits a rejected {context}.
        </p>
        <DrawForm question={question} />
        {others.length > 0 && (
          <div className={styles.others}>
            <h3 className="eyebrow">Other reviews on this job</h3>
            <ul>
              {others.map((review) => (
                <OtherReview key={review.id} review={review} question={question} />
              ))}
            </ul>
          </div>
        )}
      </div>
    </div>
  );
}

/** The chart review of the define under the cursor, or the way to start one. */
export function ReviewView({ question }: { question: Question }): ReactNode {
  const { data, error } = useReviews(question, { poll: true });
  if (!data) return error ? <Failed error={error} /> : <Loading />;
  const review = reviewOf(question, data.reviews);
  return (
    <>
      {data.damaged.map(({ file, problem }) => (
        <div key={file} className={styles.damaged}>
          <Notice tone="warning">
            The review in {file} cannot be read. {problem}
          </Notice>
        </div>
      ))}
      {review ? (
        <OpenReview key={review.id} question={question} review={review} />
      ) : (
        <Start question={question} others={data.reviews} />
      )}
    </>
  );
}
