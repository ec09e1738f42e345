/** Stored values, each listed with what the language says it means. Nothing here is computed. */
import fc from 'fast-check';

export interface Cell {
  readonly stored: unknown;
  readonly number?: number;
  readonly text?: string;
  readonly boolean?: boolean;
  readonly empty?: true;
}

const numbers = [0, 1, 2, 3, -1, -8, 0.5, 0.1, 0.2, 2.5, 100.4, 1e308].map((number) => ({
  stored: number,
  number,
}));

export const CELLS: readonly Cell[] = [
  ...numbers,
  ...numbers,
  { stored: { $numberLong: '3' }, number: 3 },
  { stored: { $numberDouble: '2.0' }, number: 2 },
  { stored: { $numberDouble: '-0.0' }, number: 0 },
  { stored: { $numberDecimal: '100.4' }, number: 100.4 },
  { stored: { $numberDecimal: '1E+400' } },
  { stored: { $numberDouble: 'NaN' } },
  { stored: { $numberDouble: 'Infinity' } },
  ...Object.entries({ '2': 2, '02': 2, '+2.': 2, '2.50': 2.5, '.5': 0.5, '-1e0': -1 }).map(
    ([text, number]) => ({ stored: text, text, number }),
  ),
  { stored: [2], number: 2 },
  { stored: ['2.5'], text: '2.5', number: 2.5 },
  // One text, with its accents composed, decomposed, and in between.
  ...['\u1EC7.(\u00C5', 'e\u0323\u0302.(A\u030A', '\u00EA\u0323.(\u212B'].map((stored) => ({
    stored,
    text: '\u1EC7.(\u00C5',
  })),
  { stored: '\u00EA.(\u00C5', text: '\u00EA.(\u00C5' },
  ...[' 2', '2\n', 'NaN', 'Infinity', '0x2', '1e999', 'high', 'High', '$x'].map((text) => ({
    stored: text,
    text,
  })),
  { stored: ['high'], text: 'high' },
  { stored: true, boolean: true },
  { stored: false, boolean: false },
  { stored: [true], boolean: true },
  { stored: 'TRUE', text: 'TRUE', boolean: true },
  { stored: 'False', text: 'False', boolean: false },
  ...[[], [2, 2], [[2]], [null, 2], { x: 2 }, { $date: '2020-01-01T00:00:00Z' }].map((stored) => ({
    stored,
  })),
  ...[undefined, undefined, null, '', [null], ['']].map((stored) => ({
    stored,
    empty: true as const,
  })),
];

interface Id {
  readonly stored: unknown;
  readonly id?: string;
}

const IDS: readonly Id[] = [
  ...[
    7,
    '7',
    ['7'],
    [7, '7'],
    { $numberLong: '7' },
    { $numberDouble: '7.0' },
    { $numberDecimal: '7.0' },
  ].map((stored) => ({ stored, id: '7' })),
  ...['007', '007', '10', '10', 'a', 'a', 'a', '$a', '\u{1F600}', '\uFF21'].map((id) => ({
    stored: id,
    id,
  })),
  { stored: 10, id: '10' },
  { stored: { $numberDouble: '1234567' }, id: '1234567' },
  { stored: { $numberDouble: '1234568' }, id: '1234568' },
  { stored: 1.5, id: '1.5' },
  { stored: '1.5', id: '1.5' },
  { stored: { $numberLong: '9007199254740993' }, id: '9007199254740993' },
  { stored: { $oid: 'aaaaaaaaaaaaaaaaaaaaaaaa' }, id: 'aaaaaaaaaaaaaaaaaaaaaaaa' },
  ...[undefined, null, '', [], ['7', '10'], ['7', null], true, { a: 1 }].map((stored) => ({
    stored,
  })),
];

/** `m0` and `$d` would trouble a careless pipeline. */
export const FEATURES = ['A', 'B', 'm0', '$d'] as const;
export const FIELDS = ['value', 'y', '$z'] as const;

export interface Fact {
  readonly _id: string;
  readonly feature: string;
  readonly patient: Id;
  readonly document: Id;
  readonly cells: Readonly<Record<string, Cell>>;
}

const cell = fc.constantFrom(...CELLS);
const id = fc.constantFrom(...IDS);

export const facts: fc.Arbitrary<Fact[]> = fc.uniqueArray(
  fc.record({
    _id: fc.nat(2000).map(String),
    feature: fc.constantFrom(...FEATURES),
    patient: id,
    document: id,
    cells: fc.record({ value: cell, y: cell, $z: cell }),
  }),
  { selector: (fact) => fact._id, minLength: 40, maxLength: 120, size: 'max' },
);

/** The fact as a stored result. Its `_id` is a number or text, so that their order is as text. */
export function stored({ _id, feature, patient, document, cells }: Fact, job: string) {
  const fields = Object.entries(cells).map(([field, each]) => [field, each.stored]);
  return JSON.parse(
    JSON.stringify({
      _id: Number(_id) % 2 === 0 ? Number(_id) : _id,
      job_id: Number(_id) % 3 === 0 ? job : Number(job),
      nlpql_feature: feature,
      subject: patient.stored,
      report_id: document.stored,
      ...Object.fromEntries(fields),
    }),
  );
}
