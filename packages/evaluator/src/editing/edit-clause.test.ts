import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { catalogOf } from '../../test/language/harness.ts';
import { clausesOf } from '../plan/clause.ts';
import { compile } from '../plan/compile.ts';
import { PLAIN_ACTIONS, type ClauseAction } from './actions.ts';
import { featureChoices, fieldChoices } from './choices.ts';
import { criterionOf, type Criterion, type FieldTest } from './criterion.ts';
import { addDefine, DOES_NOT_APPLY, editClause, plainActionsAt } from './edit-clause.ts';

const plain = [{ term: 'a' }];
const catalog = catalogOf({
  ...Object.fromEntries(['A', 'B', 'C', 'D', 'X', 'not a name'].map((name) => [name, plain])),
  T: [{ value: 101, code: '042', negation: 'Affirmed', solid: true, job_id: 1, empty: null }],
});
const compiled = (source: string) => compile(source, { catalog });
const X = { feature: 'X', tests: [] };
const value = (operator: FieldTest['operator'], number: number) => ({
  field: 'value',
  operator,
  value: number,
});
const T = (...tests: FieldTest[]) => ({ feature: 'T', tests });
const TWO_DAYS = { negated: false, direction: 'OF', to: 2 } as const;

/** Does the action to the clause between « and ». */
function edit(marked: string, action: ClauseAction | ClauseAction['kind']) {
  const at = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const whole = (typeof action === 'string' ? { kind: action } : action) as ClauseAction;
  const outcome = editClause(compiled(marked.replace(/[«»]/g, '')), at, whole);
  return 'source' in outcome ? outcome.source : outcome.refusal;
}
const defining = (expression: string) => `define R: where ${expression};`;

