import { isName } from '../syntax/lexer.ts';
import type { TimeRelation } from '../syntax/tree.ts';
import { joinTexts } from './clause-text.ts';
import { isTimed, subclausesOf, visitClause } from './clause.ts';
import type { Clause, DefineClause, Leaf, LogicClause, TimedClause } from './clause.ts';
import { formulaOf } from './formula.ts';
import type { Formula } from './formula.ts';

/** The day of a row that has none. It sorts first, and no window reaches it. */
export const NO_DAY = -(2 ** 31);
/** More days than lie between any two dates. */
const FOR_EVER = 1e9;

/** Where a partner may be, in days after the row's own. Both ends count. */
export type DayRange = readonly [min: number, max: number];

/** The ranges in which a relation looks for a partner, earliest first. */
export function rangesOf({ direction, from, to }: TimeRelation): DayRange[] {
  const near = Math.min(FOR_EVER, to ? (from?.value ?? 0) : 1);
  const far = Math.min(FOR_EVER, to?.value ?? FOR_EVER);
  switch (direction) {
    case 'AFTER':
      return [[0 - far, 0 - near]];
    case 'BEFORE':
      return [[near, far]];
    case 'OF':
      return near === 0
        ? [[0 - far, far]]
        : [
            [-far, -near],
            [near, far],
          ];
  }
}

/** The clause behind any defines. */
export function opened(clause: Clause): Exclude<Clause, DefineClause> {
  return clause.kind === 'define' ? opened(clause.body) : clause;
}

/** The operands of a run of one operator, through any defines. */
function runOf({ kind, operands }: LogicClause): Clause[] {
  return operands
    .map(opened)
    .flatMap((each, i) =>
      each.kind === kind && (kind !== 'NOT' || i === 0) ? runOf(each) : [each],
    );
}

function operandKey(written: Clause): string {
  const clause = opened(written);
  if (clause.kind === 'leaf')
    return isName(clause.leaf.key) ? clause.leaf.key : `(${clause.leaf.key})`;
  if (isTimed(clause)) return `(${clause.key})`;
  if (clause.kind === 'atLeast') return joinTexts(clause, clause.operands.map(operandKey));
  const run = runOf(clause);
  const texts = run.map(operandKey);
  const [first, second] = run.map(
    (each) => each.kind === 'leaf' && each.leaf.condition && each.leaf.feature,
  );
  // Side by side, two tests of one feature would be read back as one test of one result.
  if (first && first === second) texts[1] = `AT LEAST 1 OF ${texts[1]}`;
  return `(${joinTexts(clause, texts)})`;
}

/** The clause with its key worked out from its operands. */
export function keyed<Timed extends TimedClause>(clause: Timed): Timed {
  return { ...clause, key: joinTexts(clause, subclausesOf(clause).map(operandKey)) };
}

/** The clause with each of its subclauses passed through `change`. */
export function mapOperands(
  clause: Clause,
  change: (operand: Clause, position: number) => Clause,
): Clause {
  const listed = <Each extends Extract<Clause, { operands: unknown }>>(each: Each): Each => ({
    ...each,
    operands: each.operands.map((operand, i) => change(operand, i)),
  });
  return visitClause<Clause>(clause, {
    leaf: (each) => each,
    define: (each) => ({ ...each, body: change(each.body, 0) }),
    AND: listed,
    OR: listed,
    NOT: listed,
    atLeast: listed,
    days: (each) => keyed({ ...each, operand: change(each.operand, 0) }),
    time: ({ left, right, ...each }) =>
      keyed({
        ...each,
        left: change(left, 0),
        right: typeof right === 'number' ? right : change(right, 1),
      }),
  });
}

/** A leaf's rows, in the groups that pass none of `unless`. */
interface RowSource {
  readonly leaf: Leaf;
  readonly unless: readonly Formula[];
}

/** Where the rows of a clause with one day for each row come from, in their order. */
export function rowSourcesOf(clause: Clause, unless: readonly Formula[] = []): RowSource[] {
  const joined = (): never => {
    throw new TypeError('A row of this clause has no single day');
  };
  return visitClause<RowSource[]>(clause, {
    leaf: ({ leaf }) => [{ leaf, unless }],
    time: (leaf) => [{ leaf, unless }],
    days: (leaf) => [{ leaf, unless }],
    define: ({ body }) => rowSourcesOf(body, unless),
    OR: ({ operands }) => operands.flatMap((operand) => rowSourcesOf(operand, unless)),
    NOT: ({ operands: [kept, ...others] }) =>
      kept ? rowSourcesOf(kept, [...unless, ...others.map(formulaOf)]) : [],
    AND: joined,
    atLeast: joined,
  });
}
