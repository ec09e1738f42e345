import { counted, resultId } from '@nlpql/evaluator';
import type { Span } from '@nlpql/evaluator';
import { findingOf } from '@nlpql/evaluator/insight';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { FeatureChip } from '../../components/chip.tsx';
import { useFeatureColour } from '../../state/feature-colour.ts';
import type { NoteTarget } from '../../state/workbench.ts';
import styles from './notes.module.css';
import { segmentsOf, spanInNote } from './segments.ts';
import type { WholeNote } from './use-note.ts';

interface NoteMark extends Span {
  readonly feature: string;
  readonly title: string;
}

function marksOf({ results }: WholeNote): NoteMark[] {
  const marks = results.flatMap(({ feature, span, result }) => {
    const { value, qualifiers } = findingOf(result);
    const about = [value, ...qualifiers.map(({ text, notable }) => notable && text)].filter(
      Boolean,
    );
    return span ? { ...span, feature, title: [feature, ...about].join(' · ') } : [];
  });
  return marks.sort((a, b) => a.start - b.start);
}

function placeOf({ note, results }: WholeNote, { result, span }: NoteTarget): Span | undefined {
  if (!result) return span;
  // A result of an earlier text of the tasks is not among the note's.
  return (
    results.find(({ id }) => id === resultId(result))?.span ?? spanInNote(note.report_text, result)
  );
}

/** A note's text with every feature in its colour, under a legend that steps through each. */
export function NoteText({ whole, target }: { whole: WholeNote; target: NoteTarget }): ReactNode {
  const text = whole.note.report_text;
  const colour = useFeatureColour();
  const marks = useMemo(() => marksOf(whole), [whole]);
  const first = useMemo(() => placeOf(whole, target), [whole, target]);
  const [stepped, setStepped] = useState<Span>();
  const place = stepped ?? first;
  const segments = useMemo(
    () =>
      segmentsOf<Span | NoteMark>(
        { start: 0, end: text.length },
        place ? [...marks, place] : marks,
      ),
    [text, marks, place],
  );
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    body.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' });
  }, [place]);
  const stepTo = (feature: string): void => {
    const own = marks.filter((mark) => mark.feature === feature);
    const next = own.find(({ start }) => start > (place?.start ?? -1)) ?? own[0];
    if (next) setStepped({ start: next.start, end: next.end });
  };
  const features = [...new Set(marks.map(({ feature }) => feature))];
  const unplaced = whole.results.length - marks.length;
  return (
    <>
      <div className={styles.legend}>
        {features.map((feature) => (
          <button
            key={feature}
            type="button"
            title={`Go to the next ${feature} result`}
            onClick={() => stepTo(feature)}
          >
            <FeatureChip
              name={feature}
              count={marks.filter((mark) => mark.feature === feature).length}
            />
          </button>
        ))}
        {whole.results.length === 0 && <span>This note has no results.</span>}
        {unplaced > 0 && (
          <span>{counted(unplaced, 'stored result')} cannot be found in this text.</span>
        )}
      </div>
      <div
        ref={body}
        role="group"
        aria-label="Text of the note"
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
        tabIndex={0}
        className={styles.text}
      >
        {segments.map(({ start, end, marks: covering }) => {
          const part = text.slice(start, end);
          if (covering.length === 0) return part;
          const found = covering.filter((mark) => 'feature' in mark);
          const style = {
            '--colour': colour(found[0]?.feature ?? ''),
            '--outer': colour(found.at(-1)?.feature ?? ''),
          };
          return (
            <mark
              key={start}
              style={style as CSSProperties}
              title={found.map(({ title }) => title).join('\n')}
              aria-current={place && covering.includes(place) ? 'location' : undefined}
            >
              {part}
            </mark>
          );
        })}
      </div>
    </>
  );
}
