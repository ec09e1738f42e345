import { expect, test } from 'vitest';
import {
  defining,
  findings,
  findingsIn,
  messagesIn,
  NAMES,
  running,
} from '../../test/language/harness.ts';
import { clauseText } from '../plan/clause-text.ts';
import { compile } from '../plan/compile.ts';

const jobOf = (...names: string[]) => ({ features: names.map((name) => ({ name, results: 1 })) });

test.each<[string, string, string, ...string[]]>([
  ['hasRigor', 'error unknown-feature', 'hasRigor', 'hasRigors'],
  ['hasrigors AND A', 'error unknown-feature', 'hasrigors', 'hasRigors AND A'],
  ['Ecgo.value > 1', 'error unknown-feature', 'Ecgo', 'Ecog.value > 1'],
  ['Sepsis > 1', 'error unknown-feature', 'Sepsis'],
  ['T.race == white', 'error unknown-feature', 'white', 'T.race == "white"'],
  ['AORT.value > 1', 'error unknown-feature', 'AORT', 'A OR T.value > 1'],
  [
    'hasRigorsANDhasDyspnea',
    'warning run-together-names',
    'hasRigorsANDhasDyspnea',
    '(hasRigors AND hasDyspnea)',
  ],
  ['C NOT AorB', 'warning run-together-names', 'AorB', 'C NOT (A OR B)'],
])('%s', (expression, ...finding) => {
  expect(findingsIn(expression)).toEqual([finding]);
});

test('a split name is one operand, and a known name is never split', () => {
  const read = (catalog: typeof NAMES) =>
    clauseText(compile(defining('C AND AORB'), { catalog }).defines[0]!.clause!);
  expect(read(NAMES)).toBe('C AND (A OR B)');
  expect(read(jobOf('A', 'B', 'C', 'AORB'))).toBe('C AND AORB');
});

test('a name that splits in two ways is an error', () => {
  expect(findingsIn('AORBORC', jobOf('A', 'C', 'AORB', 'BORC'))).toEqual([
    ['error ambiguous-name', 'AORBORC', '(A OR BORC)', '(AORB OR C)'],
  ]);
});

test('the message says where the name was looked for', () => {
  expect(messagesIn('hasRigor')).toEqual([
    'hasRigor is not defined, and the job has no results of that name. Did you mean hasRigors?',
  ]);
  expect(compile('termset Fever: ["a"]; define X: where Fever;').diagnostics[0]?.message).toBe(
    'Fever is a termset, not a feature. Use a define whose task looks for it.',
  );
});

test('a define is not offered as the fix for a name inside itself', () => {
  expect(findings('define hasFevers: where hasFever;')).toEqual([
    ['error unknown-feature', 'hasFever'],
  ]);
});

test('an error stops only its define and those that use it', () => {
  const source = 'define P: where Q; define Q: where Nobody; define R: where S; define S: where A;';
  expect(findings(source, { catalog: NAMES })).toEqual([['error unknown-feature', 'Nobody']]);
  expect(running(source, { catalog: NAMES })).toEqual(['R', 'S']);
});

test('a cycle is one error that names it', () => {
  const { diagnostics, defines } = compile(
    'define P: where Q; define Q: where R; define R: where P;',
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'A define cannot depend on itself: P → Q → R → P.',
  ]);
  expect(defines.filter(({ clause }) => clause)).toEqual([]);
});

test.each([
  ['T.v > 1', []],
  ['T OR U NOT A', []],
  ['T AND A', [['error field-of-joined-rows', 'D.v > 2']]],
])('a field of the define %s', (body, expected) => {
  expect(findings(`define D: where ${body}; define X: where D.v > 2;`, { catalog: NAMES })).toEqual(
    expected,
  );
});
