import { joinTexts } from '../plan/clause-text.ts';
import type { CompoundClause } from '../plan/clause-text.ts';
import { isTimed, subclausesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import { allOf, anyOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { featureLeaf, narrowLeaf } from '../plan/leaf.ts';
import type { Define } from '../plan/plan-defines.ts';
import type { Expression } from '../syntax/tree.ts';

/** A clause at one place in a define's tree. A define that is used twice makes two branches. */
export interface Branch {
  /** Its place: `0` for the root, `0.2` for the root's third child. */
  readonly path: string;
  readonly clause: Clause;
  /** Its NLPQL, without what is switched off inside it. A define is its name. */
  readonly text: string;
  /** What joins the children. A define takes its body's operator and operands as its own. */
  readonly join?: CompoundClause['kind'];
  /** The clause that has that operator. */
  readonly compound?: CompoundClause;
  readonly children: readonly Branch[];
  /** Its parent is a `NOT` that takes it away. */
  readonly excluded: boolean;
  /** It is switched off, or all its children are: its parent does without it. */
  readonly off: boolean;
  /** It stands inside a timed clause, which a store counts whole, so it cannot be switched off. */
  readonly fixed: boolean;
  /** Who satisfies it, without what is switched off inside it. */
  readonly where: Formula;
}

export const EVERYONE: Formula = { all: [] };

interface Place {
  readonly path: string;
  readonly excluded: boolean;
  readonly fixed: boolean;
  /** The tests that `D.field` further up puts on these rows, innermost first. */
  readonly tests: readonly Expression[];
}

/** `AT LEAST 3 OF` asks for no more than are left switched on. */
function reduced(compound: CompoundClause, on: readonly Branch[]): CompoundClause {
  if (compound.kind !== 'atLeast' || on.length === compound.operands.length) return compound;
  return {
    ...compound,
    count: { ...compound.count, value: Math.min(compound.count.value, on.length) },
  };
}

function joinedText(compound: CompoundClause, children: readonly Branch[]): string {
  const texts = children.map(({ clause, text }) =>
    compound.kind !== 'atLeast' && (!('name' in clause) || / (AND|OR|NOT) /.test(text))
      ? `(${text})`
      : text,
  );
  return joinTexts(reduced(compound, children), children[0]?.excluded ? ['all', ...texts] : texts);
}

function formulaOver(compound: CompoundClause | undefined, on: readonly Branch[]): Formula {
  const operands = on.map(({ excluded, where }) => (excluded ? { not: where } : where));
  if (!compound || on.length === 0) return allOf(operands);
  const clause = reduced(compound, on);
  switch (clause.kind) {
    case 'AND':
    case 'NOT':
      return allOf(operands);
    case 'OR':
      return anyOf(operands);
    case 'atLeast':
      return { atLeast: clause.count.value, of: operands };
    case 'time':
    case 'days':
      return { leaf: clause };
  }
}

function grow(clause: Clause, place: Place, switchedOff: ReadonlySet<string>): Branch {
  const { path, excluded, fixed } = place;
  const common = { path, clause, excluded, fixed, off: !fixed && switchedOff.has(path) };
  if (clause.kind === 'leaf') {
    return { ...common, text: clause.leaf.key, children: [], where: { leaf: clause.leaf } };
  }
  const tests =
    clause.kind === 'define' && clause.math ? [clause.math.node, ...place.tests] : place.tests;
  const body = clause.kind === 'define' ? clause.body : clause;
  const compound = 'name' in body ? undefined : body;
  const join = compound?.kind;
  const children = (compound ? subclausesOf(compound) : [body]).map((operand, i) => {
    const below = {
      path: `${path}.${i}`,
      excluded: join === 'NOT' && i > 0,
      fixed: fixed || isTimed(body),
      tests: i > 0 && (join === 'NOT' || join === 'time') ? [] : tests,
    };
    return grow(operand, below, switchedOff);
  });
  const on = children.filter(({ off }) => !off);
  const text =
    clause.kind === 'define'
      ? tests.reduce(narrowLeaf, featureLeaf(clause.name)).key
      : joinedText(clause, on.length > 0 ? on : children);
  const off = common.off || on.length === 0;
  return { ...common, text, join, compound, children, off, where: formulaOver(compound, on) };
}

/**
 * A define's tree, if it can run. A clause whose path is switched off leaves its parent, and the
 * others keep their grouping. Without its first operand, a `NOT` takes away from everyone.
 */
export function branchesOf(
  { name, kind, clause }: Define,
  switchedOff: ReadonlySet<string> = new Set(),
): Branch | undefined {
  if (!clause) return undefined;
  const { start, end } = clause;
  const root: Clause =
    kind === 'task' ? clause : { kind: 'define', name, body: clause, start, end };
  return grow(root, { path: '0', excluded: false, fixed: false, tests: [] }, switchedOff);
}

/** The branch and those under it, parents first. It goes below only those that `opens` accepts. */
export function branchesIn(
  root: Branch,
  opens: (branch: Branch) => boolean = () => true,
): Branch[] {
  const found: Branch[] = [];
  const pending = [root];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    found.push(branch);
    if (opens(branch)) pending.push(...branch.children.toReversed());
  }
  return found;
}

/** The children that together decide who satisfies the branch. A timed clause has none. */
export function childrenOn({ compound, children }: Branch): Branch[] {
  return compound && isTimed(compound) ? [] : children.filter(({ off }) => !off);
}

/** The branch that this one only passes on, through aliases and what is switched off. */
export function coreOf(branch: Branch): Branch {
  const [only, second] = childrenOn(branch);
  return only && !second && !only.excluded && branch.join !== 'atLeast' ? coreOf(only) : branch;
}

/** The same for two trees whose paths name the same clauses, whatever numbers those compare with. */
export function shapeOf(root: Branch): string {
  return branchesIn(root)
    .map(({ clause, children, join }) => {
      const name = 'name' in clause ? `${clause.name}${clause.math ? '.' : ''}` : '';
      return `${name}/${join ?? ''}${children.length}`;
    })
    .join(' ');
}
