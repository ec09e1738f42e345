import type { Value } from '../syntax/tree.ts';
import { fieldOf, numberOf, single } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { tupleValueText } from './tuple.ts';

/** ClarityNLP's tasks store these as floats, which JSON does not tell from whole numbers. */
const FLOAT_FIELDS = /^(?:value[12]?|m(?:in|ax)_value|dimension_[XYZ])$/;

/** A stored value as Python prints it. Undefined where that is how JSON does. */
function pythonText(value: unknown, field: string): string | undefined {
  if (value === undefined || value === null || value === '') return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  const number = typeof value === 'string' ? undefined : numberOf(value);
  if (number === undefined || !Number.isSafeInteger(number)) return undefined;
  const isFloat = value instanceof Object ? '$numberDouble' in value : FLOAT_FIELDS.test(field);
  return isFloat ? `${number}.0` : undefined;
}

/** A tuple as ClarityNLP writes it, with no braces and every value quoted: `"t" : "102.6" , "unit" : "F"`. */
export function fillClarityNlpTuple(
  tuple: Value,
  resultOf: (feature: string) => StoredResult | undefined,
): string {
  const textOf = (value: Value): string => {
    const [feature, field, deeper] = value.kind === 'path' ? value.names : [];
    if (!feature || !field || deeper) return tupleValueText(value, resultOf);
    const stored = single(fieldOf(resultOf(feature.text) ?? {}, field.text));
    return pythonText(stored, field.text) ?? tupleValueText(value, resultOf);
  };
  const entries = tuple.kind === 'object' ? tuple.entries : [];
  return entries.map(({ key, value }) => `"${key.text}" : "${textOf(value)}"`).join(' , ');
}
