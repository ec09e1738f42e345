import { describe, expect, test } from 'vitest';
import { findings, running } from '../../test/language/harness.ts';
import { compile } from '../plan/compile.ts';
import { parseFile } from './parse-file.ts';

test('reads every kind of statement', () => {
  const { statements, diagnostics } = parseFile(`\ufeff
    PHENOTYPE "Name" version "1"; description 'Text; // more'; limit 100; debug;
    datamodel OMOP version "5.3"; include ClarityCore version "1.0" called Clarity;
    codesystem "LOINC": "http://loinc.org"; code Glucose: "2345-7" from "LOINC";
    valueset V: OHDSI.getConceptSet("set.json");\r\n
    /*** terms ***/ termset T: ["a", Clarity.Synonyms("b"), Plurals(Synonyms('c')),];
    documentset D:\u00a0Clarity.createReportTagList(["Nurse"]); cohort C: OHDSI.getCohort(6);
    default population P; Context DOCUMENT;
    define 5FU: Clarity.Task({termset: [T], "odd key": -1.5, not: true, code: 5, limit: {a: []},
      cql: """ context Patient define "x": [a]; """,});
    define final B: where 5FU.value > 1;
    define Row: Tuple {"a": "It is " + 5FU.value, b: Tuple {c: 1}} where B;;`);
  expect(diagnostics).toEqual([]);
  expect(statements.map(({ kind, name }) => `${kind} ${name?.text ?? ''}`.trim())).toEqual([
    'phenotype Name',
    'description Text; // more',
    'limit',
    'debug',
    'datamodel OMOP',
    'include ClarityCore',
    'codesystem LOINC',
    'code Glucose',
    'valueset V',
    'termset T',
    'documentset D',
    'cohort C',
    'population P',
    'context DOCUMENT',
    'define 5FU',
    'define B',
    'define Row',
  ]);
  expect(statements.at(-2)).toMatchObject({ final: true, expression: { operator: '>' } });
  expect(statements.at(-1)).toMatchObject({
    tuple: { entries: [{ value: { kind: 'join' } }, { value: { kind: 'object', tagged: true } }] },
  });
});

test.each(['', ' \n', '// nothing', 'termset T: ["a"];', 'define A: Task({});'])(
  '%j has nothing to report',
  (source) => expect(findings(source)).toEqual([]),
);

const BEFORE = 'termset W: ["w"]; cohort K: OHDSI.getCohort(1); define A: Clarity.Task({});\n';
const AFTER = '\ndefine Z: where A;';

