import { snap } from '@nlpql/evaluator/insight';
import type { Threshold } from '@nlpql/evaluator/insight';
import { useEffect, useRef } from 'react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { classes } from '../../../components/classes.ts';
import { boundLabel, percentOf } from '../charts/labels.ts';
import { useViewState } from '../view-state.ts';
import styles from './histogram.module.css';
import { useThresholdEdit } from './use-threshold-edit.ts';
import type { ThresholdEdit } from './use-threshold-edit.ts';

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

/** How numbers lie along the parent's width, from 0 to 1. */
export interface Scale {
  readonly positionOf: (value: number) => number;
  readonly valueAt: (position: number) => number;
}

interface HandleProps {
  readonly label: string;
  /** What stands on its flag. */
  readonly text: string;
  readonly value: number;
  readonly edit: ThresholdEdit;
  readonly disabled: boolean;
  /** It takes the keyboard when it appears, if nothing else has it. */
  readonly focused?: boolean;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Linear from `min` to `max`, unless given. */
  readonly scale?: Scale;
  /** The side that its label is on, so that the two labels of a range do not overlap. */
  readonly side: 'left' | 'centre' | 'right';
}

/** A slider over its parent's width. A value beyond the scale is drawn at the edge. */
export function Handle(props: HandleProps): ReactNode {
  const { label, text, value, edit, disabled, focused, min, max, step, side } = props;
  const { positionOf, valueAt } = props.scale ?? {
    positionOf: (number: number) => (number - min) / (max - min),
    valueAt: (position: number) => snap(min + position * (max - min), step),
  };
  const grip = useRef<{ x: number; from: number; width: number; moved: boolean }>(undefined);
  const onScale = (number: number): number => Math.max(min, Math.min(max, number));
  const release = (): void => {
    if (grip.current) edit.begin();
    grip.current = undefined;
    setDragging(false);
  };
  useEffect(() => () => setDragging(false), []);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focused && document.activeElement === document.body) element.current?.focus();
  }, [focused]);

  const press = (event: PointerEvent<HTMLElement>): void => {
    const width = event.currentTarget.parentElement?.clientWidth;
    if (event.button !== 0 || !width) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = {
      x: event.clientX,
      from: positionOf(onScale(value)),
      width,
      moved: false,
    };
    edit.begin();
    setDragging(true);
  };
  const drag = ({ clientX }: PointerEvent): void => {
    const held = grip.current;
    if (!held || (!held.moved && Math.abs(clientX - held.x) < SLACK)) return;
    held.moved = true;
    edit.move(onScale(valueAt(held.from + (clientX - held.x) / held.width)));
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
      ref={element}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={Math.min(min, value)}
      aria-valuemax={Math.max(max, value)}
      aria-valuenow={value}
      aria-disabled={disabled}
      className={classes(styles.handle, styles[side])}
      style={{ left: percentOf(positionOf(onScale(value)), 1) }}
      onPointerDown={press}
      onPointerMove={drag}
      onLostPointerCapture={release}
      onKeyDown={type}
      onBlur={edit.begin}
    >
      <span className={styles.flag}>
        {value < min && '← '}
        {text}
        {value > max && ' →'}
      </span>
    </div>
  );
}

interface ThresholdHandleProps extends Pick<HandleProps, 'min' | 'max' | 'step' | 'side'> {
  readonly unit: string | undefined;
  readonly quantity: string;
  readonly threshold: Threshold;
  /** The text that the threshold is in. Absent while the editor's text differs from it. */
  readonly source: string | undefined;
}

export function ThresholdHandle({
  quantity,
  unit,
  threshold,
  source,
  ...rest
}: ThresholdHandleProps): ReactNode {
  const edit = useThresholdEdit(threshold, source);
  const label = `Threshold of ${quantity} ${threshold.operator}`;
  return (
    <Handle
      {...{ label, edit }}
      {...rest}
      text={boundLabel(threshold, unit)}
      value={threshold.value}
      disabled={source === undefined}
    />
  );
}
