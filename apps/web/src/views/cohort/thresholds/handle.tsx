import { snap } from '@nlpql/evaluator/insight';
import type { Threshold } from '@nlpql/evaluator/insight';
import { useEffect, useRef } from 'react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { classes } from '../../../components/classes.ts';
import { boundLabel, percentOf } from '../charts/labels.ts';
import { useViewState } from '../view-state.ts';
import styles from './histogram.module.css';
import { useThresholdEdit } from './use-threshold-edit.ts';

const STEPS = new Map([
  ['ArrowRight', 1],
  ['ArrowUp', 1],
  ['ArrowLeft', -1],
  ['ArrowDown', -1],
  ['PageUp', 10],
  ['PageDown', -10],
]);

/** A pointer that moves less than this many pixels is a click, and leaves the number alone. */
const SLACK = 3;

const setDragging = (dragging: boolean): void => useViewState.setState({ dragging });

interface HandleProps {
  readonly quantity: string;
  readonly threshold: Threshold;
  /** The text that the threshold is in. Absent while the editor's text differs from it. */
  readonly source: string | undefined;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** The side that its label is on, so that the two labels of a range do not overlap. */
  readonly side: 'left' | 'centre' | 'right';
}

/** A threshold as a slider over its parent's width. One beyond the scale is drawn at the edge. */
export function Handle({
  quantity,
  threshold,
  source,
  min,
  max,
  step,
  side,
}: HandleProps): ReactNode {
  const { value, operator } = threshold;
  const edit = useThresholdEdit(threshold, source);
  const grip = useRef<{ x: number; from: number; perPixel: number; moved: boolean }>(undefined);
  const onScale = (number: number): number => Math.max(min, Math.min(max, number));
  const release = (): void => {
    if (grip.current) edit.begin();
    grip.current = undefined;
    setDragging(false);
  };
  useEffect(() => () => setDragging(false), []);

  const press = (event: PointerEvent<HTMLElement>): void => {
    const width = event.currentTarget.parentElement?.clientWidth;
    if (event.button !== 0 || !width) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = {
      x: event.clientX,
      from: onScale(value),
      perPixel: (max - min) / width,
      moved: false,
    };
    edit.begin();
    setDragging(true);
  };
  const drag = ({ clientX }: PointerEvent): void => {
    const held = grip.current;
    if (!held || (!held.moved && Math.abs(clientX - held.x) < SLACK)) return;
    held.moved = true;
    edit.move(onScale(snap(held.from + (clientX - held.x) * held.perPixel, step)));
  };
  const type = (event: KeyboardEvent): void => {
    const { key } = event;
    const steps = (STEPS.get(key) ?? 0) * (event.shiftKey ? 10 : 1);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === 'Escape') {
      edit.cancel();
      release();
    } else if (key === 'Home' || key === 'End') edit.move(key === 'Home' ? min : max);
    else if (steps === 0) return;
    else {
      // From between two steps, the first move is to the one that lies that way.
      const whole = (steps > 0 ? Math.floor : Math.ceil)(snap(value / step, 1e-6));
      edit.move(snap((whole + steps) * step, step));
    }
    event.preventDefault();
  };

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={`Threshold of ${quantity} ${operator}`}
      aria-valuemin={Math.min(min, value)}
      aria-valuemax={Math.max(max, value)}
      aria-valuenow={value}
      aria-disabled={source === undefined}
      className={classes(styles.handle, styles[side])}
      style={{ left: percentOf(onScale(value) - min, max - min) }}
      onPointerDown={press}
      onPointerMove={drag}
      onLostPointerCapture={release}
      onKeyDown={type}
      onBlur={edit.begin}
    >
      <span className={styles.flag}>
        {value < min && '← '}
        {boundLabel(threshold)}
        {value > max && ' →'}
      </span>
    </div>
  );
}
