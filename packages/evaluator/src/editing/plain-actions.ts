import type { PlainAction } from './actions.ts';
import { isGroup } from './part.ts';
import type { CompoundPart, Part } from './part.ts';
import { compound, replaced, withOperands } from './reshape.ts';

/** A part, and what stands round it. */
export interface Position {
  readonly path: readonly Part[];
  readonly part: Part;
  readonly parent: CompoundPart | undefined;
  readonly index: number;
}

export function positionOf(path: readonly Part[], part: Part): Position {
  const above = path.at(-2);
  const parent = above?.kind === 'single' ? undefined : above;
  return { path, part, parent, index: parent?.operands.indexOf(part) ?? 0 };
}

/** The root after its parent has got other operands. */
function withSiblings({ path, parent }: Position, operands: readonly Part[]): Part | undefined {
  return parent && replaced(path.slice(0, -1), withOperands(parent, operands));
}

/** The operand beside it, where the two are of one rank: those of a group, or two exclusions. */
export function neighbour({ parent, index }: Position, step: -1 | 1): Part | undefined {
  const areEqual = isGroup(parent) || (parent?.kind === 'NOT' && Math.min(index, index + step) > 0);
  return areEqual ? parent?.operands[index + step] : undefined;
}

const others = ({ parent, part }: Position): Part[] =>
  parent?.operands.filter((each) => each !== part) ?? [];

function move(position: Position, step: -1 | 1): Part | undefined {
  const { parent, part, index } = position;
  const other = neighbour(position, step);
  return (
    other &&
    parent &&
    withSiblings(position, parent.operands.with(index, other).with(index + step, part))
  );
}

function moveInto(position: Position, step: -1 | 1): Part | undefined {
  const { part } = position;
  const group = neighbour(position, step);
  if (!isGroup(group)) return undefined;
  const joined = withOperands(
    group,
    step < 0 ? [...group.operands, part] : [part, ...group.operands],
  );
  return withSiblings(
    position,
    others(position).map((each) => (each === group ? joined : each)),
  );
}

function moveOut(position: Position): Part | undefined {
  const { path, part, parent, index } = position;
  const outer = parent && positionOf(path.slice(0, -1), parent);
  if (!isGroup(parent) || !isGroup(outer?.parent)) return undefined;
  const rest = withOperands(parent, others(position));
  const pair = index === 0 ? [part, rest] : [rest, part];
  return withSiblings(outer, outer.parent.operands.toSpliced(outer.index, 1, ...pair));
}

function include(position: Position): Part | undefined {
  const [kept, ...excluded] = others(position);
  if (position.parent?.kind !== 'NOT' || position.index === 0 || !kept) return undefined;
  return withSiblings(position, [compound({ kind: 'AND' }, kept, position.part), ...excluded]);
}

function remove(position: Position): Part | undefined {
  const { parent, index } = position;
  const [rest] = others(position);
  // Exclusions are taken from something, and a window is put on something.
  const isNeeded = index === 0 && (parent?.kind === 'NOT' || parent?.kind === 'time');
  return rest && !isNeeded ? withSiblings(position, others(position)) : undefined;
}

/** Both sides stay, at any time. */
function removeWindow({ path, part }: Position): Part | undefined {
  const [left, right] = part.kind === 'time' ? part.operands : [];
  if (part.kind !== 'time' || !left || !right) return undefined;
  const isSelf =
    left.kind === 'single' && right.kind === 'single' && left.word.text === right.word.text;
  if (isSelf || (right.kind === 'single' && right.isDay)) return replaced(path, left);
  return replaced(path, compound({ kind: part.relation.negated ? 'NOT' : 'AND' }, left, right));
}

/** Each gives the new root, or nothing where it does not apply. */
export const PLAIN: Readonly<Record<PlainAction, (position: Position) => Part | undefined>> = {
  exclude: (position) => {
    const { path, part, parent } = position;
    if (!isGroup(parent) || parent.operands.length < 2) return undefined;
    const rest = withOperands(parent, others(position));
    return replaced(path.slice(0, -1), compound({ kind: 'NOT' }, rest, part));
  },
  include,
  groupWithNext: (position) => {
    const { part, parent, index } = position;
    const next = neighbour(position, 1);
    if (!next || !parent || parent.operands.length < 3) return undefined;
    // A group that is joined as its parent is would be no group.
    const group = compound({ kind: parent.kind === 'OR' ? 'AND' : 'OR' }, part, next);
    return withSiblings(position, parent.operands.toSpliced(index, 2, group));
  },
  ungroup: (position) => {
    const { part, parent, index } = position;
    if (!isGroup(part) || !isGroup(parent)) return undefined;
    return withSiblings(position, parent.operands.toSpliced(index, 1, ...part.operands));
  },
  moveUp: (position) => move(position, -1),
  moveDown: (position) => move(position, 1),
  moveIntoPrevious: (position) => moveInto(position, -1),
  moveIntoNext: (position) => moveInto(position, 1),
  moveOut,
  removeWindow,
  removeDays: ({ path, part }) =>
    part.kind === 'days' && part.operands[0] ? replaced(path, part.operands[0]) : undefined,
  remove,
};
