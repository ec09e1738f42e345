import type { Review } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Notice } from '../../components/states.tsx';
import { toastError } from '../../components/toast.tsx';
import { changeReview } from './reviews.ts';
import { outbox } from './verdicts.ts';

/** Says that others' verdicts are hidden, how far they have come, and ends the blinding. */
export function BlindNotice({ review }: { review: Review }): ReactNode {
  const [asking, setAsking] = useState(false);
  const { reviewers, draw, context } = review;
  const progress = (which: Review['reviewers']): string =>
    which
      .map(
        ({ name, reviewed }) =>
          `${name} has reviewed ${formatCount(reviewed)} of ${counted(draw.sample.length, context)}.`,
      )
      .join(' ');
  const reveal = async (): Promise<void> => {
    await outbox.flush();
    await changeReview(review, { blind: false });
  };
  return (
    <>
      <Notice
        action={
          <Button small onClick={() => setAsking(true)}>
            Compare verdicts…
          </Button>
        }
      >
        <b>Blind review:</b> these figures are yours.{' '}
        {progress(reviewers.filter(({ own }) => !own))}
      </Notice>
      {asking && (
        <Dialog
          title="Show every reviewer’s verdicts?"
          description={`All reviewers will see them, so later verdicts will not be independent. ${progress(reviewers)}`}
          onClose={() => setAsking(false)}
          actions={
            <>
              <Button onClick={() => setAsking(false)}>Cancel</Button>
              <Button variant="primary" onClick={() => void reveal().catch(toastError)}>
                Show all verdicts
              </Button>
            </>
          }
        />
      )}
    </>
  );
}
