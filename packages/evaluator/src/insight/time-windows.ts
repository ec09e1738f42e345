/** The windows of days that a define has, and those that its `AND`s could be given. */
import { subclausesOf } from '../plan/clause.ts';
import type { Clause, TimeClause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import { measure, pastLimit } from '../plan/measure.ts';
import { tilingIn } from '../plan/narrow.ts';
import { keyed } from '../plan/timed.ts';
import { insert, replace, spanOf } from '../syntax/diagnostic.ts';
import type { TextEdit } from '../syntax/diagnostic.ts';
import { PRECEDENCE } from '../syntax/operators.ts';
import { precedenceOf } from '../syntax/print.ts';
import { operatorWords } from '../syntax/time-words.ts';
import type { BinaryNode, Expression } from '../syntax/tree.ts';
import { nodesOf, unwrap } from '../syntax/walk.ts';
import { branchesIn } from './branches.ts';
import type { Branch } from './branches.ts';

/** The window that an `AND` is offered at first. */
const OFFERED_DAYS = 2;

/** An `AND` in the source, and the operand on each side of it. */
interface Conjunction {
  readonly node: BinaryNode;
  readonly left: Expression;
}

export interface TimeWindow {
  /** It stays the same while the window is dragged. */
  readonly id: string;
  readonly branch: Branch;
  readonly sides: readonly Branch[];
  /** The relation as written, or the one that could take the place of `and`. */
  readonly clause: TimeClause;
  readonly and?: Conjunction;
}

/** The same relation with its window ending elsewhere. */
export function withDays(clause: TimeClause, days: number): TimeClause {
  const to = { ...spanOf(clause.relation.to ?? clause), value: days };
  return keyed({ ...clause, relation: { ...clause.relation, to } });
}

const placeOf = ({ start, end }: Clause | Expression): string => `${start} ${end}`;

/** Each `AND` between two clauses, by the places of its two sides. */
function conjunctionsOf({ defines, file }: Compilation): Map<string, Conjunction> {
  const found = new Map<string, Conjunction>();
  for (const { folded, maths } of defines.flatMap(({ analyses }) => analyses)) {
    const isMath = new Set<Expression>(maths.map(({ node }) => node));
    const isAnd = (node: Expression): node is BinaryNode =>
      node.kind === 'binary' && node.operator === 'AND' && !isMath.has(node);
    for (const node of nodesOf(folded).filter(isAnd)) {
      const { start, end } = node.operatorSpan;
      const runTogether = /[\p{L}\p{Nd}_$]{4}/u.test(file.source.slice(start - 1, end + 1));
      const left = isAnd(node.left) ? node.left.right : node.left;
      if (!runTogether)
        found.set(`${placeOf(unwrap(left))} ${placeOf(unwrap(node.right))}`, { node, left });
    }
  }
  return found;
}

function offers(branch: Branch, conjunctions: ReadonlyMap<string, Conjunction>): TimeWindow[] {
  return branch.children.slice(1).flatMap((second, i) => {
    const first = branch.children[i] ?? second;
    const and = conjunctions.get(`${placeOf(first.clause)} ${placeOf(second.clause)}`);
    const clause: TimeClause = {
      kind: 'time',
      key: '',
      relation: { negated: false, direction: 'OF' },
      left: first.clause,
      right: second.clause,
      ...spanOf(first.clause, second.clause),
    };
    // With a clause switched off inside it, a side is not what the text says.
    const whole = [first, second].every((side) => branchesIn(side).every(({ off }) => !off));
    if (!and || !whole || subclausesOf(clause).some(tilingIn) || pastLimit(measure(clause), clause))
      return [];
    return [
      {
        id: `${second.path} and`,
        branch,
        sides: [first, second],
        clause: withDays(clause, OFFERED_DAYS),
        and,
      },
    ];
  });
}

/** One for each place in the source: first the windows that are written, then those on offer. */
export function timeWindowsOf(root: Branch, compilation: Compilation): TimeWindow[] {
  if (compilation.context !== 'patient') return [];
  const conjunctions = conjunctionsOf(compilation);
  const seen = new Set<string>();
  const windows = branchesIn(root).flatMap((branch): TimeWindow[] => {
    const { compound, children } = branch;
    if (!compound || seen.has(placeOf(compound))) return [];
    if (compound.kind === 'time' || compound.kind === 'AND') seen.add(placeOf(compound));
    if (compound.kind === 'AND') return offers(branch, conjunctions);
    return compound.kind === 'time' && compound.relation.to
      ? [{ id: branch.path, branch, sides: children, clause: compound }]
      : [];
  });
  return windows.toSorted((a, b) => Number(a.and !== undefined) - Number(b.and !== undefined));
}

/** The edits that put a relation in place of an `AND`. It binds tighter, so a side may need parentheses. */
export function replaceAnd({ node, left }: Conjunction, clause: TimeClause): TextEdit[] {
  const enclose = (side: Expression, lowest: number): TextEdit[] =>
    precedenceOf(side) < lowest ? [insert(side.start, '('), insert(side.end, ')')] : [];
  const { operatorSpan, right } = node;
  const space = (touches: boolean): string => (touches ? ' ' : '');
  const words =
    space(left.end === operatorSpan.start) +
    operatorWords(clause) +
    space(right.start === operatorSpan.end);
  return [
    ...enclose(left, PRECEDENCE.time),
    replace(operatorSpan, words),
    ...enclose(right, PRECEDENCE.time + 1),
  ];
}
