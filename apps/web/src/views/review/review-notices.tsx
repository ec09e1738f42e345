import type { Review } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import { Fragment } from 'react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { clearDrill, setTab, showPatient } from '../../state/navigation.ts';
import { chooseDefine } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import styles from './review.module.css';
import { useReviews } from './reviews.ts';
import { useAgreement } from './use-agreement.ts';
import { useFollowRename } from './use-follow-rename.ts';
import { outbox } from './verdicts.ts';

const MOST_IDS = 3;

function Regressions({ review, question }: { review: Review; question: Question }): ReactNode {
  const { agreement, error } = useAgreement(review, question.compilation);
  useFollowRename(review, question);
  const { define, context } = review;
  const reviewing =
    useWorkbench((state) => state.tab === 'review') && question.define.name === define;
  if (error) {
    return (
      <Notice tone="warning">
        {define} could not be checked against its verdicts. {error.message}
      </Notice>
    );
  }
  if (!agreement || agreement.lost.length + agreement.admitted.length === 0) return null;
  const { lost, admitted } = agreement;
  const open = (go: () => void): void => {
    if (question.define.name !== define) chooseDefine(define);
    if (useWorkbench.getState().drill) clearDrill();
    go();
  };
  const links = (ids: readonly string[]): ReactNode => (
    <>
      {ids.slice(0, MOST_IDS).map((id, i) => (
        <Fragment key={id}>
          {i > 0 && ', '}
          <button type="button" className={styles.link} onClick={() => open(() => showPatient(id))}>
            {id}
          </button>
        </Fragment>
      ))}
      {ids.length > MOST_IDS && ` and ${formatCount(ids.length - MOST_IDS)} more`}
    </>
  );
  return (
    <Notice
      tone="warning"
      action={
        !reviewing && (
          <Button small onClick={() => open(() => setTab('review'))}>
            Open review
          </Button>
        )
      }
    >
      {define} now{' '}
      {lost.length > 0 && (
        <>
          <b>loses {counted(lost.length, 'confirmed case')}</b> ({links(lost)})
        </>
      )}
      {lost.length > 0 && admitted.length > 0 && ' and '}
      {admitted.length > 0 && (
        <>
          <b>admits {counted(admitted.length, `rejected ${context}`)}</b> ({links(admitted)})
        </>
      )}
      .
    </Notice>
  );
}

function UnsavedVerdicts(): ReactNode {
  const failed = [...useStore(outbox.state).values()].filter(({ failure }) => failure);
  if (!failed[0]) return null;
  const discard = (): void => outbox.discard(({ failure }) => failure !== undefined);
  return (
    <Notice
      tone="danger"
      action={
        <Button small onClick={discard}>
          Discard
        </Button>
      }
    >
      <b>{counted(failed.length, 'verdict')} not saved.</b> {failed[0].failure} Keep this page open:
      it keeps trying.
    </Notice>
  );
}

/** Verdicts that could not be saved, and reviewed patients that an edit has put on the wrong side. */
export function ReviewNotices({ question }: { question: Question }): ReactNode {
  const reviews = useReviews(question).data?.reviews ?? [];
  return (
    <>
      <UnsavedVerdicts />
      {reviews
        .filter(({ context }) => context === question.context)
        .map((review) => (
          <Regressions key={review.id} review={review} question={question} />
        ))}
    </>
  );
}
