import { comparisonsIn } from '../analysis/checks/comparisons.ts';
import { foldLiterals } from '../analysis/fold-literals.ts';
import type { BinaryNode, Expression, FieldNode } from '../syntax/tree.ts';
import { nodesOf, unwrap } from '../syntax/walk.ts';
import { numberOf } from '../values.ts';
import { listed } from '../wording.ts';
import type { Rewrite } from './rewrites/rewrite.ts';
import { survivesWithoutSpaces } from './rewrites/arithmetic.ts';
import { joinedInPlace } from './rewrites/join-comparisons.ts';
import { revealsWarning } from './rewrites/new-warnings.ts';
import type { CheckedFile } from './checked-file.ts';
import { fieldsIn, isLogicNode } from './where-expression.ts';
import type { WhereExpression } from './where-expression.ts';

/** ClarityNLP finds `field < GUARD_BOUND` false for text and for null, and true for real values. */
const GUARD_BOUND = 1_000_000_000_000;

/** One kind of value that is not a number, and what ClarityNLP's comparisons make of it. */
export interface NonNumberRule {
  /** Whether the job has such a value in the field. */
  readonly isIn: (field: FieldNode) => boolean;
  /** The fields in which such a value can make the comparison true, given those that may hold one. */
  readonly misread: (comparison: BinaryNode, isIn: (field: FieldNode) => boolean) => FieldNode[];
}

interface Unguarded {
  readonly comparison: BinaryNode;
  readonly fields: readonly FieldNode[];
}

/** Whether it compares a field with `true`, `false` or text that spells no number. */
export function comparesText({ left, right }: BinaryNode): boolean {
  return [unwrap(left), unwrap(right)].some(
    (side) =>
      side.kind === 'boolean' || (side.kind === 'text' && numberOf(side.value) === undefined),
  );
}

/** Each field once. */
export function distinctFields(fields: readonly FieldNode[]): FieldNode[] {
  const seen = new Set<string>();
  return fields.filter(({ field }) => !seen.has(field.text) && seen.add(field.text));
}

/**
 * The comparisons of a math subexpression that such a value can make true, unless another comparison
 * already rejects such a result, as `L.y >= 10` does in `L.y >= 10 AND L.y <= 20`.
 */
export function unguarded(math: BinaryNode, { isIn, misread }: NonNumberRule): Unguarded[] {
  // ClarityNLP never gets as far as the data of a condition that compares with text.
  if (!fieldsIn(math).some(isIn) || comparisonsIn(math).some(comparesText)) return [];
  const known = new Map<Expression, ReadonlySet<string>>();
  const findRejected = (node: Expression): Iterable<string> => {
    if (node.kind !== 'binary') return [];
    if (node.operator === 'NOT') return rejectedFields(node.left);
    if (node.operator === 'AND')
      return [...rejectedFields(node.left), ...rejectedFields(node.right)];
    if (node.operator === 'OR') {
      return [...rejectedFields(node.left)].filter((name) => rejectedFields(node.right).has(name));
    }
    if (node.operator === '!=') return [];
    const wrong = new Set(misread(node, isIn).map(({ field }) => field.text));
    return fieldsIn(node).flatMap(({ field }) => (wrong.has(field.text) ? [] : [field.text]));
  };
  /** The fields in which such a value makes the condition false, in ClarityNLP as it does here. */
  const rejectedFields = (node: Expression): ReadonlySet<string> => {
    const names = known.get(node) ?? new Set(findRejected(unwrap(node)));
    known.set(node, names);
    return names;
  };

  const found: Unguarded[] = [];
  const visit = (written: Expression, safe: ReadonlySet<string>): void => {
    const node = unwrap(written);
    if (node.kind !== 'binary') return;
    if (isLogicNode(node)) {
      const given = (other: Expression): Set<string> =>
        new Set([...safe, ...rejectedFields(other)]);
      visit(node.left, node.operator === 'AND' ? given(node.right) : safe);
      visit(node.right, node.operator === 'OR' ? safe : given(node.left));
    } else if (node.operator !== '!=') {
      const fields = misread(node, (each) => isIn(each) && !safe.has(each.field.text));
      if (fields.length > 0) found.push({ comparison: node, fields: distinctFields(fields) });
    }
  };
  visit(math, new Set());
  return found;
}

/** Adds `AND field < GUARD_BOUND` to the comparison, unless it or the job has numbers that large. */
export function guarded(
  checked: CheckedFile,
  where: WhereExpression,
  { comparison, fields }: Unguarded,
): Rewrite | undefined {
  const { text, facts } = checked;
  if (fields.some((field) => facts.of(field).max >= GUARD_BOUND)) return undefined;
  const literals = nodesOf(foldLiterals(comparison).expression);
  if (literals.some((node) => node.kind === 'number' && node.value >= GUARD_BOUND))
    return undefined;
  if (!survivesWithoutSpaces(comparison)) return undefined;
  const names = fields.map((field) => text.of(field));
  const parts = [text.of(comparison), ...names.map((name) => `${name} < ${GUARD_BOUND}`)];
  const joined = joinedInPlace(where, comparison, 'AND', parts);
  // Beside another comparison, the guard can show that the two never hold together.
  if (!where.isMath(comparison) && revealsWarning(checked, where, comparison, joined))
    return undefined;
  return {
    title: `Require a number in ${listed(names, 'and')}`,
    edits: [text.replace(comparison, joined)],
  };
}
