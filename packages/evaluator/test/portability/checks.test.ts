import { describe, expect, test } from 'vitest';
import { compile } from '../../src/plan/compile.ts';
import { PORTABILITY_CHECKS } from '../../src/portability/checks/all-checks.ts';
import { portabilityDiagnostics } from '../../src/portability/index.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';
import { catalogOf, compileWithTasks, RESULTS, TASKS } from './jobs.ts';

const G = '1000000000000';

/** The text; then, if it draws the warning, what is marked; then, if it has a fix, what that leaves. */
type Case = [text: string, marked?: string, fixed?: string];

const moved = (name: string, body: string, rest: string) =>
  `define ${name}: where ${body};\ndefine r: where ${rest};`;
const JOINED = 'define j: where T AND W; ';
const FEVER = 'define f: where T.value > 100; ';

const CASES: Record<string, Case[]> = {
  'letter-case': [
    ['A And B', 'And', 'A AND B'],
    ['A nOT B', 'nOT', 'A NOT B'],
    ['A and B OR C'],
    ['define d: Where A;', 'Where', 'define d: where A;'],
    ['define d: WHERE A;'],
    ['DEFINE d: where A;', 'DEFINE', 'define d: where A;'],
    ['define Final d: where A;', 'Final', 'define final d: where A;'],
    ['Termset t: ["a"];', 'Termset', 'termset t: ["a"];'],
    ['Context Document;', 'Context', 'context Document;'],
    ['context document;', 'document', 'context Document;'],
    ['Context Patient;'],
    ['context Document; Context Patient;', 'Context', 'context Document; context Patient;'],
  ],
  'leading-zero': [['T.value > 007', '007', 'T.value > 7'], ['T.value > 0.5 OR T.value < 0']],
  exponent: [
    ['T.value > 1e2', '1e2', 'T.value > 100'],
    ['T.value > 1E-7', '1E-7', 'T.value > 1.0e-7'],
    ['T.value < 1e30', '1e30', 'T.value < 1.0e30'],
    ['T.value > 1.01e2'],
  ],
  'reserved-name': [
    [
      'define code: where A; define d: where code AND B;',
      'code',
      'define hasCode: where A; define d: where hasCode AND B;',
    ],
    [
      'define All: where T; define hasAll: Tuple {v: All.value} where All;',
      'All',
      'define hasAll2: where T; define hasAll: Tuple {v: hasAll2.value} where hasAll2;',
    ],
    ['define fièvre: where A;', 'fièvre', 'define fievre: where A;'],
    ['define source: Clarity.Task({});', 'source'],
    ['define final Patient: where A;', 'Patient'],
    ['M.source > 1', 'source'],
    ['define Code: where A; define patient: where Code;'],
  ],
  'operator-name': [
    [
      'define GT: where A; define d: where GT;',
      'GT',
      'define hasGT: where A; define d: where hasGT;',
    ],
    ['define MOD: Clarity.Task({}); define d: where MOD OR A;', 'MOD'],
    ['define GT: where A;'],
  ],
  'unreadable-name': [
    [
      'define orthopnea: where A; define d: where B OR orthopnea;',
      'orthopnea',
      'define hasOrthopnea: where A; define d: where B OR hasOrthopnea;',
    ],
    [
      'define notWell: where A; define d: where BORnotWell;',
      'notWell',
      'define isNotWell: where A; define d: where BORisNotWell;',
    ],
    ['define 5FU: Clarity.Task({}); define d: where 5FU;', '5FU'],
    ['define final Nothing: where A; define d: where Nothing;', 'Nothing'],
    ['M.order > 1', 'order'],
    ['define orthopnea: where A;'],
    ['define minor: where A; define d: where minor;'],
  ],
  'undefined-feature': [['AB OR A AND AB', 'AB'], ['A']],
  'define-order': [
    ['define d: where e;\ndefine e: where A;\n', 'e', 'define e: where A;\ndefine d: where e;\n'],
    [
      '// d\ndefine d: where f;\n\n// e\ndefine e: where A; // more\n\ndefine f: where e;\n\nlimit 1;',
      'f',
      '// e\ndefine e: where A; // more\n\ndefine f: where e;\n\n// d\ndefine d: where f;\n\nlimit 1;',
    ],
    ['define d: where late; define late: Clarity.Task({});'],
  ],
  'field-of-define': [
    [
      `${FEVER}define r: where f.value < 102;`,
      'f.value < 102',
      `${FEVER}define r: where T.value > 100 AND T.value < 102;`,
    ],
    [
      `${FEVER}define r: where T.value < 0 OR f.value < 102;`,
      'f.value < 102',
      FEVER +
        moved(
          'hasTOver100AndUnder102',
          'T.value > 100 AND T.value < 102',
          'T.value < 0 OR hasTOver100AndUnder102',
        ),
    ],
    [
      'define d: where T NOT T.value > 150; define r: where d.value > 5;',
      'd.value > 5',
      'define d: where T NOT T.value > 150; define hasTOver5: where T.value > 5;\n' +
        moved('hasTOver150', 'T.value > 150', 'hasTOver5 NOT hasTOver150'),
    ],
    [`${FEVER}define r: where f.value - 1 > 102;`, 'f.value - 1 > 102'],
    [`${FEVER}define r: where f.value < 99;`, 'f.value < 99'],
    ['define d: where T NOT A; define r: where A AND d.value > 5;', 'd.value > 5'],
    ['define T: where T.value > 5;'],
  ],
  plus: [
    ['T.value > 50 * 2 + 1', '50 * 2 + 1', 'T.value > 101'],
    ['A AND T.value > 1 + /* why */ 2', '1 + /* why */ 2', 'A AND T.value > 3 /* why */'],
    ['T.value + 1 > 102', 'T.value + 1'],
    ['T.value > 1.0e+2'],
  ],
  sign: [
    ['T.value > -5', '-5', 'T.value > 0 - 5'],
    ['(T.value > -5)', '-5', 'T.value > 0 - 5'],
    ['T.value > +5', '+5', 'T.value > 5'],
    ['T.value > -2 ^ 2 + 20', '-2 ^ 2', 'T.value > 16'],
    ['-L.x * 2 < L.z AND L.x > 2', '-L.x', '(0 - L.x) * 2 < L.z AND L.x > 2'],
    ['A AND T.value > -5', '-5', moved('hasMatchingT', 'T.value > 0 - 5', 'A AND hasMatchingT')],
    ['T.value > -5 AND T.value < 9', '-5'],
    ['T.value * -2 > 5', '-2'],
  ],
  minus: [
    ['T.value - (50 - 25) > 76', '50 - 25', 'T.value - 25 > 76'],
    ['(T.value - 5 > 10)', 'T.value - 5', 'T.value - 5 > 10'],
    ['T.value > (0 - 7) % 4', '0 - 7', 'T.value > 0 - 3'],
    ['A AND T.value > 9 - 1', '9 - 1', 'A AND T.value > 8'],
    [
      'A AND T.value - 1 > 99',
      'T.value - 1',
      moved('hasMatchingT', 'T.value - 1 > 99', 'A AND hasMatchingT'),
    ],
    ['(T.value - 32) * 5 / 9 > 38', 'T.value - 32'],
    ['T.value - 5 > 0 AND T.value < 10', 'T.value - 5'],
    ['T.value - 50 - 25 > 26'],
    ['(L.x - L.z) * 2 > 5'],
  ],
  remainder: [
    ['L.x * 3 % 4 == 1', 'L.x * 3 % 4', '(L.x * 3) % 4 == 1'],
    ['L.x / 2 % 4 % 3 == 1', 'L.x / 2 % 4', '(L.x / 2) % 4 % 3 == 1'],
    ['L.x % 4 * 3 == 3'],
  ],
  'math-after-not': [
    [
      'A NOT T.value >= 100.4',
      'T.value >= 100.4',
      moved('hasTAtLeast100_4', 'T.value >= 100.4', 'A NOT hasTAtLeast100_4'),
    ],
    [
      'T.value > 5 NOT(5 > L.x OR L.x > 9)',
      '5 > L.x OR L.x > 9',
      moved('hasLXUnder5OrOver9', '5 > L.x OR L.x > 9', 'T.value > 5 NOT hasLXUnder5OrOver9'),
    ],
    [
      `${FEVER}define r: where A NOT T.value > 100;`,
      'T.value > 100',
      `${FEVER}define r: where A NOT f;`,
    ],
    ['define T: where A NOT T.value > 5;', 'T.value > 5'],
    ['T.value > 5 NOT A'],
    ['T.value > 5 NOT T.value > 9'],
    ['A NOT (T.value > 5 AND B)'],
  ],
  'arithmetic-in-mixed': [
    [
      'A AND L.x * 2 > 5',
      'L.x * 2 > 5',
      moved('hasMatchingL', 'L.x * 2 > 5', 'A AND hasMatchingL'),
    ],
    [
      'L.x * 2 > 5 AND L.x < 9 AND A',
      'L.x * 2 > 5 AND L.x < 9',
      moved('hasMatchingL', 'L.x * 2 > 5 AND L.x < 9', 'hasMatchingL AND A'),
    ],
    ['A AND L.x > 2 * 5'],
    ['L.x * 2 > 5 AND L.x < 9'],
  ],
  'not-under-or': [
    ['A OR B NOT C', 'B NOT C', moved('BWithoutC', 'B NOT C', 'A OR BWithoutC')],
    [
      'A OR T AND (B NOT C NOT W)',
      'B NOT C NOT W',
      moved('partOfR', 'B NOT C NOT W', 'A OR T AND partOfR'),
    ],
    ['(A OR B NOT C) NOT T', 'B NOT C', moved('BWithoutC', 'B NOT C', '(A OR BWithoutC) NOT T')],
    ['A OR (T AND W) NOT C', '(T AND W) NOT C'],
    ['define T: where A; define T: where A OR T NOT C;', 'T NOT C'],
    ['T NOT (A OR B NOT C)'],
    ['(A OR B) NOT C'],
    ['A OR T.value > 5 NOT T.value > 9'],
  ],
  'joined-values': [
    [`${JOINED}define r: where j OR A;`, 'j', `${JOINED}define r: where (T AND W) OR A;`],
    [`${JOINED}define r: where j;`, 'j', `${JOINED}define r: where T AND W;`],
    [`${JOINED}define r: where j NOT T;`, 'j'],
    ['define j: where (T AND W) NOT B; define r: where j OR A;', 'j'],
    [`${JOINED}define r: where j NOT TANDW;`, 'j'],
    ['define j: where T AND A; define r: where j OR A;'],
    ['define j: where T OR W; define r: where j AND A;'],
    ['define j: where T NOT W; define r: where j AND A;'],
  ],
  'not-equal': [
    ['T.value != 101', 'T.value != 101', 'T.value < 101 OR T.value > 101'],
    ['A OR T.value != 5', 'T.value != 5', 'A OR (T.value < 5 OR T.value > 5)'],
    ['L.x > 2 AND L.x != 5', 'L.x != 5', 'L.x > 2 AND (L.x < 5 OR L.x > 5)'],
    ['A AND (L.x != L.y)', 'L.x != L.y', 'A AND ((L.x < L.y) OR (L.x > L.y))'],
    ['T.value - 1 != 5', 'T.value - 1 != 5'],
    ['M.text != "high"', 'M.text != "high"'],
    ['M.text != "9"', 'M.text != "9"'],
  ],
  'text-comparison': [
    ['M.text == "high"', 'M.text == "high"'],
    ['A AND true == M.text', 'true == M.text'],
    ['T.value == "101"'],
  ],
  'text-value': [
    ['M.text > 5', 'M.text > 5', `M.text > 5 AND M.text < ${G}`],
    ['A AND M.empty >= 5', 'M.empty >= 5', `A AND (M.empty >= 5 AND M.empty < ${G})`],
    ['M.text < 2 OR 5 < M.text', '5 < M.text', `M.text < 2 OR ((5 < M.text) AND (M.text < ${G}))`],
    ['M.huge > 5', 'M.huge > 5'],
    ['M.text > 5e12', 'M.text > 5e12'],
    ['M.text > 0 - 5', 'M.text > 0 - 5'],
    ['M.text > 5 NOT M.text < 1.0e13', 'M.text > 5'],
    ['M.text < 5'],
    ['M.text == 9'],
    ['M.text > 5 AND M.text <= 9'],
  ],
  'missing-value': [
    ['L.x >= 9 AND L.y <= 10', 'L.y <= 10', `L.x >= 9 AND L.y <= 10 AND L.y < ${G}`],
    ['L.x > 9 NOT L.y <= 10', 'L.y <= 10', `L.x > 9 NOT (L.y <= 10 AND L.y < ${G})`],
    ['L.y == L.z', 'L.y == L.z', `L.y == L.z AND L.y < ${G} AND L.z < ${G}`],
    ['L.x - L.y > 0', 'L.x - L.y > 0', `L.x - L.y > 0 AND L.y < ${G}`],
    ['L.x - 1 >= L.y', 'L.x - 1 >= L.y'],
    ['L.y <= L.x AND L.y == "high"'],
    ['L.y <= 10'],
    ['L.x < L.y'],
    ['L.y > L.x'],
    ['L.x - L.y > 5'],
    ['L.x > 5 AND L.y >= 5 AND L.y <= 10'],
  ],
  'number-as-text': [['M.spelled > 5 AND M.spelled < 9', 'M.spelled'], ['M.spelled == "high"']],
  'arithmetic-on-text': [
    ['M.empty * 2 > 5', 'M.empty'],
    ['10 / (M.spelled) > 5', 'M.spelled'],
    ['L.y * 2 > 5'],
  ],
  'division-by-zero': [
    ['L.x / L.y > 2', 'L.x / L.y'],
    ['5 % (2 * L.y) > 2', '5 % (2 * L.y)'],
    ['L.y / L.x > 2'],
  ],
  parentheses: [
    ['(A NOT B)', '(A NOT B)', 'A NOT B'],
    ['define d: where((A NOT B));', '(A NOT B)', 'define d: where A NOT B;'],
    ['C AND (A NOT B)', '(A NOT B)', 'C AND ((A) NOT (B))'],
    ['C AND (A OR T.value > 5)', '(A OR T.value > 5)', 'C AND ((A) OR (T.value > 5))'],
    ['C AND (A OR 5 < T.value)', '(A OR 5 < T.value)', 'C AND ((A) OR (5 < T.value))'],
    ['C AND (A OR (B AND C))', '(A OR (B AND C))', 'C AND ((A) OR (B AND C))'],
    ['C OR (L.x < 5 AND A OR B)', '(L.x < 5 AND A OR B)', 'C OR ((L.x < 5) AND (A) OR (B))'],
    ['C OR (L.x < 5 NOT A AND B)', '(L.x < 5 NOT A AND B)', 'C OR ((L.x < 5) NOT (A) AND (B))'],
    ['C OR (5 < L.x AND A)', '(5 < L.x AND A)', 'C OR ((5 < L.x) AND (A))'],
    [
      'define THigh: where T; define d: where A AND (THigh OR B);',
      '(THigh OR B)',
      'define THigh: where T; define d: where A AND ((THigh) OR (B));',
    ],
    ['ANOTB', 'ANOTB', '((A) NOT (B))'],
    ['AAndB', 'AAndB', '((A) AND (B))'],
    ['T OR (AORB AND C)', '(AORB AND C)', 'T OR (((A) OR (B)) AND (C))'],
    ['AORB AND C'],
    ['C AND (A OR B AND C)'],
    ['C AND (L.x < 5 OR A AND B)'],
    ['C AND (L.x < 5 NOT A)'],
    ['C AND ((A) NOT (B))'],
    ['define THigh: where T; define d: where THigh OR B;'],
  ],
};

