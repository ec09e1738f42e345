import type { Judgement } from '@nlpql/evaluator/insight';
import { CircleCheck, CircleHelp, CircleX, Eraser } from 'lucide-react';
import { useRef } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { Button, IconButton } from '../../components/button.tsx';
import { useShortcuts } from '../evidence/use-shortcuts.ts';
import { formatMoment } from '../evidence/wording.ts';
import { changeKey } from './outbox.ts';
import styles from './review.module.css';
import { outbox, setReviewer, useEarlyNotes, useReviewer } from './verdicts.ts';
import type { Mark } from './verdicts.ts';

export const VERDICTS = {
  case: { title: 'Case', key: 'c', icon: CircleCheck },
  'non-case': { title: 'Non-case', key: 'n', icon: CircleX },
  unsure: { title: 'Unsure', key: 'u', icon: CircleHelp },
} as const;

const JUDGEMENTS: readonly Judgement[] = ['case', 'non-case', 'unsure'];

function statusOf(mark: Mark | undefined, note: string): string {
  if (mark?.failure) return 'Not saved yet';
  if (!mark?.verdict) return note ? 'The note is saved with the verdict' : 'No verdict yet';
  if (!mark.reviewedAt) return 'Saving…';
  return `Saved ${formatMoment(mark.reviewedAt)}${mark.reviewer && ` by ${mark.reviewer}`}`;
}

interface VerdictBarProps {
  readonly review: string;
  readonly id: string;
  /** `Patient 19054` */
  readonly title: string;
  readonly mark: Mark | undefined;
  readonly onJudged: () => void;
}

export function VerdictBar({ review, id, title, mark, onJudged }: VerdictBarProps): ReactNode {
  const key = changeKey(review, id);
  const { reviewer } = useReviewer();
  const early = useEarlyNotes((notes) => notes[key]) ?? '';
  const note = mark?.verdict ? mark.note : early;
  const bar = useRef<HTMLDivElement>(null);
  const noteField = useRef<HTMLInputElement>(null);
  const send = (verdict: Judgement | undefined, text: string, by = reviewer): void => {
    useEarlyNotes.setState({ [key]: verdict ? '' : text });
    if (verdict || mark?.verdict)
      void outbox.add({ review, id, verdict, note: text, reviewer: by });
  };
  const judge = (verdict: Judgement): void => {
    send(verdict, note);
    onJudged();
  };
  useShortcuts({
    ...Object.fromEntries(
      JUDGEMENTS.map((verdict) => [
        VERDICTS[verdict].key,
        // A held key must not judge the next in line unseen.
        ({ repeat }: { repeat: boolean }) => !repeat && judge(verdict),
      ]),
    ),
    t: () => noteField.current?.focus(),
  });
  const leave = ({ key: pressed, nativeEvent }: KeyboardEvent): void => {
    if (!nativeEvent.isComposing && ['Enter', 'Escape'].includes(pressed)) bar.current?.focus();
  };
  return (
    <div ref={bar} role="group" aria-label="Verdict" tabIndex={-1} className={styles.verdictBar}>
      <div>
        <input
          ref={noteField}
          aria-label="Note"
          placeholder="Note (T to type, Enter when done)"
          autoComplete="off"
          maxLength={10_000}
          value={note}
          onKeyDown={leave}
          onChange={({ target }) => send(mark?.verdict, target.value, reviewer || mark?.reviewer)}
        />
        <input
          aria-label="Reviewer"
          placeholder="Your name"
          maxLength={200}
          value={reviewer}
          onKeyDown={leave}
          onChange={({ target }) => setReviewer(target.value)}
        />
      </div>
      <div>
        {JUDGEMENTS.map((verdict) => (
          <Button
            key={verdict}
            icon={VERDICTS[verdict].icon}
            className={styles.verdict}
            data-verdict={verdict}
            aria-pressed={mark?.verdict === verdict}
            aria-keyshortcuts={VERDICTS[verdict].key}
            onClick={() => judge(verdict)}
          >
            {VERDICTS[verdict].title}
            <kbd aria-hidden>{VERDICTS[verdict].key.toUpperCase()}</kbd>
          </Button>
        ))}
        <p role="status" className={styles.status} data-failed={mark?.failure !== undefined}>
          <b>{title}</b> <span>{statusOf(mark, note)}</span>
        </p>
        <IconButton
          label="Withdraw the verdict"
          icon={Eraser}
          disabled={!mark?.verdict}
          onClick={() => send(undefined, note)}
        />
      </div>
    </div>
  );
}
