/** The rules of `values.ts`, as aggregation expressions. None of them can fail a pipeline. */
import { DECIMAL_PATTERN, LARGEST_NUMERIC_ID } from '../values.ts';
import { bind, guard } from './pipeline.ts';
import type { Json } from './pipeline.ts';

const hasType = (value: Json, type: string): Json => ({ $eq: [{ $type: value }, type] });
const toDouble = (input: Json): Json => ({ $convert: { input, to: 'double', onError: null } });

/** A field of the result. A path cannot name one that starts with `$`. */
export function fieldPath(field: string): Json {
  if (!field.startsWith('$')) return `$${field}`;
  const cond = { $eq: ['$$this.k', { $literal: field }] };
  const entries = { $filter: { input: { $objectToArray: '$$ROOT' }, cond } };
  return bind({ entry: { $first: entries } }, '$$entry.v');
}

/** A list of one element counts as that element. */
export function singleValue(value: Json): Json {
  const only = { $cond: [{ $eq: [{ $size: value }, 1] }, { $first: value }, value] };
  return guard({ $cond: [{ $isArray: [value] }, only, value] });
}

/** The double that a value holds or spells, else null. It may still be NaN or infinite. */
export function asNumber(value: Json): Json {
  const regex = `${DECIMAL_PATTERN}\\z`;
  const spelled = {
    $cond: [hasType(value, 'string'), { $regexMatch: { input: value, regex } }, false],
  };
  return guard({ $cond: [{ $or: [{ $isNumber: value }, spelled] }, toDouble(value), null] });
}

/** Null and NaN sort below every number, so the lower bound rules them out too. */
export function finiteTests(value: Json): Json[] {
  return [{ $gte: [value, -Number.MAX_VALUE] }, { $lte: [value, Number.MAX_VALUE] }];
}

export function filledTest(value: Json): Json {
  return { $ne: [{ $ifNull: [value, ''] }, ''] };
}

export function isBoolean(value: Json, wanted: boolean): Json {
  const spelled = { $eq: [{ $toLower: value }, String(wanted)] };
  return { $cond: [hasType(value, 'string'), spelled, { $eq: [value, wanted] }] };
}

/** `$toString` keeps six digits of a double, which would merge patients. */
function numericId(value: Json): Json {
  const size = { $abs: '$$id' };
  const whole = { $convert: { input: '$$id', to: 'long', onError: null } };
  const branches: Json[] = [
    {
      case: { $not: [{ $and: [{ $gte: [size, 0] }, { $lte: [size, LARGEST_NUMERIC_ID] }] }] },
      then: null,
    },
    { case: { $eq: ['$$id', { $trunc: '$$id' }] }, then: { $toString: whole } },
    { case: { $lt: [size, 1e-6] }, then: null },
  ];
  const digits = { $rtrim: { input: { $toString: { $toDecimal: '$$id' } }, chars: '0' } };
  const fraction = { $rtrim: { input: digits, chars: '.' } };
  return bind({ id: toDouble(value) }, { $switch: { branches, default: fraction } });
}

function scalarId(value: Json): Json {
  const exact = { $in: [{ $type: value }, ['string', 'int', 'long', 'objectId']] };
  const other = { $cond: [{ $isNumber: value }, numericId(value), null] };
  return { $cond: [exact, { $toString: value }, other] };
}

/** The one id that a field holds, as text; null or `""` when it has none. */
export function idText(value: Json): Json {
  const items = { $cond: [{ $isArray: [value] }, value, [value]] };
  const ids = { $setUnion: [{ $map: { input: items, in: scalarId('$$this') } }] };
  const only = bind(
    { ids },
    { $cond: [{ $eq: [{ $size: '$$ids' }, 1] }, { $first: '$$ids' }, null] },
  );
  const common = { $in: [{ $type: value }, ['int', 'long', 'objectId']] };
  return guard({
    $cond: [hasType(value, 'string'), value, { $cond: [common, { $toString: value }, only] }],
  });
}

const LARGEST_LONG = 2n ** 63n - 1n;

/** The stored values that read as this id. `undefined` for a fraction, which many doubles spell. */
export function storedForms(id: string): Json[] | undefined {
  if (/^-?\d+\.\d+$/.test(id)) return undefined;
  if (/^[0-9a-f]{24}$/.test(id)) return [id, { $oid: id }];
  if (!/^(?:0|-?[1-9]\d{0,18})$/.test(id)) return [id];
  if (Number.isSafeInteger(Number(id))) return [Number(id), id];
  return BigInt(id) > LARGEST_LONG || BigInt(id) < -LARGEST_LONG - 1n
    ? [id]
    : [{ $numberLong: id }, id];
}