/** The text, whether its define X still runs, and its one diagnostic. */
const SLIPS: [string, boolean, string, string, ...string[]][] = [
  ['define X: where A', true, 'error missing-semicolon', 'A', 'define X: where A;'],
  [
    'define X: Clarity.T({}) // note',
    true,
    'error missing-semicolon',
    ')',
    'define X: Clarity.T({}); // note',
  ],
  [
    'phenotype "P" version "1"',
    false,
    'error missing-semicolon',
    '"1"',
    'phenotype "P" version "1";',
  ],
  ['debug', false, 'error missing-semicolon', 'debug', 'debug;'],
  ['define X where A;', true, 'error missing-colon', 'X', 'define X: where A;'],
  [
    'define code Clarity.T({});',
    false,
    'error missing-colon',
    'code',
    'define code: Clarity.T({});',
  ],
  ['termset V ["a"];', false, 'error missing-colon', 'V', 'termset V: ["a"];'],
  [
    'define X: C.T({termset [W]});',
    true,
    'error missing-colon',
    'termset',
    'define X: C.T({termset: [W]});',
  ],
  [
    'define X: C.T({cohort K, a: 1});',
    true,
    'error missing-colon',
    'cohort',
    'define X: C.T({cohort: K, a: 1});',
  ],
  ['termset V: ["a"\n"b"];', false, 'error missing-comma', '"a"', 'termset V: ["a",\n"b"];'],
  [
    'define X: C.T({a: 1\n cohort: K});',
    true,
    'error missing-comma',
    '1',
    'define X: C.T({a: 1,\n cohort: K});',
  ],
  [
    'define X: C.T({a: ["3"];\n});',
    true,
    'warning stray-semicolon',
    ';',
    'define X: C.T({a: ["3"]\n});',
  ],
  [
    'define X: C.T({a: 1; b: 2});',
    true,
    'warning stray-semicolon',
    ';',
    'define X: C.T({a: 1, b: 2});',
  ],
  ['termset V: [“a”];', false, 'warning curly-quote', '“a”', 'termset V: ["a"];'],
  ['termset V: ["a”, "b"];', false, 'error curly-quote', '”', 'termset V: ["a", "b"];'],
  ['termset V: ["a, "b"];', false, 'error unclosed-text', '"a, "'],
  ['termset V: [very high temp", "b"];', false, 'error unclosed-text', '", "'],
  ["termset V: ['Crohn's'];", false, 'error unclosed-text', "'Crohn'"],
  ['description "one\ncohort of two";', false, 'error unclosed-text', '"one'],
  ['define X: C.T({cql: """\ndefine "a": 1\n});', false, 'error unclosed-text', '"""'],
  ['termset V: ["a";', false, 'error unclosed-bracket', '['],
  ['define X: C.T({a: 1};', false, 'error unclosed-bracket', '('],
  ['define X: C.T({a: [1});', false, 'error syntax', '}'],
  ['define X: C.T{a: 1};', false, 'error syntax', 'C'],
  ['define X: where ;', false, 'error empty-expression', 'where'],
  ['define X: where', false, 'error empty-expression', 'where'],
  ['define X: where A AND', false, 'error syntax', 'AND'],
  ['define X: where A.', false, 'error syntax', 'A.', 'define X: where A.value'],
  ['define X:', false, 'error syntax', ':'],
  ['define', false, 'error syntax', 'define'],
  ['define final', false, 'error syntax', 'final'],
  ['define: where A;', false, 'error syntax', ':'],
  ['define X where: A;', false, 'error syntax', ':'],
  ['define X: A OR A;', false, 'error missing-where', 'A', 'define X: where A OR A;'],
  ['define X: wher A;', false, 'error missing-where', 'wher', 'define X: where A;'],
  ['define X: were (A);', false, 'error missing-where', 'were', 'define X: where (A);'],
  ['define X: Tuple {a: 1};', false, 'error syntax', ';'],
  ['define X; where A;', false, 'error syntax', ';', 'define X: where A;'],
  ['define X = where A;', false, 'error syntax', '=', 'define X: where A;'],
  ['define X as where A;', false, 'error syntax', 'as', 'define X: where A;'],
  [
    'define has fever: where A;',
    false,
    'error invalid-name',
    'has fever',
    'define has_fever: where A;',
  ],
  [
    'define COVID-19: where A;',
    false,
    'error invalid-name',
    'COVID-19',
    'define COVID_19: where A;',
  ],
  ['define "X": where A;', false, 'error invalid-name', '"X"', 'define X: where A;'],
  ['define X final: where A;', false, 'error invalid-name', 'X final', 'define final X: where A;'],
  ['define fnal X: where A;', false, 'error invalid-name', 'fnal X', 'define final X: where A;'],
  ['define OR: where A;', false, 'error invalid-name', 'OR'],
  ['define true: where A;', false, 'error invalid-name', 'true'],
  ['defin X: where A;', false, 'error unknown-statement', 'defin', 'define X: where A;'],
  ['let final X: where A;', false, 'error unknown-statement', 'let', 'define final X: where A;'],
  ['X: where A;', false, 'error unknown-statement', 'X', 'define X: where A;'],
  [
    'final define X: where A;',
    false,
    'error unknown-statement',
    'final define',
    'define final X: where A;',
  ],
  ['termst V: ["a"];', false, 'error unknown-statement', 'termst', 'termset V: ["a"];'],
  [
    'Finds the cohort of patients; see the description above',
    false,
    'error unknown-statement',
    'Finds',
  ],
  ['# define X:\n#   where A;', false, 'error wrong-comment', '#', '// define X:\n//   where A;'],
  [
    "define X: where A; -- the patient's",
    true,
    'error wrong-comment',
    '--',
    "define X: where A; // the patient's",
  ],
  ['define X: where A;\n/ note', true, 'error wrong-comment', '/', 'define X: where A;\n// note'],
  ['define X: where A; /* /* */ */', true, 'error syntax', '*'],
  ['limit many;', false, 'error syntax', 'many'],
  [
    'context Ward;',
    false,
    'error unknown-context',
    'Ward',
    'context Patient;',
    'context Document;',
  ],
];

describe('a slip gives one diagnostic, and the rest of the file works', () => {
  test.each(SLIPS)('%j', (text, runs, code, marked, ...fixed) => {
    const source = BEFORE + text + AFTER;
    expect(findings(source)).toEqual([
      [code, marked, ...fixed.map((each) => BEFORE + each + AFTER)],
    ]);
    expect(running(source).filter((name) => name !== 'code')).toEqual(
      runs ? ['A', 'X', 'Z'] : ['A', 'Z'],
    );
  });
});

test('a comment that is never closed is pointed at', () => {
  expect(findings(`${BEFORE}/* note${AFTER}`)).toEqual([['error unclosed-comment', '/*']]);
});

test('a define whose keyword is mistyped stops its users and its namesake, with no more errors', () => {
  const source = `${BEFORE}define X: where A; defin X: where Z; define Y: where X;${AFTER}`;
  expect(findings(source).map(([code]) => code)).toEqual([
    'error unknown-statement',
    'warning duplicate-define',
  ]);
  expect(running(source)).toEqual(['A', 'Z']);
});

test.each([
  ['', 'patient', 0],
  ['context Patient; define A: C.T({}); context document;', 'document', 0],
  ['context Document', 'document', 1],
  ['context Documents;', 'document', 1],
  ['context "Document";', 'document', 1],
  ['context: Document;', 'document', 1],
  ['contxt Document;', 'document', 1],
  ['# context Document;', 'patient', 1],
  ['Uses the context Document', 'patient', 1],
  ['define A: C.T({cql: """ context Document; """});', 'patient', 0],
])('the context of %j is %s', (source, context, errors) => {
  const compilation = compile(source);
  expect([compilation.context, compilation.diagnostics.length]).toEqual([context, errors]);
});
