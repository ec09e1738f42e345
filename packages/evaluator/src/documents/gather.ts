import type { RowResult } from './row-result.ts';

/** These describe a document itself, so one that rests on it does not inherit them. */
const OWN_FIELDS = new Set([
  '_id',
  'job_id',
  'phenotype_id',
  'owner',
  'job_date',
  'nlpql_feature',
  'phenotype_final',
  'raw_definition_text',
  'context_type',
  'pipeline_type',
  'history',
  'result_display',
]);
const SOURCE_FIELD = /^(?:_ids|nlpql_features)_\d+$/;

/** Most fields are ruled out by their last letter, which is far quicker than the pattern. */
const isSourceField = (field: string): boolean =>
  field.charCodeAt(field.length - 1) <= 0x39 && SOURCE_FIELD.test(field);

const isBlank = (list: readonly unknown[]): boolean =>
  list.length === 1 ? list[0] === '' || list[0] === null : list.every((item) => item === null);

/** Each field of the row's results as one flat list, in row order; null where that says nothing. */
export function gatherFields(row: readonly RowResult[]): Map<string, unknown> {
  const lists = new Map<string, unknown[]>();
  let mayBeBlank = false;
  for (const { result } of row) {
    const isFirst = lists.size === 0;
    for (const field of Object.keys(result)) {
      if (OWN_FIELDS.has(field) || isSourceField(field)) continue;
      const value = result[field] ?? null;
      const list = isFirst ? undefined : lists.get(field);
      if (Array.isArray(value)) {
        const items: unknown[] = value.flat(Infinity);
        mayBeBlank ||= isBlank(items);
        lists.set(field, list ? list.concat(items) : items);
        continue;
      }
      mayBeBlank ||= value === '' || value === null;
      // Most rows have two results, and `push` would make room for seventeen.
      if (list && list.length !== 1) list.push(value);
      else lists.set(field, list ? [list[0], value] : [value]);
    }
  }
  const fields: Map<string, unknown> = lists;
  if (mayBeBlank) lists.forEach((list, field) => isBlank(list) && fields.set(field, null));
  return fields;
}

/** A list of one becomes its element, and a longer one `field_1`, `field_2` and so on. */
export function spreadLists(fields: ReadonlyMap<string, unknown>): Map<string, unknown> {
  const spread = new Map<string, unknown>();
  for (const [field, value] of fields) {
    if (!Array.isArray(value)) spread.set(field, value ?? spread.get(field) ?? null);
    else if (value.length === 1) spread.set(field, value[0]);
    else {
      let number = 0;
      for (const item of value) {
        // A source that is itself final may have brought a `field_1` of its own.
        do number++;
        while ((fields.get(`${field}_${number}`) ?? null) !== null);
        spread.set(`${field}_${number}`, item);
      }
    }
  }
  return spread;
}
