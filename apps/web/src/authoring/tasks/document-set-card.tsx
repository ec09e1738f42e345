import { counted, listed } from '@nlpql/evaluator';
import type { DocumentSetTypes } from '@nlpql/evaluator/language';
import { Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Notice } from '../../components/states.tsx';
import styles from './tasks.module.css';
import { notesIn, typeName } from './wording.ts';

function Types({
  title,
  types,
}: {
  title: 'Takes' | 'Leaves';
  types: DocumentSetTypes['taken'];
}): ReactNode {
  const Icon = title === 'Takes' ? Check : Minus;
  return (
    <div role="group" aria-label={title} className={styles.types} data-taken={title === 'Takes'}>
      <p>
        <b>{title}</b> <span>{counted(notesIn(types), 'note')}</span>
      </p>
      {types.map(({ name, notes }) => (
        <p key={name}>
          <Icon size={13} aria-hidden />
          {typeName(name)} <span>{counted(notes, 'note')}</span>
        </p>
      ))}
    </div>
  );
}

/** The job's report types that a document set takes, and those that it leaves. */
export function DocumentSetCard({ set }: { set: DocumentSetTypes }): ReactNode {
  const { name, taken, left, unmatched, narrowed, problem } = set;
  return (
    <section className={styles.set} aria-label={`Document set ${name}`}>
      <h3>
        <span className="eyebrow">Document set</span> {name}
      </h3>
      {problem === undefined ? (
        <div className={styles.columns}>
          <Types title="Takes" types={taken} />
          <Types title="Leaves" types={left} />
        </div>
      ) : (
        <Notice tone="danger">{problem}</Notice>
      )}
      {narrowed && (
        <p className="muted">These counts go by report type. Its source or query may leave more.</p>
      )}
      {unmatched.length > 0 && (
        <Notice tone="warning">
          No report type of this job matches{' '}
          {listed(
            unmatched.map((text) => `“${text}”`),
            'or',
          )}
          .
        </Notice>
      )}
    </section>
  );
}
