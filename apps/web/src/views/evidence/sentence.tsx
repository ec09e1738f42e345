import type { StoredResult } from '@nlpql/evaluator';
import { passagesOf } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';

interface SentenceProps {
  readonly result: StoredResult;
  /** Cuts the text before the match to this many characters, so that one line still shows it. */
  readonly lead?: number;
  /** Shown for a result that has no sentence. */
  readonly fallback?: ReactNode;
}

/** A result's sentence with its match highlighted, as inline text. */
export function Sentence({ result, lead = Infinity, fallback }: SentenceProps): ReactNode {
  const passages = passagesOf(result);
  if (passages.length === 0) return fallback;
  return passages.map(({ before, match, after }, i) => (
    <span key={i}>
      {i > 0 && <span className="muted"> ¶ </span>}
      {match && before.length > lead ? `…${before.slice(-lead).replace(/^\S*\s/, '')}` : before}
      {match && <mark>{match}</mark>}
      {after}
    </span>
  ));
}
