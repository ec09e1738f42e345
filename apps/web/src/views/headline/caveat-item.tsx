import { counted, listed } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { caveatPhrase } from '@nlpql/evaluator/insight';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { toast } from '../../components/toast.tsx';
import type { CountedCaveat } from '../../data/caveats.ts';
import { drillInto } from '../../state/navigation.ts';
import { applyEdits, chooseDefine } from '../../state/source.ts';
import { UNIT_TITLES } from '../evidence/wording.ts';
import styles from './caveats.module.css';

const SIDES = ['lost', 'gained'] as const;

interface CaveatItemProps {
  readonly caveat: CountedCaveat;
  readonly context: Context;
  /** Its edit fits the text in the editor. */
  readonly current: boolean;
}

/** One kind of doubtful result: whom it decides, their list, and the edit that leaves it out. */
export function CaveatItem({ caveat, context, current }: CaveatItemProps): ReactNode {
  const { doubt, counts, features, others } = caveat;
  const what = doubt?.results ?? 'all these kinds of result';
  const leaveOut = (): void => {
    applyEdits(caveat.edits);
    chooseDefine(caveat.define);
    toast(`${caveat.define} now leaves out ${what}. Undo in the editor brings them back.`);
  };
  return (
    <li className={styles.item}>
      <div className={styles.words}>
        {SIDES.filter((side) => counts[side] > 0).map((side) => (
          <p key={side}>
            <Popover.Close
              className={styles.count}
              title={`List these ${context}s`}
              onClick={() =>
                drillInto({
                  label: `${UNIT_TITLES[context]}s ${caveatPhrase(caveat, side)}`,
                  where: caveat[side],
                })
              }
            >
              {counted(counts[side], context)}
            </Popover.Close>{' '}
            {counts[side] === 1 ? 'is' : 'are'} {caveatPhrase(caveat, side)}.
          </p>
        ))}
        <p className={styles.detail}>
          {doubt && `Like “${doubt.example}”. There are some in ${listed(features, 'and')}. `}
          {others.length > 0 && `The edit also changes ${listed(others, 'and')}.`}
        </p>
      </div>
      <Popover.Close asChild>
        <Button small disabled={!current} aria-label={`Leave out ${what}`} onClick={leaveOut}>
          {doubt ? 'Leave out' : 'Leave out all'}
        </Button>
      </Popover.Close>
    </li>
  );
}
