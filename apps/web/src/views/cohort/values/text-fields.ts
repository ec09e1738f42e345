import { compareText, isName, parseLeaf, quotableTexts, quote } from '@nlpql/evaluator';
import type { FeatureProfile, FieldProfile, Leaf } from '@nlpql/evaluator';

/** The fields that a reader asks about most. */
const FIRST = ['negation', 'temporality', 'experiencer', 'section', 'report_type', 'term', 'value'];

/** Ids, dates, whole sentences and bookkeeping, whose values say nothing about a criterion. */
const UNINFORMATIVE =
  /^(?:.*_id|.*_date|subject|sentence|owner|nlpql_feature|display_name|pipeline_type|context_type|raw_definition_text)$/;

/** Numbers that are stored as text count only if they are few enough to list, as codes are. */
function holdsText(field: FieldProfile): boolean {
  const { texts, filled } = field;
  const listed = quotableTexts(field).reduce((sum, { count }) => sum + count, 0);
  return listed > 0 && (texts > 0 || listed === filled);
}

/** The names of the feature's fields that hold short texts, and that NLPQL can name. */
export function textFieldsOf({ name, fields = [] }: FeatureProfile): string[] {
  const rank = (field: string): number => FIRST.indexOf(field) >>> 0;
  return fields
    .filter((field) => holdsText(field) && !UNINFORMATIVE.test(field.name))
    .map((field) => field.name)
    .filter((field) => isName(name) && isName(`_${field}`))
    .sort((a, b) => rank(a) - rank(b) || compareText(a, b));
}

export function testOf(
  feature: string,
  field: string,
  operator: '==' | '!=',
  text: string,
): string {
  return `${feature}.${field} ${operator} ${quote(text)}`;
}

export interface TextValue {
  readonly text: string;
  readonly results: number;
  readonly leaf: Leaf;
}

interface Breakdown {
  /** The commonest first. */
  readonly values: readonly TextValue[];
  /** Results whose value is rarer, longer, or not text. */
  readonly others: number;
  readonly empty: number;
}

export function breakdownOf(feature: string, field: FieldProfile): Breakdown {
  const { name, filled, examined } = field;
  const values = quotableTexts(field).flatMap(({ text, count }) => {
    const leaf = parseLeaf(testOf(feature, name, '==', text));
    return leaf ? { text, results: count, leaf } : [];
  });
  const listed = values.reduce((sum, { results }) => sum + results, 0);
  return { values, others: filled - listed, empty: examined - filled };
}
