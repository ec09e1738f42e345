import { CONTEXT_FIELDS, counted, resultLeavesOf } from '@nlpql/evaluator';
import type { Clause, Context } from '@nlpql/evaluator';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { FeatureChip } from '../../components/chip.tsx';
import { setTab } from '../../state/navigation.ts';
import styles from './compile.module.css';
import { rowArithmetic } from './row-arithmetic.ts';
import { Stage, Unchanged } from './stage.tsx';

const MOST_CHIPS = 24;

export function RowStages({
  clause,
  context,
}: {
  clause: Clause | undefined;
  context: Context;
}): ReactNode {
  const leaves = clause ? resultLeavesOf(clause) : [];
  const missing = <Unchanged>None until the errors are mended.</Unchanged>;
  return (
    <>
      <Stage
        title="Evidence groups"
        does={`These results are gathered by ${CONTEXT_FIELDS[context]}, and a ${context} is kept if the expression holds.`}
      >
        {clause ? (
          <div className={styles.chips}>
            {leaves.slice(0, MOST_CHIPS).map(({ key, feature }) => (
              <FeatureChip key={key} name={feature}>
                {key}
              </FeatureChip>
            ))}
            {leaves.length > MOST_CHIPS && `and ${counted(leaves.length - MOST_CHIPS, 'other')}`}
            <Button small icon={ArrowRight} onClick={() => setTab('evidence')}>
              See the groups
            </Button>
          </div>
        ) : (
          missing
        )}
      </Stage>
      <Stage
        title="Minimal rows"
        does="OR lists its sides’ results in turn, and AND pairs them up, tiling the shorter side."
      >
        {clause ? (
          <>
            <dl className={styles.arithmetic}>
              <dt>Rows</dt>
              <dd className="mono">{rowArithmetic(clause, 'minimal')}</dd>
              <dt>All combinations</dt>
              <dd className="mono">{rowArithmetic(clause, 'maximal')}</dd>
            </dl>
            <div>
              <Button small icon={ArrowRight} onClick={() => setTab('results')}>
                See the rows
              </Button>
            </div>
          </>
        ) : (
          missing
        )}
      </Stage>
    </>
  );
}
