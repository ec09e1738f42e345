import { describe, expect, it } from 'vitest';
import { compile } from '../plan/compile.ts';
import { blocksOf, fillTuple, resultDocument, tupleFeatures } from './index.ts';
import type { Heading } from './index.ts';

const temperature = {
  _id: { $oid: '5c2eb55831ab5b05db35097b' },
  job_id: 7,
  owner: 'claritynlp',
  nlpql_feature: 'Temperature',
  pipeline_type: 'ValueExtractor',
  phenotype_final: false,
  subject: '19054',
  report_id: '797769',
  report_date: '2020-01-01T00:00:00Z',
  sentence: 'Temp 104 today.',
  text: 'Temp',
  start: 0,
  end: 8,
  value: 104,
  units: '',
  dimension_Y: null,
};
const dyspnea = {
  _id: 'd1',
  nlpql_feature: 'hasDyspnea',
  pipeline_type: 'ProviderAssertion',
  subject: ['19054'],
  report_id: ['986582'],
  report_date: '2020-01-01T00:00:00Z',
  sentence: 'Reports dyspnea.',
  term: 'dyspnea',
  start: 8,
  end: 15,
  dimension_Y: null,
};
const row = [
  { feature: 'hasFever', result: temperature },
  { feature: 'hasDyspnea', result: dyspnea },
];
const heading: Heading = {
  id: 'new',
  job: 7,
  date: { $date: '2024-05-01T00:00:00.000Z' },
  name: 'sick',
  final: false,
  math: false,
  text: 'hasFever AND hasDyspnea',
  context: 'patient',
  group: '19054',
};
const common = {
  _id: 'new',
  job_id: 7,
  phenotype_id: null,
  owner: 'nlpql-workbench',
  job_date: heading.date,
  nlpql_feature: 'sick',
  raw_definition_text: 'hasFever AND hasDyspnea',
  context_type: 'subject',
  pipeline_type: 'EvalLogicExpr',
  subject: '19054',
  units: null,
  dimension_Y: null,
  result_display: {
    date: '2020-01-01T00:00:00Z',
    result_content: 'Temp 104 today.\nReports dyspnea.',
    sentence: '',
    highlights: ['Temp', 'dyspnea'],
    start: [0, 8],
    end: [8, 15],
  },
};
const documentOf = (results: Record<string, unknown>[], changes: Partial<Heading> = {}) =>
  resultDocument(
    results.map((result) => ({ feature: 'F', result })),
    { ...heading, ...changes },
  );

