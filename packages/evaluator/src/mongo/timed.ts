/**
 * Time relations and `ON AT LEAST`, worked out for each group inside the aggregation.
 *
 * A group is two parallel arrays with an entry for each result, in order of day: `days` and
 * `labels`. Each timed leaf adds a third, with the number of rows that each entry gives it. Partners
 * are found by binary search, so a group of n results takes n log n steps and holds none of them whole.
 */
import { isTimed, leavesUnder, resultLeavesOf } from '../plan/clause.ts';
import type { Clause, DaysClause, Leaf, TimeClause, TimedClause } from '../plan/clause.ts';
import { allOf, formulaOf } from '../plan/formula.ts';
import { neededBy, rowLeavesOf } from '../plan/narrow.ts';
import { measure } from '../plan/measure.ts';
import { NO_DAY, rangesOf, rowSourcesOf } from '../plan/timed.ts';
import type { DayRange } from '../plan/timed.ts';
import { resultDay } from './day.ts';
import { FEATURE } from './labels.ts';
import type { Labelling } from './labels.ts';
import { groupId } from './match.ts';
import { flattened, membership } from './membership.ts';
import { bind, guard, literal } from './pipeline.ts';
import type { Json, JsonObject, Target } from './pipeline.ts';

const at = (array: Json, position: Json = '$$entry'): Json => ({ $arrayElemAt: [array, position] });
const ENTRIES = { $range: [0, { $size: '$days' }] };
const eachEntry = (body: Json, input: Json = ENTRIES): Json => ({
  $map: { input, as: 'entry', in: body },
});

/** How many rows the entry gives the clause. */
function rowsOfEntry(clause: Clause, { labels, several }: Labelling): Json {
  const terms = rowSourcesOf(clause).map(({ leaf, unless }): Json => {
    const label = labels.get(leaf.key) ?? '';
    const labelled = { [several ? '$in' : '$eq']: [literal(label), at('$labels')] };
    const rows: Json = isTimed(leaf)
      ? { $ifNull: [at(`$rows.${label}`), 0] }
      : { $toInt: labelled };
    return unless.length > 0 ? { $cond: [membership({ any: unless }, labels), 0, rows] } : rows;
  });
  return terms.length > 1 ? { $add: terms } : (terms[0] ?? 0);
}

/** The days of the entries that give the clause rows, in rising order. */
function daysOf(clause: Clause, labelling: Labelling): Json {
  const cond = { $gt: [rowsOfEntry(clause, labelling), 0] };
  return eachEntry(at('$days'), { $filter: { input: ENTRIES, as: 'entry', cond } });
}

const POWERS_OF_TWO = Array.from({ length: 24 }, (_, i) => 2 ** (23 - i));

/** Whether the days in `$$others` have more than `$$own` in the range. */
function partnerIn([min, max]: DayRange): Json {
  const probe = at('$$others', { $add: ['$$value', '$$this', -1] });
  const tooEarly = { $lt: [{ $ifNull: [probe, '$$earliest'] }, '$$earliest'] };
  const step = { $cond: [tooEarly, { $add: ['$$value', '$$this'] }, '$$value'] };
  const first = { $reduce: { input: '$$steps', initialValue: 0, in: step } };
  const candidate = at('$$others', min <= 0 && max >= 0 ? { $add: [first, '$$own'] } : first);
  return bind(
    { earliest: { $add: ['$$day', min] }, latest: { $add: ['$$day', max] } },
    guard({ $lte: [{ $ifNull: [candidate, -NO_DAY] }, '$$latest'] }),
  );
}

