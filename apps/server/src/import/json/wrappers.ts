/** NLPaaS wraps results in `{results: [...]}` or `{featureName: [...]}`, with every value as text. */
import { parsePython } from '../cells/parse-python.ts';
import type { Found } from '../types.ts';

type Fields = Record<string, unknown>;

const RESULT_FIELDS = ['nlpql_feature', 'subject', 'report_id'];

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function looksLikeResult(value: unknown): boolean {
  return isObject(value) && RESULT_FIELDS.some((field) => Object.hasOwn(value, field));
}

function holdsResults(value: unknown): boolean {
  if (Array.isArray(value))
    return value.some((item) => looksLikeResult(item) || holdsResults(item));
  return isObject(value) && Object.values(value).some(holdsResults);
}

export function isWrapper(value: Fields): boolean {
  if (value.nlpql_feature === undefined) return Array.isArray(value.results) || holdsResults(value);
  return value.subject === undefined && holdsResults(value.results);
}

/** The feature that a wrapper's key gives to the results under it. */
export function featureOfKey(key: string, outer: string | undefined): string | undefined {
  return key === 'results' ? outer : key;
}

/** Results that came by way of a CSV hold Python's text for their lists: `"['1264178']"`. */
export function readStringifiedLists(found: Found, isWrapped: boolean): void {
  const { result } = found;
  if (!isWrapped) {
    if (typeof result.job_id === 'number') return;
    if (Object.values(result).some((item) => typeof item === 'number' || Array.isArray(item)))
      return;
  }
  for (const [field, text] of Object.entries(result)) {
    const value = typeof text === 'string' ? parsePython(text) : undefined;
    if (value === undefined) continue;
    result[field] = value;
    found.json = undefined;
  }
}
