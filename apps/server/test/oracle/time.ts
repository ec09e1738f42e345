/** Time and counts by brute force, straight from their definitions. It shares no code with the product. */
import fc from 'fast-check';

export interface Result {
  _id: string;
  nlpql_feature: string;
  subject: string;
  value: number | null;
  [field: string]: unknown;
}
type Row = Result[];

/** An expression, with how to work out its rows for one patient. */
export interface Case {
  /** In parentheses, or a name. */
  text: string;
  defines: string[];
  rows: (results: Result[]) => Row[];
  /** Each row is one result. */
  single: boolean;
}

/** Stored dates, each with the day that it must be read as. */
const DATES: [unknown, string | undefined][] = [
  ...['2020-02-27', '2020-02-28', '2020-02-29', '2020-03-01', '2020-03-04', '1969-12-31'].flatMap(
    (day): [unknown, string][] => [
      [day, day],
      [`${day}T23:30:00-05:00`, day],
      [`${day} 00:10:00+09:00`, day],
      [{ $date: `${day}T23:59:59Z` }, day],
      [[`${day}T01:00:00Z`, '1999-01-01'], day],
    ],
  ),
  [{ $date: '2020-02-28T23:30:00-05:00' }, '2020-02-29'],
  [{ $date: { $numberLong: '-1' } }, '1969-12-31'],
  ['0000-01-01', '0000-01-01'],
  ['9999-12-31é', '9999-12-31'],
  ...[
    '',
    'unknown',
    'ééééééé',
    '2019-02-29',
    '2020-04-31',
    '2020-13-01',
    '2020-00-10',
    '2020-01-00',
    '2020-3-1',
    ' 2020-03-01',
    20200301,
    null,
    true,
    [],
    [null, '2020-03-01'],
    [['2020-03-01']],
    { day: 1 },
  ].map((value): [unknown, undefined] => [value, undefined]),
];
const FIELDS = ['report_date', 'report_date_1', 'date_time'];
const numberOf = (day: string) => Date.parse(`${day}T00:00:00Z`) / 86_400_000;

export function dayOf([first]: Row) {
  const days = FIELDS.map(
    (field) =>
      DATES.find(([value]) => JSON.stringify(value) === JSON.stringify(first![field]))?.[1],
  );
  const day = days.find((each) => each !== undefined);
  return day === undefined ? undefined : numberOf(day);
}

const date = fc.constantFrom(...DATES.map(([value]) => value));
export const anyResults = fc
  .array(
    fc.record(
      {
        nlpql_feature: fc.constantFrom('A', 'B', 'AFTER', 'T', 'T'),
        subject: fc.constantFrom('1', '2', '3', '4'),
        value: fc.constantFrom(1, 2, 3, null),
        report_date: date,
        report_date_1: fc.oneof(fc.constant(null), date),
        date_time: fc.oneof(fc.constant(null), date),
      },
      { requiredKeys: ['nlpql_feature', 'subject', 'value'] },
    ),
    { minLength: 30, maxLength: 70 },
  )
  .map((results) => results.map((each, i): Result => ({ _id: `r${100 + i}`, ...each })));

const build = (text: string, parts: Case[], rows: Case['rows'], single = false): Case => ({
  text: `(${text})`,
  defines: parts.flatMap(({ defines }) => defines),
  rows,
  single,
});

/** Gives the case a name, so that it is never merged with what stands beside it. */
function named({ text, defines, ...rest }: Case): Case {
  const name = `d${Buffer.from(text).reduce((hash, byte) => (hash * 31 + byte) % 1e12, 7)}`;
  return { ...rest, text: name, defines: [...defines, `define ${name}: where ${text};`] };
}

const feature = (name: string): Case => ({
  text: name,
  defines: [],
  rows: (results) => results.filter((each) => each.nlpql_feature === name).map((each) => [each]),
  single: true,
});

const above = (of: Case, limit: number) =>
  named(
    build(
      `${of.text}.value > ${limit}`,
      [of],
      (results) => of.rows(results).filter(([each]) => (each!.value ?? 0) > limit),
      true,
    ),
  );

function tile(lists: Row[][]) {
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, i) => lists.flatMap((list) => list[i % list.length]!));
}

const or = (a: Case, b: Case) =>
  build(
    `${a.text} OR ${b.text}`,
    [a, b],
    (results) => [...a.rows(results), ...b.rows(results)],
    a.single && b.single,
  );
const not = (a: Case, b: Case) =>
  build(
    `${a.text} NOT (${b.text})`,
    [a, b],
    (results) => (b.rows(results).length > 0 ? [] : a.rows(results)),
    a.single,
  );

