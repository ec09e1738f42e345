import { counted, formatCount } from '@nlpql/evaluator';
import { acceptedIn, histogramOf, withinBounds } from '@nlpql/evaluator/insight';
import type { Bar, ComparedQuantity } from '@nlpql/evaluator/insight';
import { ticks } from 'd3-array';
import { Toolbar } from 'radix-ui';
import { use, useState } from 'react';
import type { ReactNode } from 'react';
import { classes } from '../../../components/classes.ts';
import { ChartContext } from '../charts/chart-context.ts';
import { formatValue, labelOf, percentOf, quantityUnit, rangeLabel } from '../charts/labels.ts';
import { ThresholdHandle } from './handle.tsx';
import styles from './histogram.module.css';
import { useStoreCount } from './use-values.ts';
import type { Values } from './use-values.ts';

interface HistogramProps {
  readonly compared: ComparedQuantity;
  readonly values: Values;
  readonly source: string | undefined;
}

function Readout({
  compared,
  values,
  bar,
}: Omit<HistogramProps, 'source'> & { bar?: Bar }): ReactNode {
  const { unit, facts } = use(ChartContext);
  const { data, error } = useStoreCount(bar && withinBounds(compared, bar.bounds));
  const about = values.thinned ? 'about ' : '';
  if (!bar) {
    const accepted = formatCount(acceptedIn(compared, values.distribution));
    return `Bars count results, not ${unit}s. In colour: ${about}${accepted} of ${counted(values.results, 'result')}.`;
  }
  const groups = data ? counted(data.total, unit) : error ? `their ${unit}s` : '…';
  return (
    <>
      <strong>{rangeLabel(bar.bounds, quantityUnit(compared, facts))}</strong>: {about}
      {counted(bar.results, 'result')}. Opens <strong>{groups}</strong>.
    </>
  );
}

/** How a quantity's values are spread, with each of its thresholds as a handle. */
export function Histogram({ compared, values, source }: HistogramProps): ReactNode {
  const { open, facts } = use(ChartContext);
  const unit = quantityUnit(compared, facts);
  const [pointed, setPointed] = useState<number>();
  const { edges, bars, below, above, step } = histogramOf(values.distribution);
  const [min = 0, max = 1] = [edges[0], edges.at(-1)];
  const all = [below, ...bars, above];
  const tallest = Math.max(...all.map(({ results }) => results));
  const ranked = compared.thresholds.toSorted((a, b) => a.value - b.value);
  const quantity = labelOf(compared.text);
  const marks = ticks(min, max, formatValue(max).length > 7 ? 3 : 7);

  const draw = (bar: Bar, i: number): ReactNode => {
    const outlier = bar === below ? styles.below : bar === above && styles.above;
    if (bar.results === 0) return !outlier && <span key={i} className={styles.slot} />;
    const range = rangeLabel(bar.bounds, unit);
    return (
      <Toolbar.Button
        key={i}
        className={classes(styles.slot, outlier)}
        aria-label={`${range}: ${counted(bar.results, 'result')}`}
        onClick={() => open?.(`with ${quantity} ${range}`, withinBounds(compared, bar.bounds))}
        onPointerEnter={() => setPointed(i)}
        onPointerLeave={() => setPointed(undefined)}
        onFocus={() => setPointed(i)}
        onBlur={() => setPointed(undefined)}
      >
        <span className={styles.bar} style={{ height: percentOf(bar.results, tallest) }}>
          <span style={{ height: percentOf(acceptedIn(compared, bar.values), bar.results) }} />
        </span>
        {outlier && <span className={styles.outlier}>{bar === below ? 'lower' : 'higher'}</span>}
      </Toolbar.Button>
    );
  };

  return (
    <>
      <div className={styles.plot}>
        <span className={styles.peak} aria-hidden>
          {counted(tallest, 'result')}
        </span>
        {compared.thresholds.map((threshold, i) => (
          <ThresholdHandle
            key={i}
            {...{ quantity, unit, threshold, source, min, max, step }}
            side={ranked.length === 1 ? 'centre' : threshold === ranked[0] ? 'left' : 'right'}
          />
        ))}
        <Toolbar.Root className={styles.bars} aria-label={`Results by ${quantity}`}>
          {all.map(draw)}
        </Toolbar.Root>
        {marks.map((tick) => (
          <span
            key={tick}
            className={styles.tick}
            style={{ left: percentOf(tick - min, max - min) }}
            aria-hidden
          >
            {formatValue(tick)}
          </span>
        ))}
      </div>
      <p
        className={styles.readout}
        role="status"
        aria-live={pointed === undefined ? 'off' : 'polite'}
      >
        <Readout
          compared={compared}
          values={values}
          bar={pointed === undefined ? undefined : all[pointed]}
        />
      </p>
    </>
  );
}
