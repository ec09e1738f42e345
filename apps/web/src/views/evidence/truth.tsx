import { subclausesOf } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';
import type { GroupEvidence } from '@nlpql/evaluator/insight';
import { Check, Minus, X } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './truth-tree.module.css';

/** What it does for the group if a clause is true. Right of `NOT AFTER`, that depends on the days. */
export type Effect = 'wanted' | 'excluding' | 'neutral';

export function effectOf(
  parent: Clause,
  position: number,
  effect: Effect,
  evidence: GroupEvidence,
): Effect {
  if (effect === 'neutral') return effect;
  if (position > 0 && parent.kind === 'time' && parent.relation.negated) return 'neutral';
  if (position > 0 && parent.kind === 'NOT') return effect === 'wanted' ? 'excluding' : 'wanted';
  // In `NOT (B AND C)`, having only B excludes nobody.
  const operand = subclausesOf(parent)[position];
  const harmless =
    effect === 'excluding' && operand && evidence.holds(operand) && !evidence.holds(parent);
  return harmless ? 'neutral' : effect;
}

/** Colour and icon say whether the group passes, so an exclusion that it does not meet is no red cross. */
export function markOf(
  holds: boolean,
  effect: Effect,
): { outcome: string; Icon: LucideIcon; words: string } {
  if (effect === 'excluding') {
    return holds
      ? { outcome: 'fails', Icon: X, words: 'Excludes: ' }
      : { outcome: 'passes', Icon: Check, words: 'Passes the exclusion: ' };
  }
  const words = holds ? 'True: ' : 'False: ';
  if (effect === 'neutral') return { outcome: 'neutral', Icon: holds ? Check : Minus, words };
  return holds ? { outcome: 'passes', Icon: Check, words } : { outcome: 'fails', Icon: X, words };
}

export function Truth({
  holds,
  effect = 'wanted',
}: {
  holds: boolean;
  effect?: Effect;
}): ReactNode {
  const { outcome, Icon, words } = markOf(holds, effect);
  return (
    <span className={styles.truth} data-holds={holds} data-outcome={outcome}>
      <Icon size={11} strokeWidth={3.5} aria-hidden />
      <span className="sr-only">{words}</span>
    </span>
  );
}
