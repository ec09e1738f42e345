import type { Review } from '@nlpql/api';
import { formatCount } from '@nlpql/evaluator';
import type { Agreement } from '@nlpql/evaluator/insight';
import { CircleAlert, CircleDashed } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { GroupPanel } from '../evidence/group-panel.tsx';
import { IdList } from '../evidence/id-list.tsx';
import list from '../evidence/list.module.css';
import { UNIT_TITLES } from '../evidence/wording.ts';
import type { Question } from '../../state/workbench.ts';
import styles from './review.module.css';
import { membersOf } from './reviews.ts';
import { VerdictBar, VERDICTS } from './verdict-bar.tsx';
import { useMarks } from './verdicts.ts';
import type { Mark } from './verdicts.ts';

function VerdictIcon({ mark }: { mark: Mark | undefined }): ReactNode {
  const given = mark?.verdict && VERDICTS[mark.verdict];
  const Icon = mark?.failure ? CircleAlert : (given?.icon ?? CircleDashed);
  const title = `${given?.title ?? 'No verdict'}${mark?.failure ? ', not saved' : ''}`;
  return (
    <span
      className={styles.verdictIcon}
      data-verdict={mark?.failure ? 'non-case' : mark?.verdict}
      title={title}
    >
      <Icon size={15} aria-hidden />
      <span className="sr-only">{title}: </span>
    </span>
  );
}

interface ChartsProps {
  readonly question: Question;
  readonly review: Review;
  readonly agreement: Agreement | undefined;
}

/** The sample, one member's evidence, and the verdict on them. */
export function Charts({ question, review, agreement }: ChartsProps): ReactNode {
  const { context, define, clause } = question;
  const { sample } = review.draw;
  const marks = useMarks(review);
  const members = useMemo(() => membersOf(review), [review]);
  const isOpen = (id: string): boolean => !marks.get(id)?.verdict;
  const [chosen, setChosen] = useState(() => members.find(isOpen) ?? members[0]);
  const index = Math.max(0, members.indexOf(chosen ?? ''));
  const id = members[index];
  if (id === undefined) return null;
  const done = sample.filter((member) => !isOpen(member.id)).length;
  // Correcting a verdict stays put, so that the change can be seen.
  const advance = (): void => {
    const next = [...members.slice(index + 1), ...members.slice(0, index)].find(isOpen);
    if (isOpen(id) && next !== undefined) setChosen(next);
  };
  const tag = (member: string, row: number): ReactNode => {
    if (agreement?.lost.includes(member)) return <Badge tone="warning">lost</Badge>;
    if (agreement?.admitted.includes(member)) return <Badge tone="warning">admitted</Badge>;
    if (sample[row]?.from === 'inside') return null;
    return sample[row] ? (
      <Badge title="Drawn from outside the cohort">outside</Badge>
    ) : (
      <Badge title="Not in this sample, so not in the estimates">earlier</Badge>
    );
  };
  return (
    <div className={list.browser}>
      <div className={list.side}>
        <div className={list.head}>
          <span>
            {formatCount(done)} of {formatCount(sample.length)} {context}s reviewed
          </span>
        </div>
        <progress
          className={styles.progress}
          aria-label="Reviewed"
          value={done}
          max={sample.length}
        />
        <IdList
          label="Sample"
          unit={context}
          count={members.length}
          index={index}
          onChoose={(row) => setChosen(members[row])}
        >
          {(row) => {
            const member = members[row] ?? '';
            return (
              <>
                <VerdictIcon mark={marks.get(member)} />
                <span className={list.id}>{member}</span> {tag(member, row)}
              </>
            );
          }}
        </IdList>
      </div>
      <div className={styles.chart}>
        <GroupPanel exact notesFirst {...{ context, clause }} group={id} name={define.name} />
        <VerdictBar
          review={review.id}
          id={id}
          title={`${UNIT_TITLES[context]} ${id}`}
          mark={marks.get(id)}
          onJudged={advance}
        />
      </div>
    </div>
  );
}