function atLeast(
  least: number,
  parts: Case[],
  text = `at least ${least} of (${parts.map((each) => each.text).join(', ')})`,
) {
  return build(text, parts, (results) => {
    const lists = parts.map((each) => each.rows(results)).filter((list) => list.length > 0);
    return lists.length >= least ? tile(lists) : [];
  });
}

const onDays = (a: Case, least: number) =>
  build(
    `${a.text} ON AT LEAST ${least} DAYS`,
    [a],
    (results) => {
      const rows = a.rows(results);
      return new Set(rows.map(dayOf).filter((day) => day !== undefined)).size >= least ? rows : [];
    },
    a.single,
  );

type Relation = [words: string, holds: (later: number) => boolean];
const RELATIONS: Relation[] = [
  ['AFTER', (later) => later > 0],
  ['before', (later) => later < 0],
  ...[
    [0, 0],
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 5],
    [1, 30_000],
  ].flatMap(([from = 0, to = 0]): Relation[] => {
    const words = `WITHIN ${from > 0 ? `${from} TO ` : ''}${to} DAYS`;
    const inside = (days: number) => from <= days && days <= to;
    return [
      [`${words} OF`, (later) => inside(Math.abs(later))],
      [`${words} AFTER`, inside],
      [`${words} BEFORE`, (later) => inside(-later)],
    ];
  }),
];

function relate(a: Case, negated: boolean, [words, holds]: Relation, b: Case | string) {
  const fixed = typeof b === 'string';
  const text = `${a.text} ${negated ? 'NOT ' : ''}${words} ${fixed ? `"${b}"` : `(${b.text})`}`;
  const rows = (results: Result[]) => {
    const others = fixed
      ? [{ row: [], day: numberOf(b) }]
      : b.rows(results).map((row) => ({ row, day: dayOf(row) }));
    return a.rows(results).flatMap((row) => {
      const day = dayOf(row);
      if (day === undefined) return [];
      const [partner] = others
        .filter(
          (other) => other.day !== undefined && other.row[0] !== row[0] && holds(day - other.day),
        )
        .sort((x, y) => Math.abs(x.day! - day) - Math.abs(y.day! - day) || x.day! - y.day!);
      if (negated) return partner ? [] : [row];
      return partner ? [[...row, ...partner.row]] : [];
    });
  };
  return build(text, fixed ? [a] : [a, b], rows, a.single && (negated || fixed));
}

const apply = <Parts extends unknown[]>(
  make: (...parts: Parts) => Case,
  ...parts: { [K in keyof Parts]: fc.Arbitrary<Parts[K]> }
) => fc.tuple<Parts>(...parts).map((values) => make(...values));

const small = fc.integer({ min: 1, max: 3 });
const { any } = fc.letrec<{ dated: Case; any: Case; timed: Case }>((tie) => ({
  timed: fc.oneof(
    {
      weight: 4,
      arbitrary: apply(
        relate,
        tie('dated'),
        fc.boolean(),
        fc.constantFrom(...RELATIONS),
        tie('dated'),
      ),
    },
    {
      weight: 1,
      arbitrary: apply(
        relate,
        tie('dated'),
        fc.boolean(),
        fc.constantFrom(...RELATIONS),
        fc.constant('2020-02-29'),
      ),
    },
    { weight: 1, arbitrary: apply(onDays, tie('dated'), small) },
  ),
  dated: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'time' },
    {
      weight: 5,
      arbitrary: fc.constantFrom(
        ...['A', 'B', 'AFTER', 'T'].map(feature),
        above(feature('T'), 1),
        above(feature('T'), 2),
      ),
    },
    { weight: 2, arbitrary: tie('timed') },
    { weight: 2, arbitrary: apply(or, tie('dated'), tie('dated')) },
    { weight: 1, arbitrary: apply(not, tie('dated'), tie('any')) },
    {
      weight: 2,
      arbitrary: tie('timed').map((each) => (each.single ? above(named(each), 1) : named(each))),
    },
  ),
  any: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'time' },
    tie('timed'),
    tie('dated'),
    apply(
      (least: number, parts: Case[]) => atLeast(least, parts),
      small,
      fc.array(tie('any'), { minLength: 1, maxLength: 4 }),
    ),
    apply(
      (a: Case, b: Case) => named(atLeast(2, [a, b], `${a.text} AND ${b.text}`)),
      tie('any'),
      tie('dated'),
    ),
  ),
}));

export const anyCase = any;

export const sourceOf = ({ text, defines }: Case) =>
  [...new Set(defines), `define result: where ${text};`].join('\n');
