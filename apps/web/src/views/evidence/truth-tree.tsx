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
import { lacksResults, leafText, reasonFor, withUnits } from '@nlpql/evaluator/insight';
import type { GroupEvidence } from '@nlpql/evaluator/insight';
import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useFeatureColour } from '../../state/feature-colour.ts';
import { useFeatureFacts } from '../../state/feature-facts.ts';
import styles from './truth-tree.module.css';
import { effectOf, markOf, Truth } from './truth.tsx';
import type { Effect } from './truth.tsx';

/** A clause with more leaves than this starts with its defines closed. */
const OPEN_UP_TO = 10;
const OPERANDS_AT_A_TIME = 40;

interface TreeProps {
  readonly clause: Clause;
  readonly evidence: GroupEvidence;
  readonly onFeature: (feature: string) => void;
  readonly onPoint?: (span: Span | undefined) => void;
}

type NodeProps = TreeProps & { readonly opens: boolean; readonly effect: Effect };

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
          <Node
            {...props}
            clause={operand}
            effect={effectOf(clause, i, props.effect, props.evidence)}
          />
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
  const facts = useFeatureFacts();
  const holds = evidence.holds(clause);
  const unapplied = props.effect === 'excluding' && lacksResults(clause, facts);
  const effect = unapplied ? 'neutral' : props.effect;
  const { outcome, words } = markOf(holds, effect);
  const state = { 'data-holds': holds, 'data-outcome': outcome };
  const absence = !holds && props.effect === 'excluding' && (
    <span className={styles.absence}>
      {' '}
      {unapplied ? 'not applied: no results in the job' : 'not found'}
    </span>
  );
  if (!('name' in clause)) {
    return (
      <div className={styles.group} {...state}>
        {'operands' in clause ? (
          <span className="sr-only">{words}</span>
        ) : (
          <Truth holds={holds} effect={effect} />
        )}
        <Operands {...props} />
      </div>
    );
  }
  const pointing = {
    title: reasonFor(clause, evidence, facts),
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
        {...state}
        onClick={() => onFeature(feature)}
        {...pointing}
      >
        <Truth holds={holds} effect={effect} />
        <span style={{ color: colour(feature) }}>{withUnits(leafText(clause.leaf), facts)}</span>
        {absence}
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
    <div className={styles.group} {...state}>
      <button
        type="button"
        className={styles.label}
        aria-expanded={open}
        onClick={() => setToggled(!open)}
        {...pointing}
      >
        <Truth holds={holds} effect={effect} />
        {withUnits(clauseText(clause), facts)}
        {absence}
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
        <Node {...props} opens={isSmall(clause)} effect="wanted" />
      ) : (
        <Operands {...props} opens={isSmall(clause)} effect="wanted" />
      )}
    </div>
  );
}

/** Counts every use of a leaf, since a define that is used twice is drawn twice. */
function isSmall(clause: Clause): boolean {
  return formulaLeaves(formulaOf(clause)).length <= OPEN_UP_TO;
}
