import { expect, test } from 'vitest';
import { compile } from '../../src/plan/compile.ts';
import { PORTABILITY_CHECKS } from '../../src/portability/checks/all-checks.ts';
import { portabilityDiagnostics } from '../../src/portability/index.ts';
import { moved, testCases } from './cases.ts';
import type { Case } from './cases.ts';
import { DECLARATION_CASES, TUPLE_CASES } from './declaration-cases.ts';
import { catalogOf, compileWithTasks, RESULTS } from './jobs.ts';
import { TASK_CASES } from './task-cases.ts';

const G = '1000000000000';

const JOINED = 'define j: where T AND W; ';
const BOTH = 'define final both: where A AND B;\n';
const FEVER = 'define f: where T.value > 100; ';

const CASES: Record<string, Case[]> = {
  ...DECLARATION_CASES,
  ...TASK_CASES,
  ...TUPLE_CASES,
  time: [
    ['A WITHIN 2 DAYS OF B', 'WITHIN 2 DAYS OF'],
    ['A NOT AFTER "2020-01-31"', 'NOT AFTER'],
    ['define d: where A ON AT LEAST 2 DAYS; define r: where d AND B;', 'ON AT LEAST 2 DAYS'],
    ['define AFTER: where B; define r: where A NOT AFTER;'],
  ],
  'at-least': [
    ['AT LEAST 2 OF (A, B, C)', 'AT LEAST 2 OF', '(A AND B) OR (A AND C) OR (B AND C)'],
    ['W NOT AT LEAST 1 OF (A, B)', 'AT LEAST 1 OF', 'W NOT (A OR B)'],
    ['AT LEAST 2 OF (A, B) OR C', 'AT LEAST 2 OF', '(A AND B) OR C'],
    [
      'AT LEAST 2 OF (T.value > 100, T.value < 0)',
      'AT LEAST 2 OF',
      `define hasTOver100: where T.value > 100;\n${moved('hasTUnder0', 'T.value < 0', 'hasTOver100 AND hasTUnder0')}`,
    ],
    [`AT LEAST 6 OF (${'A, B, C, '.repeat(4)}W)`, 'AT LEAST 6 OF'],
  ],
  'grouped-or': [
    [
      'A OR (T.value < 98 OR T.value > 103) AND T.value > 100',
      '(T.value < 98 OR T.value > 103) AND T.value > 100',
      moved(
        'TUnder98OrOver103AndOver100',
        '(T.value < 98 OR T.value > 103) AND T.value > 100',
        'A OR TUnder98OrOver103AndOver100',
      ),
    ],
    [
      'A AND ((L.x < 2 OR L.x > 9) NOT L.z > 5)',
      '(L.x < 2 OR L.x > 9) NOT L.z > 5',
      moved(
        'LXUnder2OrOver9WithoutZOver5',
        '(L.x < 2 OR L.x > 9) NOT L.z > 5',
        'A AND LXUnder2OrOver9WithoutZOver5',
      ),
    ],
    ['(T.value < 98 OR T.value > 103) AND T.value > 100'],
    ['A AND (T.value < 98 OR T.value > 103)'],
    ['A OR T.value > 0 NOT (T.value < 98 OR T.value > 103)'],
    ['A OR (T.value > 98 AND T.value < 99) OR T.value > 103'],
    ['A AND (T.value < 98 OR T.value > 103) AND T.value > 100'],
  ],
  'temporary-name': [
    [
      'define math_0_0: where A; define d: where math_0_0 AND T.value > 5;',
      'math_0_0',
      'define hasMath_0_0: where A; define d: where hasMath_0_0 AND T.value > 5;',
    ],
    ['define math_12_3: Clarity.Task({});', 'math_12_3'],
    ['define math_0: where A; define m0: where math_0; define math_a_1: where m0;'],
  ],
  'final-join': [
    [`${BOTH}define r: where both OR C;`, 'both', BOTH + moved('AAndB', 'A AND B', 'AAndB OR C')],
    [
      'define j: where A AND B;\ndefine final f: where j OR C;\ndefine r: where f;',
      'f',
      `define j: where A AND B;\ndefine final f: where j OR C;\n${moved('JOrC', 'j OR C', 'JOrC')}`,
    ],
    [
      'define final f: where T AND W; define r: where f OR A;',
      'f',
      'define final f: where T AND W; define r: where (T AND W) OR A;',
    ],
    [`${BOTH}define r: where C NOT both;`],
    [`${BOTH}define r: where C NOT (T OR both);`],
    ['define final f: where A OR B; define r: where f AND C;'],
    ['define final f: where A NOT (B AND C); define r: where f AND T;'],
    ['define final f: where T.value > 1 AND T.value < 150; define r: where f AND C;'],
    ['define j: where A AND B; define final r: where j AND C;'],
  ],
  'lower-case-operator': [
    ['(A or B) AND T.value > 100', 'or', '(A OR B) AND T.value > 100'],
    ['T.value > 100 OR (A and B)', 'and', 'T.value > 100 OR (A AND B)'],
    ['AorC AND T.value > 100', 'or', '(A OR C) AND T.value > 100'],
    ['(A or B) and C'],
    ['A or B and T.value > 100'],
    ['((A) or (B)) and T.value > 100'],
    ['(T.value > 100 or A) and B'],
  ],
  'number-range': [
    ['T.value > 0.00001', '0.00001', 'T.value * 100000 > 1'],
    ['1E-7 < T.value', '1E-7', '100 < T.value * 1000000000'],
    ['T.value > 1 / 100000', '1 / 100000', 'T.value * 100000 > 1'],
    ['T.value > 0 - 0.00001', '0 - 0.00001', 'T.value * 100000 > 0 - 1'],
    ['T.value > 0.00001 * 1000', '0.00001 * 1000', 'T.value > 0.01'],
    ['T.value * 0.00001 > 5', '0.00001', 'T.value * 0.00016 / 16 > 5'],
    [
      'A AND T.value > 0.00001',
      '0.00001',
      moved('TOver0_00001', 'T.value * 100000 > 1', 'A AND TOver0_00001'),
    ],
    ['T.value < 1.0e16', '1.0e16', 'T.value < 10000000000000000'],
    ['T.value < 10.0 ^ 21', '10.0 ^ 21', 'T.value < 1000000000000000000000'],
    ['M.text > 0.00001', '0.00001'],
    ['T.value == "0.00001"', '"0.00001"'],
    ['T.value > 0.0001 AND T.value < 9999999999999998.0 OR T.value == 0.0'],
    ['T.value < 10000000000000000 AND T.value < 10 ^ 20'],
    ['T.value * 1 / 100000 > 5'],
  ],
  'letter-case': [
    ['phenotype "p" VERSION "1";', 'VERSION', 'phenotype "p" version "1";'],
    ['datamodel OMOP Version "5";', 'Version', 'datamodel OMOP version "5";'],
    ['phenotype "VERSION" version "1"; include ClarityCore CALLED Clarity;'],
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
    ['T.value > 5E-3', '5E-3', 'T.value > 0.005'],
    ['T.value < 1e30', '1e30', 'T.value < 1000000000000000000000000000000'],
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
    ['define TUPLE: where A;', 'TUPLE', 'define hasTUPLE: where A;'],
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
    ['define $x: where A; define d: where $x;', '$x', 'define x: where A; define d: where x;'],
    ['define x$: where A; define $y: where x$;'],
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
          'TOver100AndUnder102',
          'T.value > 100 AND T.value < 102',
          'T.value < 0 OR TOver100AndUnder102',
        ),
    ],
    [
      'define d: where T NOT T.value > 150; define r: where d.value > 5;',
      'd.value > 5',
      'define d: where T NOT T.value > 150; define TOver5: where T.value > 5;\n' +
        moved('TOver150', 'T.value > 150', 'TOver5 NOT TOver150'),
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
    ['A AND T.value > -5', '-5', moved('TOverMinus5', 'T.value > 0 - 5', 'A AND TOverMinus5')],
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
      moved('TMinus1Over99', 'T.value - 1 > 99', 'A AND TMinus1Over99'),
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
      moved('TAtLeast100_4', 'T.value >= 100.4', 'A NOT TAtLeast100_4'),
    ],
    [
      'T.value > 5 NOT(5 > L.x OR L.x > 9)',
      '5 > L.x OR L.x > 9',
      moved('LXUnder5OrOver9', '5 > L.x OR L.x > 9', 'T.value > 5 NOT LXUnder5OrOver9'),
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
      moved('LXTimes2Over5', 'L.x * 2 > 5', 'A AND LXTimes2Over5'),
    ],
    [
      'L.x * 2 > 5 AND L.x < 9 AND A',
      'L.x * 2 > 5 AND L.x < 9',
      moved('LXTimes2Over5AndUnder9', 'L.x * 2 > 5 AND L.x < 9', 'LXTimes2Over5AndUnder9 AND A'),
    ],
    ['A AND L.x > 2 * 5'],
    ['L.x * 2 > 5 AND L.x < 9'],
  ],
  'not-under-or': [
    ['A OR B NOT C', 'B NOT C', moved('BWithoutC', 'B NOT C', 'A OR BWithoutC')],
    [
      'A OR T AND (B NOT C NOT W)',
      'B NOT C NOT W',
      moved('BWithoutCWithoutW', 'B NOT C NOT W', 'A OR T AND BWithoutCWithoutW'),
    ],
    [
      '(A OR B NOT C) NOT T',
      'B NOT C',
      moved('hasBWithoutC', 'B NOT C', '(A OR hasBWithoutC) NOT T'),
    ],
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
    [
      'A OR T.value != 101 AND T.value > 100',
      'T.value != 101',
      moved(
        'TOtherThan101AndOver100',
        '(T.value < 101 OR T.value > 101) AND T.value > 100',
        'A OR TOtherThan101AndOver100',
      ),
    ],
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
  expect(
    Object.keys(CASES)
      .map((name) => `claritynlp-${name}`)
      .sort(),
  ).toEqual(PORTABILITY_CHECKS.map(({ code }) => code).sort());
});

testCases(CASES);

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
