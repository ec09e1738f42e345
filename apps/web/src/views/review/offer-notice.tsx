import type { Review } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import { X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { toastError } from '../../components/toast.tsx';
import type { Question } from '../../state/workbench.ts';
import { acceptOffer, useOffers } from './other-jobs.ts';

/** Offers the verdicts of one other job at a time. Two jobs may use one id for different people. */
export function OfferNotice({
  question,
  review,
}: {
  question: Question;
  review: Review;
}): ReactNode {
  const [declined, setDeclined] = useState<readonly string[]>([]);
  const offer = useOffers(question, review).find(({ from }) => !declined.includes(from.id));
  if (!offer) return null;
  const { from, ids } = offer;
  const action = (
    <>
      <Button small onClick={() => void acceptOffer(review, offer).catch(toastError)}>
        Use them
      </Button>
      <IconButton
        small
        label="Not now"
        icon={X}
        onClick={() => setDeclined([...declined, from.id])}
      />
    </>
  );
  return (
    <Notice action={action}>
      Job {from.job} has verdicts on {counted(ids.length, review.context)} of this job. They hold
      here only if both jobs use the same ids.
    </Notice>
  );
}
