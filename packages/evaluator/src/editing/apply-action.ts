import { PRECEDENCE } from '../syntax/operators.ts';
import { quote } from '../syntax/quoting.ts';
import type { Count, TimeRelation } from '../syntax/tree.ts';
import type { ClauseAction, TimeWindow, WindowAnchor } from './actions.ts';
import type { Criterion } from './criterion.ts';
import { isGroup, precedenceOf } from './part.ts';
import type { Join, Part } from './part.ts';
import { PLAIN } from './plain-actions.ts';
import type { Position } from './plain-actions.ts';
import { compound, replaced, withOperands } from './reshape.ts';

type Write = (criterion: Criterion) => Part;

function relationOf({ negated, direction, from, to }: TimeWindow): TimeRelation {
  const count = (value: number | undefined): Count | undefined =>
    value === undefined ? undefined : { value, start: 0, end: 0 };
  return { negated, direction, from: count(from), to: count(to) };
}

/** Under exclusions, what is added to the whole is added to what they are taken from. */
function added(part: Part, join: Join | undefined, criterion: Part): Part {
  const [kept, ...excluded] = part.kind === 'NOT' ? part.operands : [];
  if (part.kind === 'NOT' && kept && join === undefined) {
    return withOperands(part, [added(kept, join, criterion), ...excluded]);
  }
  if (join === undefined && isGroup(part)) return withOperands(part, [...part.operands, criterion]);
  return compound(join ?? { kind: 'AND' }, part, criterion);
}

function rejoined(part: Part, join: 'AND' | 'OR' | number): Part | undefined {
  if (!isGroup(part)) return undefined;
  const { operands, breaks, parentheses } = part;
  if (typeof join === 'number') {
    // Each operand starts a line after its comma, where it started one with its operator.
    const listed = { after: breaks?.after ?? breaks?.before };
    return { kind: 'atLeast', count: join, operands, parentheses: 0, breaks: listed };
  }
  return withOperands({ kind: join, operands: [], parentheses, breaks }, operands);
}

function windowed(
  position: Position,
  relation: TimeRelation,
  anchor: WindowAnchor,
  write: Write,
): Part | undefined {
  const { path, part, parent } = position;
  const timed = (right: Part): Part => compound({ kind: 'time', relation }, part, right);
  if ('day' in anchor) {
    const word = { text: quote(anchor.day), role: 'criterion', key: anchor.day } as const;
    return replaced(
      path,
      timed({ kind: 'single', word, parentheses: 0, precedence: Infinity, tests: 1, isDay: true }),
    );
  }
  if (!('neighbour' in anchor)) return replaced(path, timed(write(anchor)));
  const other = parent?.operands.find(({ at }) => at?.start === anchor.neighbour.start);
  if (parent?.kind !== 'AND' || !other || other === part) return undefined;
  const operands = parent.operands.flatMap((each) =>
    each === other ? [] : each === part ? timed(other) : each,
  );
  return replaced(path.slice(0, -1), withOperands(parent, operands));
}

/** The root after the action, or nothing where it does not apply. */
export function applyAction(
  position: Position,
  action: ClauseAction,
  write: Write,
): Part | undefined {
  const { path, part } = position;
  const inPlace = (other: Part | undefined): Part | undefined => other && replaced(path, other);
  if (action.kind === 'add') {
    return inPlace(added(part, action.join && { kind: action.join }, write(action.criterion)));
  }
  if (action.kind === 'change') {
    const isNeeded = precedenceOf(part) <= PRECEDENCE.not;
    const changed = { ...write(action.criterion), parentheses: isNeeded ? 0 : part.parentheses };
    return part.kind === 'single' ? inPlace(changed) : undefined;
  }
  if (action.kind === 'join') return inPlace(rejoined(part, action.join));
  if (action.kind === 'days') {
    const { count } = action;
    return inPlace(
      part.kind === 'days'
        ? { ...part, count, joints: undefined }
        : compound({ kind: 'days', count }, part),
    );
  }
  if (action.kind !== 'window') return PLAIN[action.kind](position);
  const relation = relationOf(action.window);
  if (action.anchor) return windowed(position, relation, action.anchor, write);
  return part.kind === 'time' ? inPlace({ ...part, relation, joints: undefined }) : undefined;
}
