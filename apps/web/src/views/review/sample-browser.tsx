import type { Review } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import type { Agreement } from '@nlpql/evaluator/insight';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { Segmented } from '../../components/segmented.tsx';
import type { Question } from '../../state/workbench.ts';
import { GroupPanel } from '../evidence/group-panel.tsx';
import { IdList } from '../evidence/id-list.tsx';
import list from '../evidence/list.module.css';
import { VerdictIcon } from './judgements.tsx';
import styles from './review.module.css';
import { useReviewer } from './reviewer.ts';
import { membersOf } from './reviews.ts';
import { VerdictBar } from './verdict-bar.tsx';
import { useOwnVerdicts } from './verdicts.ts';

interface SampleBrowserProps {
  readonly question: Question;
  readonly review: Review;
  readonly agreement: Agreement | undefined;
}

/** The sample, one member's evidence, and the verdicts on them. */
export function SampleBrowser({ question, review, agreement }: SampleBrowserProps): ReactNode {
  const { context, define, clause } = question;
  const { sample } = review.draw;
  const own = useOwnVerdicts(review, useReviewer());
  const standing = useMemo(() => new Map(review.verdicts.map((each) => [each.id, each])), [review]);
  const strata = useMemo(() => new Map(sample.map(({ id, from }) => [id, from])), [sample]);
  const everyone = useMemo(() => membersOf(review), [review]);
  const disputed = everyone.filter((id) => standing.get(id)?.disputed);
  const [shown, setShown] = useState<'all' | 'disputed'>('all');
  if (shown === 'disputed' && disputed.length === 0) setShown('all');
  const members = shown === 'all' ? everyone : disputed;
  const lacksOwn = (id: string): boolean => !own.get(id)?.verdict;
  const lacksAny = (id: string): boolean => lacksOwn(id) && !standing.has(id);
  const [chosen, setChosen] = useState(() => members.find(lacksAny) ?? members.find(lacksOwn));
  const index = Math.max(0, members.indexOf(chosen ?? ''));
  const id = members[index];
  if (id === undefined) return null;
  const done = sample.filter((member) => !lacksAny(member.id)).length;
  // Correcting a verdict stays put, so that the change can be seen.
  const advance = (): void => {
    const rest = [...members.slice(index + 1), ...members.slice(0, index)];
    if (lacksOwn(id)) setChosen((lacksAny(id) ? rest.find(lacksAny) : rest.find(lacksOwn)) ?? id);
  };
  const icon = (member: string): ReactNode => {
    const [mine, shared] = [own.get(member), standing.get(member)];
    if (mine && !mine.reviewedAt)
      return <VerdictIcon verdict={mine.verdict} unsaved={!!mine.failure} />;
    return <VerdictIcon verdict={shared?.verdict} disputed={shared?.disputed} />;
  };
  const tag = (member: string): ReactNode => {
    if (agreement?.lost.includes(member)) return <Badge tone="warning">lost</Badge>;
    if (agreement?.admitted.includes(member)) return <Badge tone="warning">admitted</Badge>;
    if (strata.get(member) === 'inside') return null;
    return strata.has(member) ? (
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
            {formatCount(done)} of {counted(sample.length, context)} reviewed
          </span>
        </div>
        <progress
          className={styles.progress}
          aria-label="Reviewed"
          value={done}
          max={sample.length}
        />
        {disputed.length > 0 && (
          <div className={styles.filter}>
            <Segmented
              small
              label="List"
              value={shown}
              options={[
                { value: 'all', label: 'All' },
                { value: 'disputed', label: `${formatCount(disputed.length)} to settle` },
              ]}
              onChange={setShown}
            />
          </div>
        )}
        <IdList
          label={shown === 'all' ? 'Sample' : 'Disagreements'}
          unit={context}
          count={members.length}
          index={index}
          onChoose={(row) => setChosen(members[row])}
        >
          {(row) => {
            const member = members[row] ?? '';
            return (
              <>
                {icon(member)}
                <span className={list.id}>{member}</span> {tag(member)}
              </>
            );
          }}
        </IdList>
      </div>
      <div className={styles.chart}>
        <GroupPanel exact notesFirst {...{ context, clause }} group={id} name={define.name} />
        <VerdictBar
          review={review}
          id={id}
          verdicts={own}
          onJudged={advance}
          onUndone={setChosen}
        />
      </div>
    </div>
  );
}