test.each<[string, ClauseAction | ClauseAction['kind'], string]>([
  ['«A»', { kind: 'add', criterion: X }, 'A AND X'],
  ['«A or B»', { kind: 'add', criterion: X }, 'A or B OR X'],
  ['«A OR B»', { kind: 'add', join: 'AND', criterion: X }, '(A OR B) AND X'],
  ['«A» AND B', { kind: 'add', join: 'OR', criterion: X }, '(A OR X) AND B'],
  ['«A AND B»', { kind: 'add', join: 'NOT', criterion: X }, '(A AND B) NOT X'],
  ['«A NOT B»', { kind: 'add', criterion: X }, '(A AND X) NOT B'],
  ['«AT LEAST 2 OF (A, B)»', { kind: 'add', criterion: X }, 'AT LEAST 2 OF (A, B, X)'],
  [
    '«A»',
    { kind: 'add', criterion: T(value('>', -1.5), value('<', 9)) },
    'A AND (T.value > -1.5 AND T.value < 9)',
  ],
  [
    '((A)) AND (B AND «C»)',
    { kind: 'change', criterion: T({ field: 'code', operator: '==', value: 'a"b' }) },
    String.raw`((A)) AND (B AND T.code == "a\"b")`,
  ],
  ['«A AND B AND C»', { kind: 'join', join: 'OR' }, 'A OR B OR C'],
  ['A OR «B AND C»', { kind: 'join', join: 'OR' }, 'A OR B OR C'],
  ['«A OR B»', { kind: 'join', join: 'AND' }, 'A AND B'],
  ['D AND («A OR B OR C»)', { kind: 'join', join: 2 }, 'D AND AT LEAST 2 OF (A, B, C)'],
  ['D AND «at least 2 of (A, B)»', { kind: 'join', join: 'OR' }, 'D AND (A OR B)'],
  ['«AT LEAST 2 OF (A, B)»', { kind: 'join', join: 'AND' }, 'A AND B'],
  ['A AND «B»', 'exclude', 'A NOT B'],
  ['A AND «B» AND C', 'exclude', '(A AND C) NOT B'],
  ['(A OR B OR «C») NOT D', 'exclude', '(A OR B) NOT C NOT D'],
  ['(A AND B) NOT «C»', 'include', 'A AND B AND C'],
  ['A AND «B» AND C', 'groupWithNext', 'A AND (B OR C)'],
  ['A AND («B OR C»)', 'ungroup', 'A AND B AND C'],
  ['A and («B OR C»)', 'moveUp', '(B OR C) and A'],
  ['«T.value > 1 AND T.value < 5» AND A', 'moveDown', 'A AND (T.value > 1 AND T.value < 5)'],
  ['A AND «B» AND (C OR D)', 'moveIntoNext', 'A AND (B OR C OR D)'],
  ['(A OR B) AND «C»', 'moveIntoPrevious', 'A OR B OR C'],
  ['A AND («B» OR C OR D)', 'moveOut', 'A AND B AND (C OR D)'],
  ['«A OR B»', { kind: 'window', window: TWO_DAYS, anchor: X }, '(A OR B) WITHIN 2 DAYS OF X'],
  [
    '«A» AND (B OR C)',
    { kind: 'window', window: TWO_DAYS, anchor: { neighbour: { start: 23, end: 29 } } },
    'A WITHIN 2 DAYS OF (B OR C)',
  ],
  [
    '«A»',
    {
      kind: 'window',
      window: { negated: true, direction: 'AFTER' },
      anchor: { day: '2020-01-31' },
    },
    'A NOT AFTER "2020-01-31"',
  ],
  [
    '«A AFTER B»',
    { kind: 'window', window: { negated: false, direction: 'BEFORE', from: 1, to: 9 } },
    'A WITHIN 1 TO 9 DAYS BEFORE B',
  ],
  ['A AFTER «B»', { kind: 'add', join: 'OR', criterion: X }, 'A AFTER (B OR X)'],
  ['«A WITHIN 2 DAYS OF B»', 'removeWindow', 'A AND B'],
  ['«A NOT AFTER A»', 'removeWindow', 'A'],
  ['«A» AND B', { kind: 'days', count: 2 }, 'A ON AT LEAST 2 DAYS AND B'],
  ['«A ON AT LEAST 2 DAYS»', { kind: 'days', count: 3 }, 'A ON AT LEAST 3 DAYS'],
  ['«(A OR B) ON AT LEAST 2 DAYS»', 'removeDays', 'A OR B'],
  ['«A» AND B AND C', 'remove', 'B AND C'],
  ['A AND («B» OR C)', 'remove', 'A AND C'],
  ['AT LEAST 3 OF (A, «B», C)', 'remove', 'AT LEAST 2 OF (A, C)'],
  ['A AFTER «B»', 'remove', 'A'],
])('%s, %j', (before, action, after) => {
  expect(edit(defining(before), action)).toBe(defining(after));
});

describe('comments and layout', () => {
  const lines = (...each: string[]) => ['define R:', ...each, ''].join('\r\n');
  const [first, second, third] = [
    '  where A // a',
    '    // about b\r\n    AND B // b',
    '    AND C; // c',
  ];
  const whole = lines(first, second, third);
  const at = (name: string) => whole.replace(new RegExp(`\\b${name}\\b`), `«${name}»`);

  test('a new criterion gets a line like the others', () => {
    expect(edit(whole.replace('A', '«A').replace('C', 'C»'), { kind: 'add', criterion: X })).toBe(
      lines(first, second, '    AND C // c', '    AND X;'),
    );
    expect(edit(lines('  where «A AND', '    B»;'), { kind: 'add', criterion: X })).toBe(
      lines('  where A AND', '    B AND', '    X;'),
    );
  });

  test('a moved criterion takes its comments along', () => {
    expect(edit(at('B'), 'moveDown')).toBe(
      lines(first, '    AND C // c', '    // about b', '    AND B; // b'),
    );
  });

  test('a removed criterion takes its line, and leaves its comments', () => {
    expect(edit(at('B'), 'remove')).toBe(lines(first, '    // about b', '    // b', third));
    expect(edit(lines('  where A', '    AND «B»', '    AND C;'), 'remove')).toBe(
      lines('  where A', '    AND C;'),
    );
  });
});

