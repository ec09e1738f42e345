/** The rules of `dates.ts`, as an aggregation expression. It cannot fail a pipeline. */
import { DATE_FIELDS, DAY_PATTERN, MILLISECONDS_A_DAY } from '../dates.ts';
import { NO_DAY } from '../plan/timed.ts';
import { bind, guard } from './pipeline.ts';
import type { Json } from './pipeline.ts';

/** JavaScript has no date further than this from 1970, in milliseconds. */
const FURTHEST = 8.64e15;

function dayIn(field: string): Json {
  const dateString = { $substrBytes: ['$$date', 0, 10] };
  const written = { $dateFromString: { dateString, format: '%Y-%m-%d', onError: null } };
  const branches = [
    {
      case: { $eq: [{ $type: '$$date' }, 'string'] },
      then: { $cond: [{ $regexMatch: { input: '$$date', regex: DAY_PATTERN } }, written, null] },
    },
    {
      case: { $eq: [{ $type: '$$date' }, 'date'] },
      then: { $cond: [{ $lte: [{ $abs: { $toDouble: '$$date' } }, FURTHEST] }, '$$date', null] },
    },
  ];
  const first: Json = { $cond: [{ $isArray: [field] }, { $first: field }, field] };
  const time = { $toLong: { $switch: { branches, default: null } } };
  return guard({ $floor: bind({ date: first }, { $divide: [time, MILLISECONDS_A_DAY] }) });
}

/** A result's day, counted from 1 January 1970, or `NO_DAY`. */
export function resultDay(): Json {
  return DATE_FIELDS.reduceRight<Json>(
    (others, field) => ({ $ifNull: [dayIn(`$${field}`), others] }),
    NO_DAY,
  );
}