describe('resultDocument', () => {
  it('gathers lists and a history for a define that is not final', () => {
    expect(resultDocument(row, heading)).toEqual({
      ...common,
      phenotype_final: false,
      report_id: ['797769', '986582'],
      report_date: ['2020-01-01T00:00:00Z', '2020-01-01T00:00:00Z'],
      sentence: ['Temp 104 today.', 'Reports dyspnea.'],
      text: ['Temp'],
      term: ['dyspnea'],
      start: [0, 8],
      end: [8, 15],
      value: [104],
      history: [
        ['5c2eb55831ab5b05db35097b', 'ValueExtractor', 'hasFever', 104, '19054', '797769'],
        ['d1', 'ProviderAssertion', 'hasDyspnea', 'dyspnea', '19054', '986582'],
      ],
    });
  });

  it('spreads lists and names the sources for a final define', () => {
    expect(resultDocument(row, { ...heading, final: true })).toEqual({
      ...common,
      phenotype_final: true,
      report_id_1: '797769',
      report_id_2: '986582',
      report_date_1: '2020-01-01T00:00:00Z',
      report_date_2: '2020-01-01T00:00:00Z',
      sentence_1: 'Temp 104 today.',
      sentence_2: 'Reports dyspnea.',
      text: 'Temp',
      term: 'dyspnea',
      start_1: 0,
      start_2: 8,
      end_1: 8,
      end_2: 15,
      value: 104,
      _ids_1: '5c2eb55831ab5b05db35097b',
      _ids_2: 'd1',
      nlpql_features_1: 'hasFever',
      nlpql_features_2: 'hasDyspnea',
    });
  });

  it('keeps report_id single in Document context, and marks math', () => {
    const changes = { context: 'document', group: '797769', math: true } as const;
    expect(documentOf([temperature], changes)).toMatchObject({
      context_type: 'report_id',
      report_id: '797769',
      subject: ['19054'],
      pipeline_type: 'EvalMathExpr',
      result_display: { sentence: 'Temp 104 today.' },
    });
  });

  it.each([
    [[''], null],
    [[[]], null],
    [[null, null], null],
    [[0], [0]],
    [[false], [false]],
    [
      [null, 8],
      [null, 8],
    ],
    [
      [['a', ['b']], 'c'],
      ['a', 'b', 'c'],
    ],
  ])('gathers %j as %j', (values, gathered) => {
    expect(documentOf(values.map((x) => ({ x }))).x).toEqual(gathered);
  });

  it("gives a measurement's three dimensions as its data", () => {
    const lesion = { _id: 1, pipeline_type: 'MeasurementFinder', dimension_X: 9, dimension_Y: [4] };
    expect(documentOf([lesion]).history).toEqual([
      ['1', 'MeasurementFinder', 'F', [9, 4, null], null, null],
    ]);
  });

  it('loses no value of a source that is itself final', () => {
    const final = { _id: 'f', x_1: 'a', x_2: null, _ids_4: 'old', nlpql_features_4: 'old' };
    const document = documentOf([{ x: 'b' }, final, { x: 'c' }], { final: true });
    expect(document).toMatchObject({ x_1: 'a', x_2: 'b', x_3: 'c', _ids_2: 'f' });
    expect(document).not.toHaveProperty('_ids_4');
  });

  it('takes __proto__ for a field like any other', () => {
    const document = documentOf([JSON.parse('{"__proto__": "p", "constructor": "c"}')]);
    expect(Object.entries(document)).toContainEqual(['__proto__', ['p']]);
    expect(document.constructor).toEqual(['c']);
  });
});

const blocks = (source: string) => blocksOf(compile(source, { assumeFeatures: true }));

describe('blocksOf', () => {
  it("follows the file's order, with undefined features before their first user", () => {
    const found = blocks(`
      define final late: where early OR B;
      define T: Clarity.Task({});
      define broken: where T.value = 1;
      define early: where T.value > 1 NOT A;`);
    expect(found.map(({ name, final, stored }) => [name, final, stored])).toEqual([
      ['A', false, true],
      ['B', false, true],
      ['late', true, false],
      ['T', false, true],
      ['early', false, false],
    ]);
  });

  it('keeps the statements of one name apart', () => {
    const found = blocks(`
      define X: Clarity.Task({});
      define X: where T.value >
        1;
      define X: Clarity.Task({});
      define X: where A OR B;`);
    expect(found.at(-1)).toMatchObject({
      stored: true,
      derivations: [
        { text: 'T.value > 1', math: true, clause: { kind: 'leaf', name: 'T' } },
        { text: 'A OR B', math: false, clause: { operands: [{ name: 'A' }, { name: 'B' }] } },
      ],
    });
  });
});

describe('fillTuple', () => {
  const result = { value: [101.5], unit: 'say "F"', n: { $numberLong: '5' }, inner: { a: 1 } };

  it.each([
    ['{"code": "23-4", n: -2, value: T.value}', '{"code": "23-4", "n": -2, "value": 101.5}', ['T']],
    ['{a: [T.unit, {b: T.n}]}', '{"a": ["say \\"F\\"", {"b": 5}]}', ['T']],
    ['{a: T.value + " x " + U.y + "!"}', '{"a": "101.5 x !"}', ['T', 'U']],
    ['{a: T.inner.a, b: true}', '{"a": 1, "b": true}', ['T']],
    ['{a: T.none, b: U.x, c: T.constructor}', '{"a": null, "b": null, "c": null}', ['T', 'U']],
  ])('fills %s', (written, filled, features) => {
    const tuple = blocks(`define X: Tuple ${written} where T;`).at(-1)?.derivations[0]?.tuple;
    if (!tuple) throw new Error('No tuple');
    expect(fillTuple(tuple, (name) => (name === 'T' ? result : undefined))).toBe(`Tuple ${filled}`);
    expect(tupleFeatures(tuple)).toEqual(features);
  });
});
