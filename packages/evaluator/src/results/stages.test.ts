import { describe, expect, it } from 'vitest';
import { compile } from '../plan/compile.ts';
import { piecesText, type Piece } from '../syntax/print.ts';
import { asRun, stagesOf } from './stages.ts';

const target = { job: '12345', context: 'patient' } as const;
const words = (pieces?: readonly Piece[]) => pieces?.map(({ text }) => text);

function stages(expression: string, before = '') {
  const source = `${before}define result: where ${expression};`;
  const { file, defines } = compile(source, { assumeFeatures: true });
  const define = defines.at(-1)!;
  return { source, clause: define.clause, ...stagesOf(file, define.analyses[0]!, target) };
}

const FILLED = { $exists: true, $ne: null };
const has = (feature: string) => ({ $in: [feature, '$feature_set'] });

describe("the reference's examples", () => {
  it.each([
    ['Temperature.value >= 100.4', 'math'],
    ['(Meas.dimension_X > 5) AND (Meas.dimension_X < 20)', 'math'],
    ['(0 == Temperature.value % 20) OR (1 == Temperature.value % 20)', 'math'],
    ['hasRigors OR hasDyspnea', 'logic'],
    ['(hasShock OR hasDyspnea) AND (hasTachycardia OR hasNausea)', 'logic'],
    ['(hasFever AND hasNausea) NOT (hasRigors OR hasDyspnea)', 'logic'],
    ['(Temperature.value >= 100.4) AND (hasDyspnea OR hasTachycardia)', 'mixed'],
    ['(LesionMeasurement.dimension_X >= 10) OR (Temperature.value >= 100.4)', 'mixed'],
  ])('%s is %s', (expression, type) => {
    expect(stages(expression)).toMatchObject({ type, valid: true });
  });

  it('takes a math expression to its pipeline', () => {
    const { tokens, mnemonic, subexpressions } = stages('((Temperature.value) >= 100.4)');
    const [step] = subexpressions;
    expect(words(tokens)).toEqual(['(', '(', 'Temperature.value', ')', '>=', '100.4', ')']);
    expect(piecesText(mnemonic)).toBe('( Temperature.value GE 100.4 )');
    expect(piecesText(step!.minimal)).toBe('Temperature.value >= 100.4');
    expect(piecesText(step!.explicit!)).toBe('(nlpql_feature == Temperature) AND (value >= 100.4)');
    expect(words(step!.postfix)).toEqual([
      'nlpql_feature',
      'Temperature',
      '==',
      'value',
      '100.4',
      '>=',
      'and',
    ]);
    expect(step!.pipeline).toEqual([
      { $match: { job_id: 12345, nlpql_feature: FILLED, value: FILLED } },
      {
        $project: {
          value: {
            $and: [{ $eq: ['$nlpql_feature', 'Temperature'] }, { $gte: ['$value', 100.4] }],
          },
        },
      },
    ]);
  });

  it('takes a logic expression to its pipeline', () => {
    const [step] = stages('hasFever AND (hasDyspnea OR hasTachycardia)').subexpressions;
    const entry = {
      _id: '$_id',
      nlpql_feature: '$nlpql_feature',
      subject: '$subject',
      report_id: '$report_id',
    };
    expect(step!.pipeline).toEqual([
      { $match: { job_id: 12345, nlpql_feature: FILLED } },
      { $match: { nlpql_feature: { $in: ['hasFever', 'hasDyspnea', 'hasTachycardia'] } } },
      {
        $group: {
          _id: '$subject',
          ntuple: { $push: entry },
          feature_set: { $addToSet: '$nlpql_feature' },
        },
      },
      {
        $match: {
          $expr: { $and: [has('hasFever'), { $or: [has('hasDyspnea'), has('hasTachycardia')] }] },
        },
      },
    ]);
  });

  it('substitutes the math of a mixed expression', () => {
    const { substituted, subexpressions } = stages(
      'Temperature.value >= 100.4 AND (hasRigors OR hasNausea) AND (LesionMeasurement.dimension_X >= 15)',
    );
    expect(piecesText(substituted!)).toBe('(m0) AND (hasRigors OR hasNausea) AND (m1)');
    expect(subexpressions.map(({ name, text }) => [name, piecesText(text)])).toEqual([
      ['m0', 'Temperature.value >= 100.4'],
      ['m1', 'LesionMeasurement.dimension_X >= 15'],
      ['result', '(m0) AND (hasRigors OR hasNausea) AND (m1)'],
    ]);
  });

  it('finds an n-ary OR', () => {
    const [step] = stages('hasRigors OR hasDyspnea OR hasTachycardia OR hasNausea').subexpressions;
    expect(piecesText(step!.postfix)).toBe(
      'hasRigors hasDyspnea OR hasTachycardia OR hasNausea OR',
    );
    expect(piecesText(step!.nary!)).toBe('hasRigors hasDyspnea hasTachycardia hasNausea OR4');
  });

  it('splits run-together names in the validity checks', () => {
    const tasks = 'define hasRigors: C.T({}); define hasDyspnea: C.T({});';
    const { folded, checked } = stages('hasRigorsANDhasDyspnea', tasks);
    expect([folded, checked].map(piecesText)).toEqual([
      'hasRigorsANDhasDyspnea',
      '( hasRigors AND hasDyspnea )',
    ]);
  });
});

it.each([
  ['T.v > 2 * (50 + .5)', '( T.v GT 101 )'],
  ['T.v > -2 ^ 2', '( T.v GT -4 )'],
  ['T.v > 2 ^ 3 ^ 2', '( T.v GT 512 )'],
  ['T.v > -7 % 4', '( T.v GT -3 )'],
  ['T.v - 1 - 2 > 0', '( ( ( T.v MINUS 1 ) MINUS 2 ) GT 0 )'],
])('folds %s', (expression, folded) => {
  expect(piecesText(stages(expression).folded)).toBe(folded);
});

it.each([
  ['L.x > 1 AND L.y > 1', ['x', 'y']],
  ['L.x > 1 OR L.y > 1', []],
  ['L.x > L.y OR L.y > 1', ['y']],
  ['L.x > 1 NOT L.y > 1', ['x']],
])('demands only the fields that %s always needs', (expression, fields) => {
  const [first] = stages(expression).subexpressions[0]!.pipeline!;
  expect(Object.keys(first!.$match!)).toEqual(['job_id', 'nlpql_feature', ...fields]);
});

it('passes over a substitute name that is in use', () => {
  const { substituted, clause } = stages('m0 AND T.v > 1');
  expect(piecesText(substituted!)).toBe('m0 AND (m1)');
  expect(asRun(clause!, target, '1').labels).toEqual([{ label: 'm1', leaf: 'T.v > 1' }]);
});

it('points each postfix operator at its subexpression', () => {
  const { source, subexpressions } = stages('A AND (B OR T.v > 1)');
  const places = subexpressions.at(-1)!.postfix.map(({ start, end }) => source.slice(start, end));
  expect(places).toEqual(['A', 'B', 'T.v > 1', 'B OR T.v > 1', 'A AND (B OR T.v > 1)']);
});

it('previews half-typed text, without a pipeline', () => {
  const { valid, subexpressions } = stages('A AND (B OR');
  expect(valid).toBe(false);
  expect(piecesText(subexpressions[0]!.postfix)).toBe('A B ? OR AND');
  expect(subexpressions[0]!.pipeline).toBeUndefined();
});
