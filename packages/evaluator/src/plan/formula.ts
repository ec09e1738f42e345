import type { Clause, Leaf } from './clause.ts';

/**
 * A test of which leaves a patient or document has. Unlike NLPQL it has a true complement, so it
 * can also ask who was left out. `{ all: [] }` is everyone in the job and `{ any: [] }` is nobody.
 */
export type Formula<Item = Leaf> =
  | { readonly leaf: Item }
  | { readonly all: readonly Formula<Item>[] }
  | { readonly any: readonly Formula<Item>[] }
  | { readonly atLeast: number; readonly of: readonly Formula<Item>[] }
  | { readonly not: Formula<Item> };

export function allOf<Item>(operands: readonly Formula<Item>[]): Formula<Item> {
  const all = operands.flatMap((operand) => ('all' in operand ? operand.all : [operand]));
  return all.length === 1 && all[0] ? all[0] : { all };
}

export function anyOf<Item>(operands: readonly Formula<Item>[]): Formula<Item> {
  const any = operands.flatMap((operand) => ('any' in operand ? operand.any : [operand]));
  return any.length === 1 && any[0] ? any[0] : { any };
}

/** The test that keeps exactly the groups for which the clause has rows. */
export function formulaOf(clause: Clause): Formula {
  switch (clause.kind) {
    case 'leaf':
      return { leaf: clause.leaf };
    case 'time':
    case 'days':
      return { leaf: clause };
    case 'atLeast':
      return { atLeast: clause.count.value, of: clause.operands.map(formulaOf) };
    case 'define':
      return formulaOf(clause.body);
    case 'AND':
      return allOf(clause.operands.map(formulaOf));
    case 'OR':
      return anyOf(clause.operands.map(formulaOf));
    case 'NOT':
      return allOf(
        clause.operands.map(formulaOf).map((each, i) => (i === 0 ? each : { not: each })),
      );
  }
}

export function holds<Item>(formula: Formula<Item>, has: (leaf: Item) => boolean): boolean {
  if ('leaf' in formula) return has(formula.leaf);
  if ('not' in formula) return !holds(formula.not, has);
  if ('of' in formula)
    return formula.of.filter((each) => holds(each, has)).length >= formula.atLeast;
  return 'all' in formula
    ? formula.all.every((operand) => holds(operand, has))
    : formula.any.some((operand) => holds(operand, has));
}

export function mapFormula<From, To>(
  formula: Formula<From>,
  change: (leaf: From) => To,
): Formula<To> {
  if ('leaf' in formula) return { leaf: change(formula.leaf) };
  if ('not' in formula) return { not: mapFormula(formula.not, change) };
  if ('of' in formula)
    return { ...formula, of: formula.of.map((each) => mapFormula(each, change)) };
  return 'all' in formula
    ? { all: formula.all.map((operand) => mapFormula(operand, change)) }
    : { any: formula.any.map((operand) => mapFormula(operand, change)) };
}

/** The formula as it travels to the server: each leaf is its NLPQL. */
export function formulaKeys(formula: Formula): Formula<string> {
  return mapFormula(formula, (leaf) => leaf.key);
}

/** Its leaves from left to right, with repeats. */
export function formulaLeaves<Item>(formula: Formula<Item>): Item[] {
  if ('leaf' in formula) return [formula.leaf];
  if ('not' in formula) return formulaLeaves(formula.not);
  if ('of' in formula) return formula.of.flatMap(formulaLeaves);
  return ('all' in formula ? formula.all : formula.any).flatMap(formulaLeaves);
}
