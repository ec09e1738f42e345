import { clauseText, counted } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';
import { changedClauses, leafText, reasonFor, withUnits } from '@nlpql/evaluator/insight';
import type { ClauseChange, GroupEvidence } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import { useFeatureFacts } from '../../state/feature-facts.ts';
import { Truth } from '../evidence/truth.tsx';
import styles from './compare.module.css';

const MOST_CHANGES = 4;

function ClauseSide(props: {
  clause: Clause;
  evidence: GroupEvidence;
  excluding?: boolean;
}): ReactNode {
  const { clause, evidence, excluding } = props;
  const text = clause.kind === 'leaf' ? leafText(clause.leaf) : clauseText(clause);
  return (
    <span className={styles.clause}>
      <Truth holds={evidence.holds(clause)} effect={excluding ? 'excluding' : 'wanted'} />
      <code>{withUnits(text, useFeatureFacts())}</code>
    </span>
  );
}

function ClauseChange(props: { change: ClauseChange; evidence: GroupEvidence }): ReactNode {
  const { change, evidence } = props;
  return (
    <li>
      {change.kind === 'replaced' ? (
        <p>
          <ClauseSide clause={change.before} evidence={evidence} /> became{' '}
          <ClauseSide clause={change.after} evidence={evidence} />
        </p>
      ) : (
        <p>
          <b>{change.operator}</b>{' '}
          <ClauseSide
            clause={change.clause}
            evidence={evidence}
            excluding={change.operator === 'NOT'}
          />{' '}
          was {change.kind}
        </p>
      )}
      {change.kind !== 'replaced' && <p className="muted">{reasonFor(change.clause, evidence)}</p>}
    </li>
  );
}

interface ChangedProps {
  readonly before: Clause;
  readonly after: Clause;
  readonly evidence: GroupEvidence;
  /** At the right of the heading. */
  readonly children: ReactNode;
}

/** What moved one patient or document in or out. */
export function ChangedClauses({ before, after, evidence, children }: ChangedProps): ReactNode {
  const changes = changedClauses(before, after, (clause) => evidence.holds(clause));
  const still = evidence.holds(after) ? 'Kept: in both' : 'In neither';
  const moved = evidence.holds(after) ? 'Gained because' : 'Lost because';
  return (
    <div role="group" aria-label="What changed" className={styles.changed}>
      <div>
        <h3>{changes.length > 0 ? moved : still}</h3>
        {children}
      </div>
      {changes.length > 0 && (
        <ul>
          {changes.slice(0, MOST_CHANGES).map((change, i) => (
            <ClauseChange key={i} change={change} evidence={evidence} />
          ))}
          {changes.length > MOST_CHANGES && (
            <li>and {counted(changes.length - MOST_CHANGES, 'other change')}</li>
          )}
        </ul>
      )}
    </div>
  );
}
