import type { Phrase, PlainWords } from '@nlpql/evaluator/insight';
import { Fragment, use } from 'react';
import type { ReactNode } from 'react';
import { ChartContext } from '../cohort/charts/chart-context.ts';
import styles from './report.module.css';

const ALL = 'all of';
const LONGEST_RUN_ON = 40;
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

/** "All of" within "all of" says nothing, so its parts move up. */
function partsOf(phrase: Phrase): Phrase[] {
  return phrase.parts.flatMap((part) =>
    phrase.text === ALL && part.text === ALL ? partsOf(part) : [part],
  );
}

function Outline({ phrase, top = false }: { phrase: Phrase; top?: boolean }): ReactNode {
  const parts = partsOf(phrase);
  // Short items with nothing under them run on as a sentence, so that the page fits a screen.
  const short = parts.every(
    (part) => part.parts.length === 0 && part.text.length <= LONGEST_RUN_ON,
  );
  const runsOn = parts.length < 2 || (short && (!top || parts.length > MOST_BULLETS));
  return (
    <>
      <Words phrase={phrase} />
      {parts.length > 1 && ':'}
      {runsOn ? (
        parts.map((part, i) => (
          <Fragment key={i}>
            {i === 0 ? ' ' : ', '}
            <Outline phrase={part} />
          </Fragment>
        ))
      ) : (
        <ul>
          {parts.map((part, i) => (
            <li key={i}>
              <Outline phrase={part} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function Definition({ words }: { words: PlainWords }): ReactNode {
  return (
    <div className={styles.words}>
      {words.lead} <Outline phrase={words.phrase} top />
    </div>
  );
}
