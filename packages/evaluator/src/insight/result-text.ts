/** A stored result's fields as text for a reader, whichever task made it. */
import { UNIT_FIELDS } from '../analysis/field-unit.ts';
import { unitSymbol, withUnit } from '../units.ts';
import { fieldOf, idOf, isFilled, numberOf, single } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { fieldItems } from './field-items.ts';

const SIGNS = new Map([
  ['GREATER_THAN', '> '],
  ['GREATER_THAN_OR_EQUAL', '≥ '],
  ['LESS_THAN', '< '],
  ['LESS_THAN_OR_EQUAL', '≤ '],
  ['APPROX', 'about '],
]);

/** Where a result keeps one value: ClarityNLP's tasks, and then FHIR's observations, flattened. */
const VALUE_FIELDS = [
  'value',
  'value1',
  'valueQuantity_value',
  'valueCodeableConcept_text',
  'valueCodeableConcept_coding_0_display',
  'valueString',
];

/** What every task stores, which says nothing of what it found. */
const BOOKKEEPING =
  /^(?:_.*|(?:job|pipeline|phenotype|report|solr|concept|nlpql|context)_.*|owner|batch|subject|source|inserted_date|date_time|display_name|result_display|raw_definition_text|history|start|end|section|negation|temporality|experiencer)$/;
const MOST_OWN_FIELDS = 8;

function scalarText(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  const number = numberOf(value);
  return number === undefined ? (idOf(value) ?? JSON.stringify(value)) : String(number);
}

/** A field as one line of text. A list gives each of its values once. */
export function fieldText(result: StoredResult, field: string): string {
  const values = fieldItems(result, field).filter(isFilled);
  return [...new Set(values.map(scalarText))].join(', ');
}

export const firstText = (result: StoredResult, fields: readonly string[]): string =>
  fields.map((field) => fieldText(result, field)).find((text) => text !== '') ?? '';

/** `result_display`, which ClarityNLP's tasks fill in for its own viewer. */
export function displayOf(result: StoredResult): StoredResult {
  const display = single(fieldOf(result, 'result_display'));
  return typeof display === 'object' && display !== null ? (display as StoredResult) : {};
}

/** `pT2 N0 M0, stage 2b` */
function tnmText(result: StoredResult): string {
  const codes = ['t', 'n', 'm'].flatMap((part) => {
    const code = fieldText(result, `${part}_code`);
    return code === '' ? [] : [fieldText(result, `${part}_prefix`) + part.toUpperCase() + code];
  });
  const stage = fieldText(result, 'stage_number') + fieldText(result, 'stage_letter');
  return [codes.join(' '), stage && `stage ${stage}`].filter(Boolean).join(', ');
}

function amountText(result: StoredResult, condition: string): string {
  const numbers = (...fields: string[]): number[] =>
    fields.flatMap((field) => numberOf(fieldOf(result, field)) ?? []);
  const sizes = numbers('dimension_X', 'dimension_Y', 'dimension_Z');
  if (sizes.length > 1) {
    return sizes.join(
      condition === 'RANGE' ? ' to ' : condition.startsWith('FRACTION') ? '/' : ' × ',
    );
  }
  const range = [
    numbers('value1', 'value2'),
    numbers('value', 'value2'),
    condition.endsWith('RANGE') ? numbers('min_value', 'max_value') : [],
    numbers('valueRange_low_value', 'valueRange_high_value'),
  ].find(([low, high]) => high !== undefined && low !== high);
  return range?.join(' to ') ?? (firstText(result, VALUE_FIELDS) || sizes.join());
}

/** Empty if the result states none. */
export const unitText = (result: StoredResult): string =>
  unitSymbol(firstText(result, UNIT_FIELDS));

/** With its unit, its bound and both ends of a range: `> 101`, `102 to 103 °F`, `11 × 9 mm`. */
export function valueText(result: StoredResult): string {
  const condition = fieldText(result, 'condition');
  const amount = amountText(result, condition);
  if (amount === '') return tnmText(result);
  return (SIGNS.get(condition) ?? '') + withUnit(amount, unitText(result));
}

/** What a result says that has no sentence, as one from a CQL query or from TNMStager. */
export function summaryText(result: StoredResult): string {
  const name = firstText(result, ['value_name', 'code_text', 'code_coding_0_display']);
  const content = firstText(displayOf(result), ['sentence', 'result_content']).replace(
    /\s*\n\s*/g,
    ', ',
  );
  if (name !== '' && content !== '')
    return content.includes(name) ? content : `${name}: ${content}`;
  const words = name || content || firstText(result, ['text', 'term']);
  if (words !== '') return words;
  return Object.keys(result)
    .filter((field) => !BOOKKEEPING.test(field) && fieldText(result, field) !== '')
    .slice(0, MOST_OWN_FIELDS)
    .map((field) => `${field}: ${fieldText(result, field)}`)
    .join('; ');
}
