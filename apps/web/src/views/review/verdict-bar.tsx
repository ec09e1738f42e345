import type { Review } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import type { Judgement } from '@nlpql/evaluator/insight';
import { Eraser, Undo2 } from 'lucide-react';
import { useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { Button, IconButton } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { formatMoment, UNIT_TITLES } from '../evidence/wording.ts';
import { JUDGEMENTS, VERDICTS } from './judgements.tsx';
import { OthersVerdicts } from './others-verdicts.tsx';
import { changeKey } from './outbox.ts';
import { ReviewerInput } from './reviewer-input.tsx';
import { useReviewer } from './reviewer.ts';
import { useVerdictKeys } from './use-verdict-keys.ts';
import styles from './verdict.module.css';
import {
  changeNote,
  changeUndoably,
  type OwnVerdict,
  undoChange,
  useReviewEdits,
} from './verdicts.ts';

function statusOf(own: OwnVerdict | undefined, note: string): string {
  if (own?.failure) return 'Not saved yet';
  if (!own?.verdict) return note ? 'The note is saved with the verdict' : 'No verdict from you yet';
  if (!own.reviewedAt) return 'Saving…';
  return own.fromJob ? `Given on job ${own.fromJob}` : `Saved ${formatMoment(own.reviewedAt)}`;
}

interface VerdictBarProps {
  readonly review: Review;
  readonly id: string;
  readonly verdicts: ReadonlyMap<string, OwnVerdict>;
  readonly onJudged: () => void;
  readonly onUndone: (id: string) => void;
}

export function VerdictBar({
  review,
  id,
  verdicts,
  onJudged,
  onUndone,
}: VerdictBarProps): ReactNode {
  const reviewer = useReviewer();
  const slot = { review: review.id, id, reviewer };
  const own = verdicts.get(id);
  const edits = useReviewEdits();
  const note = own?.verdict ? own.note : (edits.earlyNotes[changeKey(slot)] ?? '');
  const steps = edits.undo.filter(
    (step) => step.review === review.id && step.reviewer === reviewer,
  );
  /** Set while stray letters are reported, to the verdicts that came just before them. */
  const [suspect, setSuspect] = useState<number>();
  const bar = useRef<HTMLDivElement>(null);
  const noteField = useRef<HTMLInputElement>(null);
  const judge = (verdict: Judgement | undefined): void => {
    setSuspect(undefined);
    changeUndoably({ ...slot, verdict, note }, own?.verdict);
    if (verdict) onJudged();
  };
  const undo = (count: number): void => {
    setSuspect(undefined);
    for (const step of steps.slice(-count).toReversed()) {
      undoChange(step, verdicts.get(step.id));
      onUndone(step.id);
    }
  };
  useVerdictKeys({
    guarded: {
      ...Object.fromEntries(JUDGEMENTS.map((each) => [VERDICTS[each].key, () => judge(each)])),
      z: () => undo(1),
    },
    harmless: { t: () => noteField.current?.focus(), j: null, k: null, '?': null },
    onTyping: setSuspect,
  });
  const leave = ({ key, nativeEvent }: KeyboardEvent): void => {
    if (!nativeEvent.isComposing && ['Enter', 'Escape'].includes(key)) bar.current?.focus();
  };
  const last = steps.at(-1);
  const undoable = Math.min(suspect ?? 0, steps.length);
  return (
    <div ref={bar} role="group" aria-label="Verdict" tabIndex={-1} className={styles.verdictBar}>
      {suspect !== undefined && (
        <Notice
          tone="warning"
          action={
            undoable > 0 && (
              <Button small onClick={() => undo(undoable)}>
                Undo {counted(undoable, 'verdict')}
              </Button>
            )
          }
        >
          {undoable > 0
            ? 'That looked like typing, and the keys just before it were taken as verdicts.'
            : 'That looked like typing, so no verdict was saved. Press T to write a note.'}
        </Notice>
      )}
      <OthersVerdicts review={review} id={id} />
      <div className={styles.line}>
        <input
          ref={noteField}
          aria-label="Note"
          placeholder="Note (T to type, Enter when done)"
          autoComplete="off"
          maxLength={10_000}
          value={note}
          onFocus={() => setSuspect(undefined)}
          onKeyDown={leave}
          onChange={({ target }) =>
            changeNote({ ...slot, verdict: own?.verdict, note: target.value })
          }
        />
        <ReviewerInput aria-label="Reviewer" placeholder="Your name" onKeyDown={leave} />
      </div>
      <div className={styles.line}>
        {JUDGEMENTS.map((verdict) => (
          <Button
            key={verdict}
            icon={VERDICTS[verdict].icon}
            className={styles.verdict}
            data-verdict={verdict}
            aria-pressed={own?.verdict === verdict}
            aria-keyshortcuts={VERDICTS[verdict].key}
            onClick={() => judge(verdict)}
          >
            {VERDICTS[verdict].title}
            <kbd aria-hidden>{VERDICTS[verdict].key.toUpperCase()}</kbd>
          </Button>
        ))}
        <p role="status" className={styles.status} data-failed={own?.failure !== undefined}>
          <b>
            {UNIT_TITLES[review.context]} {id}
          </b>{' '}
          <span>{statusOf(own, note)}</span>
        </p>
        <IconButton
          small
          label={last ? `Undo the verdict on ${review.context} ${last.id} (Z)` : 'Undo (Z)'}
          icon={Undo2}
          disabled={!last}
          onClick={() => undo(1)}
        />
        <IconButton
          small
          label="Withdraw the verdict"
          icon={Eraser}
          disabled={!own?.verdict}
          onClick={() => judge(undefined)}
        />
      </div>
    </div>
  );
}