test('every check has cases', () => {
  expect(Object.keys(CASES).map((name) => `claritynlp-${name}`)).toEqual(
    PORTABILITY_CHECKS.map(({ code }) => code),
  );
});

describe.each(Object.entries(CASES))('%s', (name, cases) => {
  test.for(cases)('%j', ([text, marked, fixed]) => {
    const compilation = compileWithTasks(text);
    const { source } = compilation.file;
    expect(compilation.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const found = portabilityDiagnostics(compilation)
      .filter(({ code }) => code === `claritynlp-${name}`)
      .map(({ start, end, fixes }) => ({
        marked: source.slice(start, end),
        fixed: fixes.map(({ edits }) => applyEdits(source, edits).slice(TASKS.length)),
      }));
    const whole = fixed?.includes(';') === false ? `define r: where ${fixed};` : fixed;
    expect(found).toEqual(marked === undefined ? [] : [{ marked, fixed: whole ? [whole] : [] }]);
  });
});

test.for([
  ['A NOT T.value > 5', 'will return other patients: instead of leaving out'],
  ['context Document; define r: where A NOT T.value > 5;', 'will return other documents'],
  ['(A OR T.value > 5)', 'looks for a feature called AORT.'],
  ['(A OR (B AND C))', 'will reject the whole job: inside parentheses it runs A into the OR'],
  ['(A NOT B)', 'will find nobody for this define, and report no error'],
  ['define THigh: where T; define r: where (THigh OR A);', 'can mistake THigh for T.'],
  ['T.value != 5', 'will drop this define without an error'],
  ['L.y == L.z', 'L.y is missing in 1 result and L.z is missing in 1 result'],
  ['define notes: Clarity.Task({}); define r: where notes;', 'Rename its task and run the job'],
  ['define final code: where A;', 'its results will appear under the new name'],
] as const)('%s is told that ClarityNLP %s', ([text, words]) => {
  expect(portabilityDiagnostics(compileWithTasks(text))).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(words) },
  ]);
});

test.for(['M.text > 5', 'L.x >= L.y', 'M.spelled > 5', 'M.text * 2 > 5', '5 / L.y > 2'])(
  '%s draws a warning only from exact profiles',
  (text) => {
    const exact = compileWithTasks(text);
    expect(portabilityDiagnostics(exact)).toHaveLength(1);
    expect(portabilityDiagnostics(compileWithTasks(text, catalogOf(RESULTS, false)))).toEqual([]);
    expect(portabilityDiagnostics(compile(exact.file.source))).toEqual([]);
  },
);

test('a define with an error is left to the error', () => {
  expect(portabilityDiagnostics(compileWithTasks('T.value != 5 AND'))).toEqual([]);
});
