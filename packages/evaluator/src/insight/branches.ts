import type { Clause } from '../plan/clause.ts';
import { allOf, anyOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { featureLeaf, narrowLeaf } from '../plan/leaf.ts';
import type { Define } from '../plan/plan-defines.ts';
import type { LogicOperator } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';

/** A clause at one place in a define's tree. A define that is used twice makes two branches. */
export interface Branch {
  /** Its place: `0` for the root, `0.2` for the root's third child. */
  readonly path: string;
  readonly clause: Clause;
  /** Its NLPQL, without what is switched off inside it. A define is its name. */
  readonly text: string;
  /** What joins the children. A define takes its body's operator and operands as its own. */
  readonly join?: LogicOperator;
  readonly children: readonly Branch[];
  /** Its parent is a `NOT` that takes it away. */
  readonly excluded: boolean;
  /** It is switched off, or all its children are: its parent does without it. */
  readonly off: boolean;
  /** Who satisfies it, without what is switched off inside it. */
  readonly where: Formula;
}

export const EVERYONE: Formula = { all: [] };

interface Place {
  readonly path: string;
  readonly excluded: boolean;
  /** The tests that `D.field` further up puts on these rows, innermost first. */
  readonly tests: readonly Expression[];
}

function joinedText(join: LogicOperator, children: readonly Branch[]): string {
  const texts = children.map(({ clause, text }) =>
    'operands' in clause || / (AND|OR|NOT) /.test(text) ? `(${text})` : text,
  );
  return (children[0]?.excluded ? ['all', ...texts] : texts).join(` ${join} `);
}

function formulaOver(join: LogicOperator | undefined, children: readonly Branch[]): Formula {
  const operands = children.map(({ excluded, where }) => (excluded ? { not: where } : where));
  return join === 'OR' && operands.length > 0 ? anyOf(operands) : allOf(operands);
}

function grow(clause: Clause, place: Place, switchedOff: ReadonlySet<string>): Branch {
  const { path, excluded } = place;
  const common = { path, clause, excluded, off: switchedOff.has(path) };
  if (clause.kind === 'leaf') {
    return { ...common, text: clause.leaf.key, children: [], where: { leaf: clause.leaf } };
  }
  const named = clause.kind === 'define';
  const tests = named && clause.math ? [clause.math.node, ...place.tests] : place.tests;
  const body = named ? clause.body : clause;
  const [join, operands] = 'operands' in body ? [body.kind, body.operands] : [undefined, [body]];
  const children = operands.map((operand, i) => {
    const taken = join === 'NOT' && i > 0;
    const below = { path: `${path}.${i}`, excluded: taken, tests: taken ? [] : tests };
    return grow(operand, below, switchedOff);
  });
  const on = children.filter(({ off }) => !off);
  const text = named
    ? tests.reduce(narrowLeaf, featureLeaf(clause.name)).key
    : joinedText(clause.kind, on.length > 0 ? on : children);
  const off = common.off || on.length === 0;
  return { ...common, text, join, children, off, where: formulaOver(join, on) };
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
  return grow(root, { path: '0', excluded: false, tests: [] }, switchedOff);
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

export function childrenOn(branch: Branch): Branch[] {
  return branch.children.filter(({ off }) => !off);
}

/** The branch that this one only passes on, through aliases and what is switched off. */
export function coreOf(branch: Branch): Branch {
  const [only, second] = childrenOn(branch);
  return only && !second && !only.excluded ? coreOf(only) : branch;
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
