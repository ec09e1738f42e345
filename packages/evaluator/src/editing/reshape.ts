/** Builds parts so that they are grouped as the parser will group their text. */
import type { CompoundPart, Join, Part } from './part.ts';

const merges = (part: Part, join: Join, index: number): part is CompoundPart =>
  part.kind === join.kind &&
  (join.kind === 'AND' || join.kind === 'OR' || (join.kind === 'NOT' && index === 0));

/** A compound with other operands. One operand that is left alone takes its place. */
export function withOperands(part: CompoundPart, parts: readonly Part[]): Part {
  const operands = parts.flatMap((each, i) => (merges(each, part, i) ? each.operands : [each]));
  const [only, second] = operands;
  if (only && !second && part.kind !== 'days') return only;
  const { joints, ...rest } = part;
  const fits = operands.length === part.operands.length && operands.length === parts.length;
  const count = rest.kind === 'atLeast' ? { count: Math.min(rest.count, operands.length) } : {};
  return { ...rest, ...count, operands, ...(fits && { joints }) };
}

/** A new compound. It takes over the line breaks of an operand that it merges with. */
export function compound(join: Join, ...operands: Part[]): Part {
  const merged = operands.find((each, i) => merges(each, join, i));
  if (merged) return withOperands(merged, operands);
  return withOperands({ ...join, parentheses: 0, operands: [] }, operands);
}

/** The root, with another part in place of the last of the path. */
export function replaced(path: readonly Part[], part: Part): Part {
  const [old, parent] = [path.at(-1), path.at(-2)];
  if (!parent || parent.kind === 'single') {
    // Parentheses that an operator made necessary go with it.
    return part.at === old?.at ? part : { ...part, parentheses: 0 };
  }
  const operands = parent.operands.map((each) => (each === old ? part : each));
  return replaced(path.slice(0, -1), withOperands(parent, operands));
}
