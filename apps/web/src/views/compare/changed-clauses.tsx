import { clauseText, counted, isTimed } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';
import { changedClauses, leafText, reasonFor, withUnits } from '@nlpql/evaluator/insight';
import type { ClauseChange, GroupEvidence } from '@nlpql/evaluator/insight';
import { use } from 'react';
import type { ReactNode } from 'react';
import { EarlierTasks } from '../../data/job-query.ts';
import { useFeatureFacts } from '../../state/feature-facts.ts';
import { Truth } from '../evidence/truth.tsx';
import styles from './compare.module.css';
import { EditedTask } from './edited-task.tsx';
import { isOfTaskAlone, taskChangesOf } from './task-changes.ts';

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
      {change.kind === 'replaced' && isTimed(change.after) && (
        <p className="muted">{reasonFor(change.after, evidence)}</p>
      )}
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
  const hasMoved = evidence.holds(before) !== evidence.holds(after);
  const tasks = taskChangesOf(before, after, use(EarlierTasks)?.names ?? {}).filter(
    (task) => evidence.of(task.before).total !== evidence.of(task.after).total,
  );
  const changes = changedClauses(before, after, (clause) => evidence.holds(clause)).filter(
    (change) => !isOfTaskAlone(change, tasks),
  );
  const still = evidence.holds(after) ? 'Kept: in both' : 'In neither';
  const moved = evidence.holds(after) ? 'Gained because' : 'Lost because';
  return (
    <div role="group" aria-label="What changed" className={styles.changed}>
      <div>
        <h3>{hasMoved ? moved : still}</h3>
        {children}
      </div>
      {changes.length + tasks.length > 0 && (
        <ul>
          {tasks.map((task) => (
            <EditedTask key={task.after.key} change={task} evidence={evidence} />
          ))}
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
