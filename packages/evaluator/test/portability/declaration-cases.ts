import type { Case } from './cases.ts';

const task = (entries: string) => `define X: Clarity.TermFinder({${entries}});`;

/** A case in which the fix puts `better` in the place of what is marked. */
const changed = (text: string, marked: string, better: string): Case => [
  text,
  marked,
  text.replace(marked, better),
];

export const DECLARATION_CASES: Record<string, Case[]> = {
  population: [
    ['population P;\nlimit 5;', 'population P;', 'limit 5;'],
    ['limit 5; default population P;\ndebug;', 'default population P;', 'limit 5; \ndebug;'],
    ['population /* all */ P; debug;', 'population /* all */ P;', ' /* all */ debug;'],
    [task('population: P')],
  ],
  'declaration-form': [
    changed('default termset W: ["a"];', 'default ', ''),
    changed('description "d" version "1";', 'version "1"', ''),
    changed('termset W: ["a"] from OMOP;', 'from OMOP', ''),
    changed('termset "Words": ["a"];', '"Words"', 'Words'),
    changed('termset W: ["a" + "b", "c"];', '"a" + "b"', '"ab"'),
    changed('termset W: ["a"; "b"];', ';', ','),
    changed('limit 1e3;', '1e3', '1000'),
    ['limit 1.5;', '1.5'],
    ['termset source: ["a"];', 'source'],
    ['documentset Notes: ["Nurse"];', '["Nurse"]'],
    ['cohort Adults: 6;', '6'],
    ['phenotype Sepsis version 1; include ClarityCore; codesystem "LOINC": "x"; limit 10;'],
    ['termset 5FU: ["a"]; code X: "1" from LOINC; description "d";'],
  ],
  'single-quotes': [
    changed(`termset W: ['fever'];`, `'fever'`, '"fever"'),
    changed(`termset W: ['Crohn\\'s'];`, `'Crohn\\'s'`, `"Crohn's"`),
    changed(`documentset D: Clarity.createReportTagList(['Nurse']);`, `'Nurse'`, '"Nurse"'),
    changed(`phenotype 'Sepsis';`, `'Sepsis'`, '"Sepsis"'),
    changed(task(`'sections': ["A"]`), `'sections'`, '"sections"'),
    changed(`define d: Tuple {"unit": 'F'} where T;`, `'F'`, '"F"'),
    changed(`T.value == '101'`, `'101'`, '101'),
    changed(`T.value == '007'`, `'007'`, '"007"'),
    changed(`T.value != '101'`, `'101'`, '"101"'),
    changed(`M.spelled == '7'`, `'7'`, '"7"'),
    [`termset W: ["Crohn's", """it's 'so'"""]; // 'x'`],
    ['T.value == "101"'],
  ],
  backslash: [
    changed('termset W: ["T\\d+"];', '"T\\d+"', '"""T\\d+"""'),
    ['termset W: ["a\\\\d", "a\\tb", """\\d"""];'],
  ],
  'trailing-comma': [
    [task('termset: [W],'), ',', task('termset: [W]')],
    [task('termset: [W], // terms\n'), ',', task('termset: [W] // terms\n')],
    changed('cohort C: OHDSI.getCohort(6,);', ',', ''),
    changed('define d: Tuple {"a": "b",} where A;', ',', ''),
    ['termset W: ["a", ",}",];'],
  ],
  library: [
    changed(
      'define X: ClarityCore.TermFinder({});',
      'ClarityCore.TermFinder',
      'Clarity.TermFinder',
    ),
    changed('define X: TermFinder({});', 'TermFinder', 'Clarity.TermFinder'),
    changed('define X: clarity.TermFinder({});', 'clarity.TermFinder', 'Clarity.TermFinder'),
    changed(
      'include ClarityCore called Core; documentset D: Core.createReportTagList(["a"]);',
      'Core.createReportTagList',
      'Clarity.createReportTagList',
    ),
    changed('cohort C: Clarity.getCohort(6);', 'Clarity.getCohort', 'OHDSI.getCohort'),
    ['define X: ClarityNLP.TermFinder({}); cohort C: OHDSI.getCohort(6);'],
    ['valueset V: OHDSI.getConceptSet("a.json"); cohort C: Clarity.getJobResults({"job_id": 1});'],
  ],
  'unquoted-key': [
    changed(task('termset: [W], sections: ["HISTORY"]'), 'sections', '"sections"'),
    changed(task('termset: [W], vocabulary: "SNOMED"'), 'vocabulary', '"vocabulary"'),
    changed(task('word_distance: 3, termset: [W]'), 'word_distance', '"word_distance"'),
    changed(task('termset: [W], limit: 3'), 'limit', '"limit"'),
    changed(task('termsets: [W]'), 'termsets', '"termsets"'),
    [task('termset: [W], word_distance: 3, any_order: true')],
    [task('termset: [W], documentset: [D], minimum_value: "1", enum_list: ["a"], "sections": []')],
  ],
  'not-a-list': [
    changed(task('termset: Words'), 'Words', '[Words]'),
    changed(task('"excluded_termset": "Words"'), '"Words"', '["Words"]'),
    changed(task('documentset: Notes'), 'Notes', '[Notes]'),
    changed(task('"termset1": Words'), 'Words', '[Words]'),
    changed('termset Words: "fever";', '"fever"', '["fever"]'),
    changed('documentset D: Clarity.createDocumentSet({report_types: "ECG"});', '"ECG"', '["ECG"]'),
    [task('termset: [Words], cohort: Adults, "termset1": "fever,chills"')],
    [task('termset: W')],
  ],
  'negative-argument': [
    changed(task('minimum_value: -5'), '-5', '"-5"'),
    changed(task('minimum_value: - .5'), '- .5', '"-0.5"'),
    [task('minimum_value: "-5", maximum_value: 5.5')],
  ],
};

