import { expect, test } from 'vitest';
import { atCursor, catalogOf, RESULTS } from '../../../test/language/harness.ts';
import { applyEdits } from '../../syntax/diagnostic.ts';
import { complete } from './complete.ts';

function completions(marked: string, options?: Parameters<typeof atCursor>[1]) {
  const { compilation, offset } = atCursor(marked, options);
  return complete(compilation, offset);
}

const labels = (...call: Parameters<typeof completions>) =>
  completions(...call).map(({ label }) => label);

const FEATURES = ['Temperature', 'Lesion', 'Pulse', 'hasRigors'];
const OPERANDS = [...FEATURES, 'AT LEAST n OF'];
const RELATIONS = [
  'WITHIN n DAYS OF',
  'WITHIN n DAYS AFTER',
  'WITHIN n DAYS BEFORE',
  'WITHIN m TO n DAYS AFTER',
  'AFTER',
  'BEFORE',
];
const LOGIC = ['AND', 'OR', 'NOT', ...RELATIONS, 'ON AT LEAST n DAYS'];
const MATH = ['>=', '>', '<=', '<', '==', '!=', '+', '-', '*', '/', '%', '^'];
const LESION_FIELDS = ['x', 'y', 'solid', 'units', 'z'];
const TASKS = [
  'ProviderAssertion',
  'TermFinder',
  'ValueExtraction',
  'MeasurementFinder',
  'TermProximityTask',
];
const TERMS = 'termset Fever: ["f"]; documentset Notes: C.all(); ';

test.each([
  ['define X: where |', OPERANDS],
  ['define X: where Te|;', OPERANDS],
  ['define X: where Pulse AND (|);', OPERANDS],
  [
    'define X: where Pulse NOT |\ndefine Y: where Pulse;',
    ['Y', ...FEATURES, ...RELATIONS, 'AT LEAST n OF'],
  ],
  ['define X: where | ; define Y: where X; define Z: where Y;', OPERANDS],
  ['define X: where Pulse |', LOGIC],
  ['define X: where (Pulse.value > 1) a|', LOGIC],
  ['define X: where Pulse.value |', MATH],
  ['define X: where (Pulse.value - 1) |', MATH],
  ['define X: where Lesion.x > 2 * |', ['Lesion']],
  ['define X: where Lesion.|', LESION_FIELDS],
  ['define X: where Lesion.u|n > 1;', LESION_FIELDS],
  ['define X: where Lesion.|\ndefine Y: where Pulse;', LESION_FIELDS],
  ['define D: where Pulse OR hasRigors; define X: where D.|', ['value', 'term']],
  ['define D: where Pulse AND hasRigors; define X: where D.|', []],
  ['define X: where Nobody.|', []],
  ['define X: where Lesion.units == |', ['"mm"', '"cm"']],
  ['define X: where Lesion.units != "|";', ['"mm"', '"cm"']],
  ['define X: where Lesion.solid == |', ['true', 'false']],
  ['define X: where Lesion.x > 1|', []],
  ['define X: where Lesion.x > 1.|', []],
  ['define X: where Pulse // a |', []],
  ['define X: where /* | */ Pulse;', []],
  ['description "a |";', []],
  ['define X: C.T({cql: """ | """});', []],
  ['context |', ['Patient', 'Document']],
  ['context Doc|;', ['Patient', 'Document']],
  ['define |', ['final']],
  ['define final |', []],
  ['define X: |', ['where', ...TASKS.map((task) => `Clarity.${task}`), 'Tuple']],
  ['define X: Clarity.|', TASKS],
  [`${TERMS}define X: C.T({termset: [|]});`, ['Fever']],
  [`${TERMS}define X: C.T({termset: [Fever], documentset: [N|`, ['Notes']],
  [`${TERMS}define X: C.T({termset: [Fever], |});`, ['documentset', 'cohort']],
  ['define X: Tuple {"a": Pulse.|} where Pulse;', ['value']],
  ['define X: Tuple {"a": 1} |', ['where']],
])('%j', (marked, expected) => expect(labels(marked)).toEqual(expected));

test.each(['|', 'def|', 'limit 5; |', 'define X: where ;\n|', 'debug;\n// note\ncon|\ndebug;'])(
  '%j offers statements',
  (marked) => {
    expect(labels(marked)).toEqual(expect.arrayContaining(['define', 'context', 'termset']));
    expect(labels(marked)).not.toContain('Pulse');
  },
);

test.each([
  ['Tem|pr > 1;', 'Temperature', 'Temperature > 1;', 'Temperature'],
  ['Lesion.|;', 'units', 'Lesion.units;', 'units'],
  ['Lesion.units == m|;', '"mm"', 'Lesion.units == "mm";', 'mm'],
  ['Lesion.units == "c|";', '"cm"', 'Lesion.units == "cm";', '"cm'],
  ["Lesion.units == 'c| AND Pulse;", '"cm"', 'Lesion.units == "cm" AND Pulse;', "'cm"],
])('%j takes %s', (typed, label, result, filter) => {
  const marked = `define X: where ${typed}`;
  const chosen = completions(marked).find((each) => each.label === label)!;
  expect(applyEdits(marked.replace('|', ''), [chosen])).toBe(`define X: where ${result}`);
  expect(chosen.filter).toBe(filter);
});

test('a field comes with its type and how often it is filled', () => {
  const details = (exact: boolean) =>
    completions('define X: where Lesion.|', { catalog: catalogOf(RESULTS, exact) }).map(
      ({ detail }) => detail,
    );
  expect(details(true)).toEqual([
    'number, 100% filled',
    'number or text, 67% filled',
    'true/false, 33% filled',
    'text, 100% filled',
    'empty',
  ]);
  expect(details(false)[0]).toBe('number, about 100% filled');
});

test('names that NLPQL cannot write are left out', () => {
  const catalog = catalogOf({ 'two words': [{}], F: [{ 'a b': 1, 'a.b': 1, '1st': 1 }] });
  expect(labels('define X: where |', { catalog })).toEqual(['F', 'AT LEAST n OF']);
  expect(labels('define X: where F.|', { catalog })).toEqual(['1st']);
});

test('with no job, the fields are those that the file compares', () => {
  expect(labels('define L: C.T({}); define D: where L.size > 1; define X: where L.|', {})).toEqual([
    'value',
    'size',
  ]);
});

test('every statement snippet is sound once it is filled in', () => {
  for (const { text } of completions('|')) {
    const filled = text.replace(/\$\{\d[:|]([^,}]*)[^}]*\}/g, '$1').replace('$0', 'Pulse');
    expect(atCursor(filled).compilation.file.diagnostics).toEqual([]);
  }
});
