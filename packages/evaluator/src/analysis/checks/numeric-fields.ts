import { warning } from '../../syntax/diagnostic.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import { quote } from '../../syntax/quoting.ts';
import type { BinaryNode, FieldNode } from '../../syntax/tree.ts';
import { nodesOf } from '../../syntax/walk.ts';
import { exactProfiles } from './check.ts';
import type { Check, CheckInput } from './check.ts';
import { comparisonsIn, isGuard, plainComparison } from './comparisons.ts';

function fieldsReadAsNumbers(comparison: BinaryNode): FieldNode[] {
  const plain = plainComparison(comparison);
  if (plain && (plain.literal.kind !== 'number' || isGuard(plain))) return [];
  return nodesOf(comparison).filter((node) => node.kind === 'field');
}

function neverANumber(input: CheckInput, node: FieldNode): Diagnostic[] {
  const { feature, field } = node;
  const profiles = exactProfiles(input, feature.text, field.text) ?? [];
  if (profiles.length === 0 || profiles.some(({ numbers }) => numbers > 0)) return [];
  const sample = profiles.flatMap(({ commonTexts }) => commonTexts)[0]?.text;
  let holds = '';
  if (sample !== undefined) holds = ` It holds text, such as ${quote(sample)}.`;
  else if (profiles.some(({ booleans }) => booleans > 0)) holds = ' It holds true or false.';
  else if (profiles.every(({ filled }) => filled === 0)) holds = ' It is always empty.';
  const message = `${feature.text}.${field.text} is never a number in this job, so this comparison is always false.${holds}`;
  return [warning('never-a-number', node, message)];
}

/** A field that is compared as a number is one in at least one result. */
export const numericFields: Check = (input) =>
  input.analyses
    .flatMap(({ folded }) => comparisonsIn(folded))
    .flatMap(fieldsReadAsNumbers)
    .flatMap((node) => neverANumber(input, node));
