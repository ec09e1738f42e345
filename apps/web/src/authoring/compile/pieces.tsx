import { counted, piecesText } from '@nlpql/evaluator';
import type { Piece } from '@nlpql/evaluator';
import { Fragment, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { classes } from '../../components/classes.ts';
import { useFeatureColour } from '../../state/feature-colour.ts';
import styles from './pieces.module.css';
import { pointingAt } from './pointing.ts';

/** More would slow typing in a very long expression. */
const FIRST_PIECES = 150;

function stepOf(key: string, count: number): number | undefined {
  return { ArrowLeft: -1, ArrowRight: 1, Home: -count, End: count }[key];
}

interface PiecesProps {
  readonly label: string;
  readonly pieces: readonly Piece[];
  /** Each in a box of its own, for a list of tokens and not a sentence. */
  readonly boxed?: boolean;
}

/** Printed words that each point at their place in the source. One tab stop; arrows move along. */
export function Pieces({ label, pieces, boxed }: PiecesProps): ReactNode {
  const colour = useFeatureColour();
  const [current, setCurrent] = useState(0);
  const [all, setAll] = useState(false);
  const shown = all ? pieces : pieces.slice(0, FIRST_PIECES);
  if (piecesText(shown) === '') return <p className="muted">None yet.</p>;
  const within = (index: number): number => Math.max(0, Math.min(index, shown.length - 1));
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const step = stepOf(event.key, shown.length);
    if (step === undefined) return;
    event.preventDefault();
    const next = within(within(current) + step);
    setCurrent(next);
    event.currentTarget.querySelectorAll('button')[next]?.focus();
  };
  return (
    <div
      role="toolbar"
      tabIndex={-1}
      aria-label={label}
      className={classes('mono', styles.pieces, boxed && styles.boxed)}
      onKeyDown={onKeyDown}
    >
      {shown.map((piece, i) => (
        <Fragment key={i}>
          {i > 0 && !piece.tight && ' '}
          <button
            type="button"
            tabIndex={i === within(current) ? 0 : -1}
            className={classes(styles.piece, styles[piece.role])}
            style={piece.feature === undefined ? undefined : { color: colour(piece.feature) }}
            {...pointingAt(piece)}
          >
            {piece.text}
          </button>
        </Fragment>
      ))}
      {shown.length < pieces.length && (
        <button type="button" className={styles.more} onClick={() => setAll(true)}>
          Show {counted(pieces.length - shown.length, 'more token')}
        </button>
      )}
    </div>
  );
}