const tuple = (entries: string, where = 'T.value > 100') =>
  `define d: Tuple {${entries}} where ${where};`;
const READING = tuple('"t": T.value');

export const TUPLE_CASES: Record<string, Case[]> = {
  'tuple-key': [changed(tuple('reading: T.value'), 'reading', '"reading"'), [READING]],
  'tuple-literal': [
    [tuple(''), '{}'],
    [tuple('"unit": ""'), '""'],
    [tuple('"": "F"'), '""'],
    [tuple('"unit": "5\\" tall"'), '"5\\" tall"'],
    [tuple('"v": 1.5'), '1.5'],
    [tuple('"v": 5.'), '5.'],
    [tuple('"file": "notes.txt"'), '"notes.txt"'],
    [tuple('"a.b": "c"'), '"a.b"'],
    [tuple(`"v": 15, "q": "Febrile. Why?", "id": "2313-4", "who": "Crohn's"`)],
  ],
  'tuple-value': [
    [tuple('"t": "T is " + T.value'), '"T is " + T.value'],
    [tuple('"t": Tuple {"a": "b"}'), 'Tuple {"a": "b"}'],
    [tuple('"t": [T.value]'), '[T.value]'],
    [tuple('"t": -5'), '-5'],
    [tuple('"a": T.value, "b": T.value'), 'T.value'],
    [tuple('"a": "x", "a": "y"'), '"a"'],
    [tuple('"a": T.value, "b": T.subject, "c": "x", "d": "x"')],
  ],
  'tuple-field': [
    [tuple('"t": T.value', 'A'), 'T.value'],
    [tuple('"t": T.value', 'T OR A'), 'T.value'],
    [tuple('"t": T.value', 'T.value > 100 AND W.value > 5'), 'T.value'],
    [tuple('"t": T.report_id', 'T AND A'), 'T.report_id'],
    [tuple('"t": T.value', 'T OR W'), 'T.value'],
    [tuple('"z": L.z', 'L'), 'L.z'],
    [tuple('"z": L.z', 'L.z > 5')],
    [tuple('"t": T.value, "who": T.subject', 'T AND A NOT W')],
    [`define f: where T.value > 5; ${tuple('"t": f.value', 'f')}`],
  ],
  'tuple-as-operand': [
    [
      `${READING}\ndefine r: where d AND A;`,
      'd',
      `${READING}\ndefine TOver100: where T.value > 100;\ndefine r: where TOver100 AND A;`,
    ],
    [
      `define f: where T.value > 100; ${READING} define r: where A NOT d;`,
      'd',
      `define f: where T.value > 100; ${READING} define r: where A NOT f;`,
    ],
    [READING],
  ],
};
