import type { Formula } from '../plan/formula.ts';
import { literal } from './pipeline.ts';
import type { Json } from './pipeline.ts';

export function atLeastOf(least: number, tests: readonly Json[]): Json {
  return { $gte: [{ $add: tests.map((test) => ({ $toInt: test })) }, least] };
}

/** The formula as a test of a group's `feature_set`. */
export function membership(formula: Formula, labels: ReadonlyMap<string, string>): Json {
  const inner = (operand: Formula): Json => membership(operand, labels);
  if ('leaf' in formula)
    return { $in: [literal(labels.get(formula.leaf.key) ?? ''), '$feature_set'] };
  if ('not' in formula) return { $not: [inner(formula.not)] };
  if ('of' in formula) return atLeastOf(formula.atLeast, formula.of.map(inner));
  return 'all' in formula ? { $and: formula.all.map(inner) } : { $or: formula.any.map(inner) };
}

/** The labels in a list of lists of labels, once each. */
export function flattened(lists: Json): Json {
  return { $reduce: { input: lists, initialValue: [], in: { $setUnion: ['$$value', '$$this'] } } };
}
