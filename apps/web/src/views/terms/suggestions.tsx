import { suggestTerms } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import { addTerm, excludePhrase } from '@nlpql/evaluator/language';
import { Ban, Plus } from 'lucide-react';
import { useRef } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { messageOf } from '../../components/states.tsx';
import { toast } from '../../components/toast.tsx';
import { useJobQuery } from '../../data/job-query.ts';
import { applyEdits } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './terms.module.css';

type Suggestion = OutputOf<typeof suggestTerms>['suggestions'][number];

const KINDS = {
  inflection: 'form of',
  misspelling: 'spelled like',
  abbreviation: 'short for',
  phrase: undefined,
};

/** A longer phrase is matched already, so all that can be done with it is to exclude it. */
function take(task: string, { term, kind, basedOn }: Suggestion): void {
  const { compilation } = useWorkbench.getState();
  const fix =
    kind === 'phrase'
      ? excludePhrase(compilation, task, term)
      : addTerm(compilation, task, term, basedOn);
  if (!fix)
    return toast(`${task} cannot be edited from here as it is now written.`, { tone: 'warning' });
  applyEdits(fix.edits);
  toast(`${fix.title.replace(/^Add/, 'Added').replace(/^Exclude/, 'Excluded')}.`);
}

/** Terms from the job's own notes that the task may want, or want to exclude. */
export function Suggestions({ source, define }: { source: string; define: string }): ReactNode {
  const { data, error } = useJobQuery(suggestTerms, { source, define });
  const plan = useWorkbench(({ compilation }) => compilation.tasks.get(define));
  const heading = useRef<HTMLHeadingElement>(null);
  // One that was just taken goes at once, though the next list takes a moment.
  const specs = plan?.state === 'run' ? plan.parts.map(({ spec }) => spec) : [];
  const taken = new Set(
    specs.flatMap((spec) =>
      [spec.terms, spec.excludedTerms ?? [], 'secondTerms' in spec ? spec.secondTerms : []].flat(),
    ),
  );
  const offered = data?.suggestions.filter(({ term }) => !taken.has(term));
  const remark = (): string => {
    if (error) return messageOf(error);
    if (!data) return 'Looking in the notes…';
    const read =
      data.notesRead < data.notes
        ? `a sample of ${formatCount(data.notesRead)} of the ${counted(data.notes, 'note')}`
        : counted(data.notes, 'note');
    return offered?.length
      ? `Counts are of ${read}, and include mentions that the task would leave out.`
      : `None in ${read}.`;
  };
  return (
    <section className={styles.suggestions} aria-label="Suggested terms">
      <header>
        <h3 ref={heading} tabIndex={-1}>
          Suggested terms
        </h3>
        <p>{remark()}</p>
      </header>
      <ul>
        {offered?.map((suggestion) => {
          const { term, kind, basedOn, mentions, patients, example } = suggestion;
          const action = kind === 'phrase' ? 'Exclude' : 'Add';
          const onClick = (): void => {
            // The button is about to go.
            heading.current?.focus({ preventScroll: true });
            take(define, suggestion);
          };
          return (
            <li key={`${kind} ${term}`} title={example}>
              <Button
                small
                icon={kind === 'phrase' ? Ban : Plus}
                aria-label={`${action} ${term}`}
                onClick={onClick}
              >
                {action}
              </Button>
              <span className={styles.suggested}>
                <b>{term}</b> {KINDS[kind] ? `${KINDS[kind]} “${basedOn}”` : 'longer phrase'}
              </span>{' '}
              <span className={styles.example}>{example}</span>{' '}
              <span className={styles.figures}>
                {counted(mentions, 'mention')}, {counted(patients, 'patient')}
              </span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
