import type { Phrase, PlainWords } from '@nlpql/evaluator/insight';
import { use } from 'react';
import type { ReactNode } from 'react';
import { ChartContext } from '../cohort/charts/chart-context.ts';
import styles from './report.module.css';

/** A longer list of plain items runs on as a sentence. */
const MOST_BULLETS = 5;

function Words({ phrase: { text, clause } }: { phrase: Phrase }): ReactNode {
  const { colour } = use(ChartContext);
  const name = clause && 'name' in clause ? clause.name : undefined;
  const words = text.split(/([\p{L}\p{M}\p{Nd}_$]+)/u);
  const at = name === undefined ? -1 : words.indexOf(name);
  if (name === undefined || at < 0) return text;
  return (
    <>
      {words.slice(0, at).join('')}
      <strong style={{ color: colour(name) }}>{name}</strong>
      {words.slice(at + 1).join('')}
    </>
  );
}

function Outline({ phrase }: { phrase: Phrase }): ReactNode {
  const { parts } = phrase;
  const [only] = parts.length === 1 ? parts : [];
  const runsOn = parts.length > MOST_BULLETS && parts.every((part) => part.parts.length === 0);
  return (
    <>
      <Words phrase={phrase} />
      {only && (
        <>
          {' '}
          <Outline phrase={only} />
        </>
      )}
      {parts.length > 1 && (
        <>
          {': '}
          <ul className={runsOn ? styles.runOn : undefined}>
            {parts.map((part, i) => (
              <li key={i}>
                <Outline phrase={part} />
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

export function Definition({ words }: { words: PlainWords }): ReactNode {
  return (
    <div className={styles.words}>
      {words.lead} <Outline phrase={words.phrase} />
    </div>
  );
}
