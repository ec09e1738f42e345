import { counted, formatCount } from '@nlpql/evaluator';
import { SearchX } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Empty, Failed, Loading, Stale } from '../../components/states.tsx';
import { MentionList } from './mention-list.tsx';
import styles from './terms.module.css';
import { type MentionRequest, useMentions } from './use-mentions.ts';
import { type Reason, REASONS } from './wording.ts';

type Shown = 'kept' | 'left-out' | Reason;

/** A task's mentions, or one term's: those kept, and those left out for each reason. */
export function Mentions(props: Omit<MentionRequest, 'show'>): ReactNode {
  const [show, setShow] = useState<Shown>('kept');
  const [range, onRange] = useState({ first: 0, last: 0 });
  const { counts, at, stale, error } = useMentions({ ...props, show }, range);
  if (error) return <Failed error={error} />;
  if (!counts) return <Loading />;
  const { kept, total } = counts;
  const byReason = new Map(counts.leftOut.map(({ reason, mentions }) => [reason, mentions]));
  const reasons = (Object.keys(REASONS) as Reason[]).filter(
    (each) => byReason.get(each) || each === show,
  );
  const leftOut = counts.leftOut.reduce((sum, { mentions }) => sum + mentions, 0);
  const what = props.term === undefined ? 'its terms' : `“${props.term}”`;
  return (
    <Stale when={stale}>
      <RadioGroup.Root
        aria-label="Which mentions"
        className={styles.filters}
        value={show}
        onValueChange={(value) => setShow(value as Shown)}
      >
        <RadioGroup.Item value="kept">
          <b>{formatCount(kept)}</b> {kept === 1 ? 'mention' : 'mentions'} kept
        </RadioGroup.Item>
        <RadioGroup.Item value="left-out">
          <b>{formatCount(leftOut)}</b> left out
        </RadioGroup.Item>
        {reasons.map((reason) => (
          <RadioGroup.Item
            key={reason}
            value={reason}
            className={styles.reason}
            title={REASONS[reason][1]}
          >
            {REASONS[reason][0]} <b>{formatCount(byReason.get(reason) ?? 0)}</b>
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      {total > 0 ? (
        <>
          <div className={styles.head} aria-hidden>
            <span>Patient</span>
            <span>Click a line to read its note</span>
            <span>{show !== 'kept' && 'Why, and the cue'}</span>
          </div>
          <MentionList key={`${show} ${props.term}`} {...{ total, at, range, onRange }} />
        </>
      ) : (
        <Empty
          icon={SearchX}
          title={show === 'kept' ? 'No mention is kept' : 'No mention is left out for this'}
        >
          {kept + leftOut === 0
            ? `The notes that this task reads do not have ${what}. Check the spelling, and the task’s document set.`
            : show === 'kept' && `It leaves out ${counted(leftOut, 'mention')} of ${what}.`}
        </Empty>
      )}
    </Stale>
  );
}
