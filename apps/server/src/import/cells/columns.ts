/** How the cells of a column are read. */
export type ColumnKind =
  /** Text, even when it looks like a number. */
  | 'id'
  /** An id that may be an ObjectId. */
  | 'objectId'
  /** Text kept to the letter, because offsets point into it. */
  | 'sentence'
  | 'text'
  /** A date that ClarityNLP stores as text. */
  | 'dateText'
  | 'date'
  | 'any';

const COLUMNS: Readonly<Record<ColumnKind, string>> = {
  id: 'subject report_id job_id solr_id',
  objectId: '_id',
  sentence: 'sentence',
  text: 'nlpql_feature term text section report_type source owner units condition negation temporality experiencer pipeline_type context_type raw_definition_text',
  dateText: 'report_date',
  date: 'inserted_date job_date',
  any: 'value value1 value2 dimension_X dimension_Y dimension_Z min_value max_value start end location batch concept_code pipeline_id phenotype_id phenotype_final history result_display',
};

const KINDS = new Map(
  Object.entries(COLUMNS).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind as ColumnKind] as const),
  ),
);

/** The fields that ClarityNLP's own tasks write. */
export const KNOWN_FIELDS = [...KINDS.keys()];

/** The main CSV spreads a list over `field_1`, `field_2` and so on. */
export function kindOf(field: string): ColumnKind {
  return KINDS.get(field) ?? KINDS.get(field.replace(/_\d+$/, '')) ?? 'any';
}
