import {
  clauseText,
  counted,
  formatCount,
  formulaLeaves,
  formulaOf,
  isTimed,
  operatorWords,
  printDay,
  subclausesOf,
  visitClause,
} from '@nlpql/evaluator';
import type { Clause, Span } from '@nlpql/evaluator';
import { leafText, reasonFor } from '@nlpql/evaluator/insight';
import type { GroupEvidence } from '@nlpql/evaluator/insight';
import { Check, ChevronRight, X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useFeatureColour } from '../../state/feature-colour.ts';
import styles from './truth-tree.module.css';

/** A clause with more leaves than this starts with its defines closed. */
const OPEN_UP_TO = 10;
const OPERANDS_AT_A_TIME = 40;

interface TreeProps {
  readonly clause: Clause;
  readonly evidence: GroupEvidence;
  readonly onFeature: (feature: string) => void;
  readonly onPoint?: (span: Span | undefined) => void;
}

type NodeProps = TreeProps & { readonly opens: boolean };

export function Truth({ holds }: { holds: boolean }): ReactNode {
  const Icon = holds ? Check : X;
  return (
    <span className={styles.truth} data-holds={holds}>
      <Icon size={11} strokeWidth={3.5} aria-hidden />
      <span className="sr-only">{holds ? 'True: ' : 'False: '}</span>
    </span>
  );
}

/** The words that stand before each operand of a clause, and after the last. */
function wordsRound(clause: Clause): { first?: string; between?: string; last?: string } {
  const logic = ({ kind }: Clause): { between: string } => ({ between: kind });
  return visitClause<ReturnType<typeof wordsRound>>(clause, {
    leaf: () => ({}),
    define: () => ({}),
    AND: logic,
    OR: logic,
    NOT: logic,
    atLeast: (each) => ({ first: operatorWords(each) }),
    days: (each) => ({ last: operatorWords(each) }),
    time: (each) =>
      typeof each.right === 'number'
        ? { last: `${operatorWords(each)} ${printDay(each.right)}` }
        : { between: operatorWords(each) },
  });
}

function Operands(props: NodeProps): ReactNode {
  const { clause } = props;
  const [shown, setShown] = useState(OPERANDS_AT_A_TIME);
  if ('name' in clause) return <Node {...props} />;
  const operands = subclausesOf(clause);
  const { first, between, last } = wordsRound(clause);
  const hidden = operands.length - shown;
  return (
    <ul className={styles.operands}>
      {operands.slice(0, shown).map((operand, i) => (
        <li key={i}>
          {(i > 0 ? between : first) && (
            <span className={styles.operator}>{i > 0 ? between : first} </span>
          )}
          <Node {...props} clause={operand} />
        </li>
      ))}
      {last && <li className={styles.operator}>{last}</li>}
      {hidden > 0 && (
        <li>
          <button
            type="button"
            className={styles.label}
            onClick={() => setShown(shown + OPERANDS_AT_A_TIME)}
          >
            {counted(hidden, 'more clause')}…
          </button>
        </li>
      )}
    </ul>
  );
}

function Node(props: NodeProps): ReactNode {
  const { clause, evidence, opens, onFeature, onPoint } = props;
  const colour = useFeatureColour();
  const [toggled, setToggled] = useState<boolean>();
  const holds = evidence.holds(clause);
  if (!('name' in clause)) {
    return (
      <div className={styles.group} data-holds={holds}>
        {'operands' in clause ? (
          <span className="sr-only">{holds ? 'True: ' : 'False: '}</span>
        ) : (
          <Truth holds={holds} />
        )}
        <Operands {...props} />
      </div>
    );
  }
  const pointing = {
    title: reasonFor(clause, evidence),
    onPointerEnter: () => onPoint?.(clause),
    onPointerLeave: () => onPoint?.(undefined),
    onFocus: () => onPoint?.(clause),
    onBlur: () => onPoint?.(undefined),
  };
  if (clause.kind === 'leaf') {
    const { feature } = clause.leaf;
    const { total } = evidence.of(clause.leaf);
    return (
      <button
        type="button"
        className={styles.leaf}
        data-holds={holds}
        onClick={() => onFeature(feature)}
        {...pointing}
      >
        <Truth holds={holds} />
        <span style={{ color: colour(feature) }}>{leafText(clause.leaf)}</span>
        {holds && (
          <span className={styles.count}>
            {' '}
            {formatCount(total)}
            <span className="sr-only"> {total === 1 ? 'result' : 'results'}</span>
          </span>
        )}
      </button>
    );
  }
  const open = toggled ?? opens;
  return (
    <div className={styles.group} data-holds={holds}>
      <button
        type="button"
        className={styles.label}
        aria-expanded={open}
        onClick={() => setToggled(!open)}
        {...pointing}
      >
        <Truth holds={holds} />
        {clauseText(clause)}
        <ChevronRight size={12} aria-hidden />
      </button>
      {open && <Operands {...props} clause={clause.body} />}
    </div>
  );
}

/** The expression as boxes within boxes, each true or false for one patient or document. */
export function TruthTree(props: TreeProps): ReactNode {
  const { clause } = props;
  return (
    <div role="group" aria-label="Clauses" className={styles.tree}>
      {/* Both sides of a timed clause can be true while it is false, so it keeps its own box. */}
      {isTimed(clause) ? (
        <Node {...props} opens={isSmall(clause)} />
      ) : (
        <Operands {...props} opens={isSmall(clause)} />
      )}
    </div>
  );
}

/** Counts every use of a leaf, since a define that is used twice is drawn twice. */
function isSmall(clause: Clause): boolean {
  return formulaLeaves(formulaOf(clause)).length <= OPEN_UP_TO;
}
