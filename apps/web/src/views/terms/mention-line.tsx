import type { MentionInContext } from '@nlpql/api';
import type { Span } from '@nlpql/evaluator';
import { findingOf } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { segmentsOf } from '../notes/segments.ts';
import styles from './terms.module.css';
import { REASONS } from './wording.ts';

/** More characters than fit on either side of the match. */
const CONTEXT = 160;

function Words({
  mention: { sentence, cues },
  span,
}: {
  mention: MentionInContext;
  span: Span;
}): ReactNode {
  return segmentsOf(span, cues).map(({ start, end, marks }) => {
    const text = sentence.slice(start, end).replace(/\s+/g, ' ');
    return marks.length > 0 ? <u key={start}>{text}</u> : text;
  });
}

/** Why it was left out, with the words that decided; or else its value and anything notable. */
function Outcome({ mention: { leftOut, cues, fields } }: { mention: MentionInContext }): ReactNode {
  if (leftOut) {
    const words = cues.map(({ text }) => text).join(', ');
    return (
      <span className={styles.outcome} title={words && `${REASONS[leftOut][1]}: “${words}”`}>
        <Badge tone="warning">{REASONS[leftOut][0]}</Badge> <span>{words}</span>
      </span>
    );
  }
  const { value, qualifiers } = findingOf(fields ?? {});
  const notable = qualifiers
    .filter((each) => each.notable)
    .map(({ text }) => text)
    .join(', ');
  return (
    <span className={styles.outcome} title={[value, notable].filter(Boolean).join(', ')}>
      {value && <b>{value}</b>} <span>{notable}</span>
    </span>
  );
}

/** One mention, with its match starting in the same column as every other line's. */
export function MentionLine({ mention }: { mention: MentionInContext }): ReactNode {
  const { note, sentence, match } = mention;
  const before = { start: Math.max(0, match.start - CONTEXT), end: match.start };
  const after = { start: match.end, end: Math.min(sentence.length, match.end + CONTEXT) };
  return (
    <>
      <span className={styles.patient}>{note.subject}</span>{' '}
      <span className={styles.before}>
        <span>
          <Words mention={mention} span={before} />
        </span>
      </span>
      <span className={styles.after}>
        <mark>
          <Words mention={mention} span={match} />
        </mark>
        <Words mention={mention} span={after} />
      </span>{' '}
      <Outcome mention={mention} />
    </>
  );
}
