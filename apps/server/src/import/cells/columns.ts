/** How the cells of a column are read. */
export type ColumnKind =
  /** Text, even when it looks like a number. */
  | 'id'
  /** An id that may be an ObjectId. */
  | 'objectId'
  /** Text kept to the letter, because offsets point into it. */
  | 'sentence'
  | 'text'
  /** Text, because 345.10 and 345.1 are different diagnoses. */
  | 'code'
  /** A date that ClarityNLP stores as text. */
  | 'dateText'
  | 'date'
  | 'any';

const COLUMNS: Readonly<Record<ColumnKind, string>> = {
  id: 'subject report_id job_id solr_id',
  objectId: '_id',
  sentence: 'sentence',
  text: 'nlpql_feature term text section report_type source owner units condition negation temporality experiencer pipeline_type context_type raw_definition_text',
  code: 'concept_code',
  dateText: 'report_date date_time',
  date: 'inserted_date job_date',
  any: 'value value1 value2 dimension_X dimension_Y dimension_Z min_value max_value start end location batch pipeline_id phenotype_id phenotype_final history result_display',
};

const KINDS = new Map(
  Object.entries(COLUMNS).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind as ColumnKind] as const),
  ),
);

/** The fields that ClarityNLP's own tasks write. */
export const KNOWN_FIELDS = [...KINDS.keys()];

/** Matches the words of a name, in lower case and joined by `_`. */
const CODE_NAME =
  /^icd|(?:^|_)(?:[a-z]*codes?|icd\d*(?:cm|pcs)?|ndc|cpt|hcpcs|drg|loinc|snomed(?:ct)?|rxnorm|rxcui|cui|atc|dx|diagnosis|zip|mrn|npi)(?:_?\d+)?$|^code_|_cd$/;

/** The main CSV spreads a list over `field_1`, `field_2` and so on. */
export const unspread = (field: string): string => field.replace(/_\d+$/, '');

export function kindOf(field: string): ColumnKind {
  const known = KINDS.get(field) ?? KINDS.get(unspread(field));
  if (known) return known;
  const words = field.slice(-100).replace(/([a-z])([A-Z])|[\s.-]+/g, '$1_$2');
  return CODE_NAME.test(words.toLowerCase()) ? 'code' : 'any';
}

/** A column's name without what spreadsheets and people vary: case, spaces and punctuation. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
