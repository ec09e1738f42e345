import { counted } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import styles from './code-block.module.css';

const MOST_LINES = 300;
const WORDS = /("(?:[^"\\\n]|\\.)*"|\$\w+|(?<![\w.])-?\d[\d.]*(?:e[+-]?\d+)?)/;

function styleOf(word: string): string | undefined {
  if (word.startsWith('$')) return styles.operator;
  return word.startsWith('"') ? styles.text : styles.number;
}

/** A MongoDB pipeline or command, coloured. */
export function CodeBlock({ label, text }: { label: string; text: string }): ReactNode {
  const lines = text.split('\n');
  const parts = lines.slice(0, MOST_LINES).join('\n').split(WORDS);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
    <pre className={styles.code} role="group" aria-label={label} tabIndex={0}>
      {parts.map((part, i) =>
        i % 2 === 0 ? (
          part
        ) : (
          <span key={i} className={styleOf(part)}>
            {part}
          </span>
        ),
      )}
      {lines.length > MOST_LINES && (
        <span className="muted">{`\n… and ${counted(lines.length - MOST_LINES, 'more line')}`}</span>
      )}
    </pre>
  );
}