test.each<[string, ClauseAction | ClauseAction['kind'], string, string]>([
  [
    '«T.value > 104»',
    { kind: 'add', join: 'NOT', criterion: T(value('<', 96)) },
    'T.value < 96',
    'T.value > 104 NOT hasTUnder96',
  ],
  [
    '«A» AND T.value > 104 AND T.value < 96',
    'remove',
    'T.value < 96',
    'T.value > 104 AND hasTUnder96',
  ],
])(
  'two criteria on one feature never become a test of one result: %s',
  (before, action, body, after) => {
    expect(edit(defining(before), action)).toBe(
      `define hasTUnder96: where ${body};\n${defining(after)}`,
    );
  },
);

test('a few words become a termset and a task', () => {
  const criterion: Criterion = {
    terms: ['chest pain', 'angina'],
    task: 'ProviderAssertion',
    tests: [],
  };
  const head = 'include ClarityCore version "1.0" called C;\ntermset ChestPainTerms: ["x"];\n\n';
  expect(edit(`${head}// Why.\n${defining('«A»')}`, { kind: 'add', criterion })).toBe(
    `${head}termset ChestPainTerms2: [\n  "chest pain",\n  "angina"\n];\n\ndefine hasChestPain:\n  C.ProviderAssertion({\n    termset: [ChestPainTerms2]\n  });\n\n// Why.\n${defining('A AND hasChestPain')}`,
  );
});

test.each<[string, ClauseAction | ClauseAction['kind'], string]>([
  ['«A»', 'remove', DOES_NOT_APPLY],
  ['«A» NOT B', 'remove', DOES_NOT_APPLY],
  ['«A AND B»', { kind: 'days', count: 2 }, 'no single day'],
  ['«A»', { kind: 'add', criterion: { feature: 'R', tests: [] } }, 'R'],
])('%s refuses %j', (before, action, refusal) => {
  expect(edit(defining(before), action)).toContain(refusal);
  expect(edit(defining(before), action)).not.toContain('define R');
});

test('a new define goes to the end, under a name that is free', () => {
  expect(addDefine(compiled('// Mine'), 'cases', T(value('>=', 100.4)))).toEqual({
    source: '// Mine\n\ndefine final cases:\n  where T.value >= 100.4;\n',
  });
  for (const name of ['A', 'two words', 'and'])
    expect(addDefine(compiled(''), name, X)).toHaveProperty('refusal');
});

test('the choices are those that compile, and a clause reads back as its criterion', () => {
  const source =
    'define P: where 5 < T.value AND T.solid == true; define Q: where P AND A; define S: where B;';
  const compilation = compiled(source);
  const clause = compilation.defines[0]!.clause!;
  expect(
    featureChoices(compilation, clause)
      .map(({ name }) => name)
      .join(''),
  ).toBe('ABCDSTX');
  expect(fieldChoices(compilation, 'P').map(({ name, holds }) => `${name} ${holds}`)).toEqual([
    'value number',
    'negation text',
    'code text',
    'solid boolean',
  ]);
  expect(fieldChoices(compilation, 'Q')).toEqual([]);
  expect(criterionOf(clause)).toEqual(
    T(value('>', 5), { field: 'solid', operator: '==', value: true }),
  );
});

