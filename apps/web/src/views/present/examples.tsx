import { use } from 'react';
import type { ReactNode } from 'react';
import { ChartContext } from '../cohort/charts/chart-context.ts';
import styles from './report.module.css';
import type { ExampleSentences } from './report.ts';

export function Examples({ examples }: { examples: readonly ExampleSentences[] }): ReactNode {
  const { unit, colour } = use(ChartContext);
  return (
    <table className={styles.examples}>
      <thead>
        <tr>
          <th scope="col">{unit === 'patient' ? 'Patient' : 'Document'}</th>
          <th scope="col">Finding</th>
          <th scope="col">Date</th>
          <th scope="col">Sentence</th>
        </tr>
      </thead>
      {examples.map(({ id, entries }) => (
        <tbody key={id}>
          {entries.map(({ feature, day, passage }, i) => (
            <tr key={i}>
              {i === 0 && (
                <th scope="rowgroup" rowSpan={entries.length}>
                  {id}
                </th>
              )}
              <td style={{ color: colour(feature) }}>{feature}</td>
              <td className="muted">{day}</td>
              <td>
                {passage?.before}
                {passage?.match && <mark>{passage.match}</mark>}
                {passage?.after}
              </td>
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
