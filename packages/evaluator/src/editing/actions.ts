import type { Span } from '../syntax/diagnostic.ts';
import type { LogicOperator } from '../syntax/operators.ts';
import type { Criterion } from './criterion.ts';

/** `NOT WITHIN 1 TO 365 DAYS AFTER`, as numbers. With no `to` it is a plain `AFTER` or `BEFORE`. */
export interface TimeWindow {
  readonly negated: boolean;
  readonly direction: 'OF' | 'AFTER' | 'BEFORE';
  readonly from?: number;
  readonly to?: number;
}

/** What a window is measured from: a new criterion, another clause of the same group, or a day. */
export type WindowAnchor = Criterion | { readonly neighbour: Span } | { readonly day: string };

/** The actions that need nothing but the clause. */
export const PLAIN_ACTIONS = [
  'exclude',
  'include',
  'groupWithNext',
  'ungroup',
  'moveUp',
  'moveDown',
  'moveIntoPrevious',
  'moveIntoNext',
  'moveOut',
  'removeWindow',
  'removeDays',
  'remove',
] as const;
export type PlainAction = (typeof PLAIN_ACTIONS)[number];

/** What can be done to one clause of the tree. */
export type ClauseAction =
  | { readonly kind: PlainAction }
  /** With no `join`, a group takes it as one more operand, and any other clause requires it too. */
  | { readonly kind: 'add'; readonly join?: LogicOperator; readonly criterion: Criterion }
  | { readonly kind: 'change'; readonly criterion: Criterion }
  /** All, any, or at least this many. */
  | { readonly kind: 'join'; readonly join: 'AND' | 'OR' | number }
  /** With no `anchor`, it changes the window that the clause is. */
  | { readonly kind: 'window'; readonly window: TimeWindow; readonly anchor?: WindowAnchor }
  | { readonly kind: 'days'; readonly count: number };
