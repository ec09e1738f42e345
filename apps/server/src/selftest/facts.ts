/** The self-test's own reading of stored values. It imports nothing from the evaluator. */

type Fields = Readonly<Record<string, unknown>>;

/** A value that comparisons can use, or `other` for one that is there and equals nothing. */
export type Plain = number | string | boolean | { readonly other: true };

export interface Fact {
  readonly patient: string | undefined;
  readonly document: string | undefined;
  /** Counted from 1970. */
  readonly day: number | undefined;
  /** Without the fields that are null or empty. */
  readonly values: ReadonlyMap<string, Plain>;
}

/** A job's results by feature. */
export type Facts = Map<string, Fact[]>;

/** The suite compares with no longer text, so there is no need to keep any. */
export const LONGEST_TEXT = 40;
const OTHER = { other: true } as const;
const NUMBER_TYPES = ['$numberInt', '$numberLong', '$numberDouble', '$numberDecimal'];

function typedDigits(value: unknown): unknown {
  if (!(value instanceof Object)) return undefined;
  return NUMBER_TYPES.map((type) => (value as Fields)[type]).find((digits) => digits !== undefined);
}

function plainOf(stored: unknown): Plain | undefined {
  const value: unknown = Array.isArray(stored) && stored.length === 1 ? stored[0] : stored;
  if (value === null || value === undefined || value === '') return undefined;
  if (typeof value === 'boolean') return value;
  const isText = typeof value === 'string';
  const spellsNumber = isText && /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(value);
  const number = Number(spellsNumber || typeof value === 'number' ? value : typedDigits(value));
  if (Number.isFinite(number)) return number;
  return isText && value.length <= LONGEST_TEXT ? value : OTHER;
}

function idText(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined;
  const { $oid, $numberLong } = (value ?? {}) as Fields;
  if (typeof $oid === 'string') return $oid.toLowerCase();
  if (typeof $numberLong === 'string') return $numberLong;
  const number = Number(typeof value === 'number' ? value : typedDigits(value));
  return Number.isFinite(number) ? String(number) : undefined;
}

function onlyId(value: unknown): string | undefined {
  const ids = new Set([value].flat().map(idText));
  return ids.size === 1 ? [...ids][0] : undefined;
}

function dayIn(stored: unknown): number | undefined {
  const value: unknown = Array.isArray(stored) ? stored[0] : stored;
  let time = NaN;
  if (typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value)) {
    const date = new Date(value.slice(0, 10));
    if (date.toJSON()?.startsWith(value.slice(0, 10))) time = date.getTime();
  } else if (value instanceof Object && '$date' in value) {
    const { $date } = value;
    time = new Date(
      typeof $date === 'object' ? Number(typedDigits($date)) : ($date as string | number),
    ).getTime();
  }
  return Number.isNaN(time) ? undefined : Math.floor(time / 86_400_000);
}

export function addFact(facts: Facts, result: Fields): void {
  const values = new Map<string, Plain>();
  for (const [field, stored] of Object.entries(result)) {
    const value = plainOf(stored);
    if (value !== undefined) values.set(field, value);
  }
  const feature = String(result.nlpql_feature);
  const list = facts.get(feature) ?? [];
  const day = dayIn(result.report_date) ?? dayIn(result.report_date_1) ?? dayIn(result.date_time);
  list.push({ day, patient: onlyId(result.subject), document: onlyId(result.report_id), values });
  facts.set(feature, list);
}
