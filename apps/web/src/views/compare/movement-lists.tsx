import { getOverlaps } from '@nlpql/api';
import { counted, countGroups, formatCount, leavesOf } from '@nlpql/evaluator';
import type { Clause, Context } from '@nlpql/evaluator';
import { movements } from '@nlpql/evaluator/insight';
import type { Movement } from '@nlpql/evaluator/insight';
import { useQuery } from '@tanstack/react-query';
import { Equal, Minus, Plus, UserRoundX } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Segmented } from '../../components/segmented.tsx';
import { Empty, Failed, Loading, Stale } from '../../components/states.tsx';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useLast } from '../../data/use-last.ts';
import { useComparison } from '../../state/comparison.ts';
import { GroupBrowser } from '../evidence/group-browser.tsx';
import { GroupPanel } from '../evidence/group-panel.tsx';
import { UNIT_TITLES } from '../evidence/wording.ts';
import { ChangedClauses } from './changed-clauses.tsx';
import styles from './compare.module.css';

/** One side of a comparison. */
export interface Side {
  readonly name: string;
  /** What tells it from the other side: `Version 2`, `Draft`, or the define's name. */
  readonly label: string;
  readonly clause: Clause;
}

interface Sides {
  readonly context: Context;
  readonly before: Side;
  readonly after: Side;
}

const MOVEMENTS = [
  ['gained', Plus],
  ['lost', Minus],
  ['kept', Equal],
] as const;

function MovedGroup({ context, before, after, group }: Sides & { group: string }): ReactNode {
  const [side, setSide] = useState<'before' | 'after'>('after');
  const [shown, other] = side === 'after' ? [after, before] : [before, after];
  const options = [
    { value: 'before', label: before.label },
    { value: 'after', label: after.label },
  ] as const;
  return (
    <GroupPanel
      {...{ context, group }}
      name={shown.name}
      clause={shown.clause}
      other={other.clause}
      lead={({ evidence }) =>
        // While loading, the previous evidence is shown, and may not cover these clauses.
        evidence.covers(before.clause, after.clause) && (
          <ChangedClauses before={before.clause} after={after.clause} evidence={evidence}>
            <Segmented small label="Explain" value={side} options={options} onChange={setSide} />
          </ChangedClauses>
        )
      }
    />
  );
}

/** The numbers gained, lost and kept, each opening its list. */
export function MovementLists(sides: Sides): ReactNode {
  const { context, before, after } = sides;
  const key = useJobKey();
  const picked = useComparison((comparison) => comparison.movement);
  const [chosen, setChosen] = useState<string>();
  const formulas = useMemo(
    () => movements(before.clause, after.clause),
    [before.clause, after.clause],
  );
  const leaves = leavesOf(before.clause, after.clause).map((leaf) => leaf.key);
  const { data, error } = useQuery(jobQuery(key, getOverlaps, { context, leaves: leaves.sort() }));
  const fresh = useMemo(() => {
    if (!data) return undefined;
    const count = (movement: Movement): number => countGroups(data, formulas[movement]);
    return { gained: count('gained'), lost: count('lost'), kept: count('kept') };
  }, [data, formulas]);
  const counts = useLast(fresh, key?.job);
  if (error) return <Failed error={error} />;
  if (!counts) return <Loading />;
  const movement = picked ?? MOVEMENTS.find(([each]) => counts[each] > 0)?.[0] ?? 'kept';
  return (
    <Stale when={!fresh}>
      <div className={styles.movements}>
        <RadioGroup.Root
          aria-label="Who moved"
          value={movement}
          onValueChange={(value) => {
            useComparison.setState({ movement: value as Movement });
            setChosen(undefined);
          }}
        >
          {MOVEMENTS.map(([each, Icon]) => (
            <RadioGroup.Item key={each} value={each} className={styles.tile} data-movement={each}>
              <Icon size={13} strokeWidth={3} aria-hidden />
              <b>{formatCount(counts[each])}</b> {counts[each] === 1 ? context : `${context}s`}{' '}
              {each}
            </RadioGroup.Item>
          ))}
        </RadioGroup.Root>
        <p className="muted number">
          From {formatCount(counts.kept + counts.lost)} to{' '}
          {counted(counts.kept + counts.gained, context)}
        </p>
      </div>
      <GroupBrowser
        key={movement}
        label={`${UNIT_TITLES[context]}s ${movement}`}
        context={context}
        where={formulas[movement]}
        chosen={chosen}
        onChoose={setChosen}
        empty={<Empty icon={UserRoundX} title={`No ${context} is ${movement}`} />}
      >
        {(group) => <MovedGroup {...sides} group={group} />}
      </GroupBrowser>
    </Stale>
  );
}