test('any sequence of clicks leaves a file that compiles, with all its comments', () => {
  const tests = fc.array(
    fc.constantFrom(value('>', 100), value('<=', -2), {
      field: 'code',
      operator: '!=',
      value: '0"4',
    } as const),
    { maxLength: 2 },
  );
  const criterion = fc.oneof<fc.Arbitrary<Criterion>[]>(
    fc.record({ feature: fc.constantFrom('A', 'B', 'C'), tests: fc.constant([]) }),
    fc.record({ feature: fc.constant('T'), tests }),
    fc.record({ feature: fc.constantFrom('T', 'P'), tests }),
    fc.record({
      terms: fc.array(fc.constantFrom('chest pain', '5-FU', 'a "b"', 'боль'), {
        minLength: 1,
        maxLength: 2,
      }),
      task: fc.constantFrom('TermFinder', 'ValueExtraction'),
      tests,
    }),
  );
  const window = fc.constantFrom(TWO_DAYS, { negated: true, direction: 'AFTER' } as const);
  const action = fc.oneof<fc.Arbitrary<ClauseAction>[]>(
    ...[1, 2, 3, 4].map(() => fc.record({ kind: fc.constantFrom(...PLAIN_ACTIONS) })),
    ...[1, 2].map(() =>
      fc.record({
        kind: fc.constant('add'),
        join: fc.constantFrom(undefined, 'AND', 'OR', 'NOT'),
        criterion,
      }),
    ),
    fc.record({ kind: fc.constant('change'), criterion }),
    fc.record({ kind: fc.constant('join'), join: fc.constantFrom('AND', 'OR', 1, 2) }),
    fc.record({
      kind: fc.constant('window'),
      window,
      anchor: fc.oneof(criterion, fc.constantFrom(undefined, { day: '2020-01-31' })),
    }),
    fc.record({ kind: fc.constant('days'), count: fc.constantFrom(1, 2) }),
  );
  const start = fc.constantFrom(
    'A',
    '(A)and(B or(C))',
    'A // 1\n  AND (B /* 2 */ OR T.value /* 3 */ > 1) // 4\n  // 5\n  AND P\n  NOT D',
    '(\n  A OR // 1\n  (B OR T.value > 1) OR // 2\n  T.value < 0 // 3\n)',
    'at least 2 of ( // 1\n  A, // 2\n  B within /* 3 */ 1 day of C,\n  T.value>1 AND T.value<5 // 4\n)',
  );
  const commentsOf = (source: string) =>
    compiled(source)
      .file.tokens.flatMap(({ kind, text }) => (kind === 'comment' ? text : []))
      .sort();
  const done = new Set<string>();
  const clicks = fc.array(fc.tuple(fc.nat(), action), { maxLength: 25, size: 'max' });
  const property = fc.property(start, clicks, (expression, steps) => {
    const first = `define P: where T.value > 0;\n// 0\ndefine final R: where${/^\w/.test(expression) ? ' ' : ''}${expression}; // 9\n`;
    let source = first;
    for (const [pick, step] of steps) {
      const compilation = compiled(source);
      const own = compilation.defines.find(({ name }) => name === 'R')!;
      const clauses = clausesOf([own.clause!]).filter(
        ({ start: at }) => at > own.statements[0]!.start,
      );
      const offers = (clause: (typeof clauses)[number]) =>
        plainActionsAt(compilation, clause)!.some((kind) => kind === step.kind);
      const fitting = clauses.filter(offers);
      const clause = fitting[pick % fitting.length] ?? clauses[pick % clauses.length]!;
      const outcome = editClause(compilation, clause, step);
      if ('refusal' in outcome) {
        // Nothing else may stop a click: a refusal must not hide a wrong edit.
        const isOdd =
          step.kind === 'join' && clause.kind === 'atLeast' && clause.operands.length === 1;
        if (!isOdd)
          expect(
            outcome.refusal,
            `${JSON.stringify(step)} at ${clause.start}-${clause.end} of ${source}`,
          ).toMatch(fitting.length > 0 ? /no single day/ : /no single day|cannot be done/);
        continue;
      }
      source = outcome.source;
      done.add(step.kind);
      expect(compiled(source).diagnostics.filter(({ severity }) => severity === 'error')).toEqual(
        [],
      );
      expect(commentsOf(source)).toEqual(commentsOf(first));
    }
  });
  fc.assert(property, fuzz({ numRuns: 60 }));
  expect(done.size).toBe(PLAIN_ACTIONS.length + 5);
});
