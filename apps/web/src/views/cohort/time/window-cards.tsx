import { clauseText, counted, formatCount, operatorWords } from '@nlpql/evaluator';
import type { Span } from '@nlpql/evaluator';
import { GAP_EDGES, gapAt, gapPosition, replaceAnd, withDays } from '@nlpql/evaluator/insight';
import type { TimeWindow } from '@nlpql/evaluator/insight';
import { useMemo, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { useLast } from '../../../data/use-last.ts';
import { applyEdits } from '../../../state/source.ts';
import { useWorkbench } from '../../../state/workbench.ts';
import { labelOf } from '../charts/labels.ts';
import { ClauseLabel, Count } from '../charts/marks.tsx';
import { Handle } from '../thresholds/handle.tsx';
import styles from '../thresholds/threshold-card.module.css';
import { useThresholdEdit } from '../thresholds/use-threshold-edit.ts';
import { useStoreCount } from '../thresholds/use-values.ts';
import { GapHistogram } from './gap-histogram.tsx';

const LONGEST = GAP_EDGES.at(-1) ?? 0;
const END = { positionOf: gapPosition, valueAt: gapAt };
/** A window starts where the day before its first one ends. */
const START = {
  positionOf: (days: number) => gapPosition(days - 1),
  valueAt: (position: number) => (position < gapPosition(-0.5) ? 0 : gapAt(position) + 1),
};
const COLOUR = { '--colour': 'var(--accent)' } as CSSProperties;

export interface WindowProps {
  /** As it was counted. */
  readonly counted: TimeWindow;
  /** As it is in the editor's text, `source`. Absent if it is no longer there. */
  readonly typed: TimeWindow | undefined;
  readonly source: string;
  /** How many patients its clause keeps, or for an `AND` have both sides. */
  readonly count: number;
}

const sidesText = ({ sides }: TimeWindow): string[] =>
  sides.map(({ clause, text }) => ('name' in clause ? text : `(${text})`));

interface EndProps {
  readonly end: 'Start' | 'End';
  readonly name: string;
  readonly days: Span & { readonly value: number };
  readonly source: string | undefined;
  /** The other end, which this one cannot pass. */
  readonly other: number | undefined;
  readonly focused?: boolean;
}

function WindowHandle({ end, name, days, source, other, focused }: EndProps): ReactNode {
  const edit = useThresholdEdit(days, source);
  const isStart = end === 'Start';
  const [min, most] = isStart ? [0, other ?? 0] : [other ?? 0, Infinity];
  return (
    <Handle
      label={`${end} of the window of ${name}, in days`}
      text={isStart ? `from ${formatCount(days.value)}` : counted(days.value, 'day')}
      value={days.value}
      edit={{ ...edit, move: (value) => edit.move(Math.max(min, Math.min(most, value))) }}
      disabled={source === undefined}
      min={min}
      max={Math.max(min, Math.min(most, LONGEST))}
      step={1}
      focused={focused}
      scale={isStart ? START : END}
      side={other === undefined ? 'centre' : isStart ? 'left' : 'right'}
    />
  );
}

/** A window that the text has. Its handles edit the text. */
export function WrittenWindow(props: WindowProps & { readonly focused: boolean }): ReactNode {
  const { counted: known, typed, source, count, focused } = props;
  const { branch, clause } = known;
  const { from, to } = (typed ?? known).clause.relation;
  const common = { name: labelOf(sidesText(known).join(' AND ')), source: typed && source };
  return (
    <div
      className={styles.card}
      style={COLOUR}
      role="group"
      aria-label={`Window of ${common.name}`}
    >
      <div className={styles.title}>
        <ClauseLabel text={clauseText(clause)} branch={branch} />
        <span className={styles.count}>
          <Count figure={{ where: branch.where, count }} who={`with ${labelOf(branch.text)}`}>
            {counted(count, 'patient')}
          </Count>
        </span>
      </div>
      <GapHistogram clause={clause} kept={count}>
        {from && <WindowHandle {...common} end="Start" days={from} other={to?.value} />}
        {to && (
          <WindowHandle {...common} end="End" focused={focused} days={to} other={from?.value} />
        )}
      </GapHistogram>
    </div>
  );
}

/** An `AND`, with a window to try. The text changes only when the window is taken. */
export function OfferedWindow(props: WindowProps & { readonly onTake: () => void }): ReactNode {
  const { counted: known, typed, source, count, onTake } = props;
  const [days, setDays] = useState(known.clause.relation.to?.value ?? 0);
  const clause = useMemo(() => withDays(known.clause, days), [known, days]);
  const kept = useLast(useStoreCount({ leaf: clause }).data?.total, known.id);
  const text = sidesText(known).join(' AND ');
  const name = labelOf(text);
  const take = (): void => {
    if (!typed?.and || source !== useWorkbench.getState().source) return;
    onTake();
    applyEdits(replaceAnd(typed.and, clause));
  };
  const idle = (): void => undefined;
  return (
    <div className={styles.card} style={COLOUR} role="group" aria-label={`Days between ${name}`}>
      <div className={styles.title}>
        <ClauseLabel text={text} branch={known.branch} />
        <span className={styles.count}>
          <Count
            figure={{ where: { all: known.sides.map(({ where }) => where) }, count }}
            who={`with ${name} at any time`}
          >
            {counted(count, 'patient')} at any time
          </Count>
        </span>
      </div>
      <GapHistogram clause={known.clause} kept={kept}>
        <Handle
          label={`Window to try for ${name}, in days`}
          text={counted(days, 'day')}
          value={days}
          edit={{ begin: idle, cancel: idle, move: (value) => setDays(Math.max(0, value)) }}
          disabled={false}
          min={0}
          max={LONGEST}
          step={1}
          scale={END}
          side="centre"
        />
      </GapHistogram>
      <div className={styles.field}>
        <Button small disabled={!typed?.and} onClick={take}>
          Change AND to {operatorWords(clause)}
        </Button>
        {kept !== undefined && (
          <span className={styles.note}>
            {formatCount(kept)} of {counted(count, 'patient')} would stay.
          </span>
        )}
      </div>
    </div>
  );
}
