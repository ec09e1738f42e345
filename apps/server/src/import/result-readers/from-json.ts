import { kindOf } from '../cells/columns.ts';
import { readJsonValue } from '../cells/json-value.ts';
import { parsePython } from '../cells/parse-python.ts';
import type { LineFilter, Records } from '../content.ts';
import type { Field, FileConventions } from '../conventions.ts';
import type { JsonShape } from '../json/shape.ts';
import type { Fields, Found } from '../types.ts';
import { gatherSpreadIds } from './spread-ids.ts';

const isResult = (value: Fields): boolean =>
  'nlpql_feature' in value || 'subject' in value || 'report_id' in value;

/** NLPaaS wraps results in `{results: [...]}` or `{featureName: [...]}`, with every value as text. */
export const RESULTS_SHAPE: JsonShape = {
  isRecord: isResult,
  isWhole: (value) =>
    value.nlpql_feature !== undefined &&
    (value.subject ?? value.report_id ?? value.subject_1) !== undefined,
  listKeys: ['results'],
};

const fieldNamed = (field: string): Field => ({ field, kind: kindOf(field) });
const IDS_AND_DATES = 'subject report_id job_id report_date date_time inserted_date job_date'
  .split(' ')
  .map(fieldNamed);
const SPREAD = /^(?:subject|report_id|report_date)_\d+$/;

function idsAndDatesOf(result: Fields): readonly Field[] {
  if ((result.subject_1 ?? result.report_id_1 ?? result.report_date_1) === undefined) {
    return IDS_AND_DATES;
  }
  const spread = Object.keys(result).filter((field) => SPREAD.test(field));
  return [...IDS_AND_DATES, ...spread.map(fieldNamed)];
}

function change(found: Found, field: string, value: unknown): void {
  if (value === found.result[field]) return;
  found.result[field] = value;
  found.json = undefined;
}

/** Results that came by way of a CSV hold Python's text for their lists: `"['1264178']"`. */
function readStringifiedLists(found: Found): void {
  const { result } = found;
  if (!found.path?.length) {
    if (typeof result.job_id === 'number') return;
    if (Object.values(result).some((item) => typeof item === 'number' || Array.isArray(item)))
      return;
  }
  for (const [field, text] of Object.entries(result)) {
    if (typeof text === 'string') change(found, field, parsePython(text) ?? text);
  }
}

function readResult(found: Found, file: FileConventions): Found {
  const { result } = found;
  if (!result.nlpql_feature && isResult(result)) {
    const feature = found.path?.findLast((key) => key !== 'results' && key !== 'data');
    if (feature !== undefined) change(found, 'nlpql_feature', feature);
  }
  readStringifiedLists(found);
  for (const column of idsAndDatesOf(result)) {
    const value = result[column.field];
    if (value === undefined) continue;
    file.column = column;
    change(found, column.field, readJsonValue(value, column.kind, file));
  }
  if (gatherSpreadIds(result)) found.json = undefined;
  return found;
}

export function resultsOfJson(
  records: Records,
  file: FileConventions,
  filter?: LineFilter,
): AsyncIterable<Found[]> {
  return file.readAll({
    records: (remarks, purpose) =>
      records(RESULTS_SHAPE, remarks, purpose === 'read' ? filter : undefined),
    look: ({ result }, spellings) => {
      for (const column of idsAndDatesOf(result)) spellings.look(result[column.field], column);
    },
    read: (found) => readResult(found, file),
  });
}