function relatedRows(clause: TimeClause, labelling: Labelling): Json {
  const { left, relation, right } = clause;
  const ranges = rangesOf(relation);
  const kept = (found: Json): Json => {
    const tests = [
      '$$rows',
      { $ne: ['$$day', NO_DAY] },
      relation.negated ? { $not: [found] } : found,
    ];
    return eachEntry(
      bind(
        { rows: rowsOfEntry(left, labelling), day: at('$days') },
        { $cond: [{ $and: tests }, '$$rows', 0] },
      ),
    );
  };
  if (typeof right === 'number') {
    const tests = ranges.map(([min, max]): Json => ({
      $and: [{ $gte: ['$$day', right - max] }, { $lte: ['$$day', right - min] }],
    }));
    return kept({ $or: tests });
  }
  // A result is not its own partner, so one that is on both sides needs another.
  const features = new Set(rowLeavesOf(left).map(({ feature }) => feature));
  const shared = rowLeavesOf(right).some(({ feature }) => features.has(feature));
  const own = shared ? { $min: [1, rowsOfEntry(right, labelling)] } : 0;
  const bits = {
    $toInt: { $add: [{ $log: [{ $max: [1, { $size: '$$others' }] }, 2] }, 1.000001] },
  };
  const steps = guard({ $slice: [POWERS_OF_TWO, { $subtract: [0, bits] }] });
  const found = bind({ own }, { $or: ranges.map(partnerIn) });
  return bind({ others: daysOf(right, labelling) }, bind({ steps }, kept(found)));
}

function rowsOnEnoughDays({ operand, count }: DaysClause, labelling: Labelling): Json {
  const days = { $size: { $setDifference: [daysOf(operand, labelling), [NO_DAY]] } };
  return { $cond: [{ $gte: [days, count.value] }, eachEntry(rowsOfEntry(operand, labelling)), []] };
}

/** Most groups lack one side altogether, and are settled without a look at their days. */
function timedRows(clause: TimedClause, labelling: Labelling): Json {
  const rows =
    clause.kind === 'time' ? relatedRows(clause, labelling) : rowsOnEnoughDays(clause, labelling);
  return {
    $cond: [membership(allOf(neededBy(clause).map(formulaOf)), labelling.labels), rows, []],
  };
}

/** Stages that add `rows.LABEL` and the label itself, for inner timed leaves before outer ones. */
function timedStages(timed: readonly TimedClause[], labelling: Labelling): JsonObject[] {
  const depths = [...new Set(timed.map((clause) => measure(clause).depth))].sort((a, b) => a - b);
  return depths.flatMap((depth) => {
    const level = timed
      .filter((clause) => measure(clause).depth === depth)
      .map((clause) => ({ clause, label: labelling.labels.get(clause.key) ?? '' }));
    const rows = level.map(({ clause, label }) => [`rows.${label}`, timedRows(clause, labelling)]);
    const held = level.map(({ label }) => ({ $cond: [{ $sum: `$rows.${label}` }, [label], []] }));
    return [
      { $set: Object.fromEntries(rows) },
      { $set: { feature_set: { $concatArrays: ['$feature_set', ...held] } } },
    ];
  });
}

/** From results to one document for each group, whose `feature_set` has the timed leaves too. */
export function timedGroups(
  target: Target,
  leaves: readonly Leaf[],
  labelling: Labelling,
  accumulators: JsonObject = {},
): JsonObject[] {
  const timed = leavesUnder(leaves).filter(isTimed);
  const dated = [...new Set(resultLeavesOf(...timed).map(({ feature }) => feature))];
  const day =
    dated.length < labelling.features.length
      ? { $cond: [{ $in: [FEATURE, dated.map(literal)] }, resultDay(), NO_DAY] }
      : resultDay();
  const label = { $ifNull: [labelling.expression, null] };
  return [
    { $project: { _id: 0, group: groupId(target), label, day } },
    { $sort: { day: 1 } },
    {
      $group: {
        _id: '$group',
        days: { $push: '$day' },
        labels: { $push: '$label' },
        feature_set: { $addToSet: '$label' },
        ...accumulators,
      },
    },
    ...(labelling.several ? [{ $set: { feature_set: flattened('$feature_set') } }] : []),
    ...timedStages(timed, labelling),
  ];
}

/** After `timedGroups`: `[{ label, results }]` for the group's own labels and these timed leaves. */
export function timedCounts(leaves: readonly Leaf[], { labels }: Labelling): Json {
  const results = {
    $size: { $filter: { input: '$labels', cond: { $eq: ['$$this', '$$label'] } } },
  };
  const own = {
    $map: { input: { $setUnion: ['$labels'] }, as: 'label', in: { label: '$$label', results } },
  };
  const input = leaves.filter(isTimed).map(({ key }) => ({
    label: labels.get(key) ?? '',
    results: { $sum: `$rows.${labels.get(key)}` },
  }));
  return { $concatArrays: [own, { $filter: { input, cond: '$$this.results' } }] };
}
