import { counted, excerpt, listed } from '@nlpql/evaluator';
import { withoutValue } from '@nlpql/evaluator/insight';
import type { Figure, ComparedQuantity, Threshold } from '@nlpql/evaluator/insight';
import { use, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { Badge } from '../../../components/chip.tsx';
import { Loading, Notice } from '../../../components/states.tsx';
import { ChartContext } from '../charts/chart-context.ts';
import { labelOf } from '../charts/labels.ts';
import { ClauseLabel, Count } from '../charts/marks.tsx';
import styles from './threshold-card.module.css';
import { Histogram } from './histogram.tsx';
import { useThresholdEdit } from './use-threshold-edit.ts';
import { useStoreCount, useValues } from './use-values.ts';

interface QuantityProps {
  readonly compared: ComparedQuantity;
  /** The editor's text, if the quantity's offsets belong to it. */
  readonly source: string | undefined;
}

function Unmeasured({
  compared,
  results,
}: {
  compared: ComparedQuantity;
  results: number;
}): ReactNode {
  const { unit } = use(ChartContext);
  const where = withoutValue(compared);
  const count = useStoreCount(where).data?.total ?? 0;
  const quantity = labelOf(compared.text);
  return (
    <p className={styles.note}>
      {counted(results, 'result')} with no number here cannot pass.
      {count > 0 && (
        <>
          {' '}
          <Count figure={{ where, count }} who={`with results but no number for ${quantity}`}>
            {counted(count, unit)}
          </Count>{' '}
          {count === 1 ? 'has' : 'have'} only such results.
        </>
      )}
    </p>
  );
}

function NumberField(props: QuantityProps & { threshold: Threshold }): ReactNode {
  const { compared, threshold, source } = props;
  const edit = useThresholdEdit(threshold, source);
  const [typed, setTyped] = useState<string>();
  return (
    <label className={styles.field}>
      {labelOf(`${compared.text} ${threshold.operator}`)}
      <input
        type="number"
        step="any"
        disabled={source === undefined}
        value={typed ?? threshold.value}
        onChange={({ target }) => {
          setTyped(target.value);
          if (Number.isFinite(target.valueAsNumber)) edit.move(target.valueAsNumber);
        }}
        onBlur={() => {
          setTyped(undefined);
          edit.begin();
        }}
      />
    </label>
  );
}

function Spread({ compared, source }: QuantityProps): ReactNode {
  const { values, error } = useValues(compared);
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!values) {
    return (
      <div className={styles.waiting}>
        <Loading />
      </div>
    );
  }
  const { distribution, results } = values;
  const missing = distribution.reduce((left, [, count]) => left - count, results);
  const features = listed(compared.features, 'and');
  if (results === 0) return <p className={styles.note}>The job has no results of {features}.</p>;
  return (
    <>
      {distribution.length > 0 && <Histogram compared={compared} values={values} source={source} />}
      {compared.partial && distribution.length > 0 && (
        <p className={styles.note}>
          This shows {labelOf(compared.text)} in every result of {features}. The clause has other
          conditions too.
        </p>
      )}
      {missing > 0 && <Unmeasured compared={compared} results={missing} />}
    </>
  );
}

interface CardProps extends QuantityProps {
  /** Who satisfies the quantity's clause. */
  readonly figure: Figure;
  readonly off: boolean;
  /** Its clause compares other quantities too, which have cards of their own. */
  readonly shared: boolean;
  /** The define that the comparison is written in, if that is not the one in view. */
  readonly usedFrom: string | undefined;
}

/** One compared quantity: its clause and that clause's count, its spread, and its thresholds. */
export function ThresholdCard({
  compared,
  source,
  figure,
  off,
  usedFrom,
  shared,
}: CardProps): ReactNode {
  const { branch, thresholds } = compared;
  const { unit, colour, facts } = use(ChartContext);
  const name = 'name' in branch.clause ? branch.clause.name : '';
  const formulas = thresholds
    .map(({ start, end }) => source?.slice(start, end) ?? '')
    .filter((text) => Number.isNaN(Number(text)));
  const own = thresholds
    .map(({ operator, value }) => `${compared.text} ${operator} ${value}`)
    .join(', ');
  return (
    <div
      className={styles.card}
      style={{ '--colour': colour(name) } as CSSProperties}
      role="group"
      aria-label={labelOf(compared.text)}
    >
      <div className={styles.title}>
        <ClauseLabel text={shared ? own : branch.text} branch={branch} />
        {usedFrom && <span className={styles.note}>in {usedFrom}</span>}
        {off && <Badge tone="warning">switched off</Badge>}
        <span className={styles.count}>
          {shared && <span className={styles.note}>whole clause: </span>}
          <Count figure={figure} who={`with ${labelOf(branch.text, facts)}`}>
            {counted(figure.count ?? 0, unit)}
          </Count>
        </span>
      </div>
      {compared.fields.length === 1 ? (
        <Spread compared={compared} source={source} />
      ) : (
        <>
          {thresholds.map((threshold, i) => (
            <NumberField key={i} compared={compared} source={source} threshold={threshold} />
          ))}
          <p className={styles.note}>A calculation on several fields has no histogram.</p>
        </>
      )}
      {formulas.length > 0 && (
        <p className={styles.note}>
          Moving the threshold replaces {listed(formulas.map(excerpt), 'or')} with a number.
        </p>
      )}
    </div>
  );
}
