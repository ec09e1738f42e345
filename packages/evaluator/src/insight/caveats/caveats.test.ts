import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { catalogOf, groupsOf, tasksFor } from '../../../test/portability/jobs.ts';
import { compile } from '../../plan/compile.ts';
import { applyEdits } from '../../syntax/diagnostic.ts';
import type { StoredResult } from '../../values.ts';
import { narrowFeature } from '../narrow-uses.ts';
import { caveatsOf } from './caveats.ts';

const result = (nlpql_feature: string, fields: object) => ({
  nlpql_feature,
  subject: 1,
  ...fields,
});
const CATALOG = catalogOf([
  result('A', { temporality: 'Recent' }),
  result('A', { temporality: 'Historical' }),
  result('B', { negation: 'negated' }),
  result('B', {}),
  result('C', { negation: 'Affirmed' }),
  ...['EQUAL', 'LESS_THAN', 'GREATER_THAN'].map((condition) =>
    result('T', { value: 101, condition }),
  ),
]);

function editsOf(source: string) {
  const compilation = compile(source, { catalog: CATALOG });
  return caveatsOf(compilation, compilation.defines.at(-1)!)!.map(({ doubt, edits }) => [
    doubt?.kind,
    applyEdits(source, edits),
  ]);
}

test.for([
  ['A AND C', 'historical', 'A.temporality != "Historical" AND C'],
  ['C NOT B', 'negated', 'C NOT (B.nlpql_feature == "B" NOT B.negation == "negated")'],
  ['AORC', 'historical', '(A.temporality != "Historical" OR C)'],
  ['T.value >= 100.4', 'bound', 'T.value >= 100.4 NOT T.condition == "LESS_THAN"'],
  ['C NOT 96 > T.value', 'bound', 'C NOT (96 > T.value NOT T.condition == "GREATER_THAN")'],
  [
    'T.value < 96 OR T.value > 100',
    'bound',
    '(T.value < 96 OR T.value > 100) NOT T.condition == "GREATER_THAN" NOT T.condition == "LESS_THAN"',
  ],
  ['T AND C'],
  ['A.temporality == "Historical"'],
  ['A.temporality != "Historical"'],
])('%s', ([expression, kind, edited]) => {
  expect(editsOf(`define r: where ${expression};`)).toEqual(
    kind ? [[kind, `define r: where ${edited};`]] : [],
  );
});

test('a task gets a new define', () => {
  expect(editsOf(tasksFor(['A']))).toEqual([
    [
      'historical',
      `define A: Clarity.Task({});\n\ndefine ANotHistorical: where A.temporality != "Historical";\n`,
    ],
  ]);
});

test('it names the other defines that the edit changes', () => {
  const source =
    'define f: where A; define g: where f OR C; define h: where A; define r: where f AND C;';
  const compilation = compile(source, { catalog: CATALOG });
  expect(caveatsOf(compilation, compilation.defines.at(-1)!)).toMatchObject([
    { edited: ['f'], others: ['g'] },
  ]);
});

test('a feature is narrowed without joining two of its uses', () => {
  const source = 'define r: where T AND T.value > 5;';
  const compilation = compile(source, { catalog: CATALOG });
  const edit = narrowFeature(compilation, compilation.defines[0]!, 'T', 'T.condition == "EQUAL"');
  expect(applyEdits(source, edit!.edits)).toBe(
    'define hasTConditionOfEQUAL: where T.condition == "EQUAL";\ndefine r: where hasTConditionOfEQUAL AND (T.value > 5 AND T.condition == "EQUAL");',
  );
});

const results = fc.array(
  fc.record(
    {
      nlpql_feature: fc.constantFrom('A', 'B', 'T'),
      subject: fc.nat(5),
      value: fc.nat(4),
      report_date: fc.constantFrom('2020-01-01', '2020-01-02', '2020-01-05'),
      negation: fc.constantFrom('Affirmed', 'Negated', 'Possible'),
      temporality: fc.constantFrom('Recent', 'Historical', 'Hypothetical', ''),
      experiencer: fc.constantFrom('Patient', 'Other'),
    },
    { requiredKeys: ['nlpql_feature', 'subject', 'value', 'report_date', 'negation'] },
  ),
  { minLength: 20, maxLength: 30 },
);

function logic(names: string[], depth: number): fc.Arbitrary<string> {
  const operand = fc.constantFrom(...names, 'A', 'B', 'T', 'T.value > 1', 'T.value < 3', 'AORB');
  if (depth === 0) return operand;
  const inner = logic(names, depth - 1);
  const operator = fc.constantFrom('AND', 'OR', 'NOT');
  const dated = fc.constantFrom('A', 'B', 'T.value > 1', '(A OR T)');
  const relation = fc.constantFrom('WITHIN 1 DAY OF', 'AFTER', 'NOT AFTER');
  return fc.oneof(
    operand,
    fc.tuple(inner, operator, inner).map((parts) => `(${parts.join(' ')})`),
    fc.tuple(dated, relation, dated).map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(dated, inner, inner)
      .map((parts) => `AT LEAST 2 OF (${parts[0]} ON AT LEAST 2 DAYS, ${parts[1]}, ${parts[2]})`),
  );
}

const IS_DOUBTED: Record<string, (result: StoredResult) => boolean> = {
  negated: ({ negation }) => negation === 'Negated',
  possible: ({ negation }) => negation === 'Possible',
  relative: ({ experiencer }) => experiencer === 'Other',
  hypothetical: ({ temporality }) => temporality === 'Hypothetical',
  historical: ({ temporality }) => temporality === 'Historical',
};

test('each edit gives the patients that a job without those results would', () => {
  let checked = 0;
  const property = fc.property(
    logic([], 2),
    logic(['d', 'd'], 3),
    results,
    (inner, outer, drawn) => {
      const job = drawn.map((each, i) => ({ ...each, _id: `r${100 + i}` }));
      const source = `${tasksFor(['A', 'B', 'T'])}define d: where ${inner}; define r: where ${outer};`;
      const catalog = catalogOf(job);
      const before = compile(source, { catalog });
      for (const { doubt, edits } of caveatsOf(before, before.defines.at(-1)!)!) {
        const tests = doubt ? [IS_DOUBTED[doubt.kind]!] : Object.values(IS_DOUBTED);
        const kept = job.filter((each) => !tests.some((isDoubted) => isDoubted(each)));
        const after = compile(applyEdits(source, edits), { catalog });
        expect(new Set(groupsOf(after, job).get('r')!), after.file.source).toEqual(
          new Set(groupsOf(before, kept).get('r')!),
        );
        checked++;
      }
    },
  );
  fc.assert(property, fuzz({ numRuns: 80, seed: 15 }));
  expect(checked).toBeGreaterThan(80);
});
