import { expect, test } from 'vitest';
import { complete, hover } from '../../src/language/index.ts';
import { compile } from '../../src/plan/compile.ts';
import { portabilityDiagnostics } from '../../src/portability/index.ts';
import { findings } from './harness.ts';

const catalog = {
  features: [],
  notes: {
    count: 3,
    patients: 1,
    reportTypes: [
      { name: 'Nursing/other', notes: 2 },
      { name: 'Radiology', notes: 1 },
    ],
    sources: [{ name: 'MIMIC', notes: 3 }],
    stored: [],
  },
};

const TERMS = 'termset W: ["temp"]; ';
const TEMP = `${TERMS}define T: Clarity.ValueExtraction({termset: [W]}); `;

function at(marked: string) {
  return [compile(marked.replace('|', ''), { catalog }), marked.indexOf('|')] as const;
}

test.each([
  [`${TERMS}define T: Clarity.ValueExtraction({termset: [W], |});`, 'minimum_value', 'termset'],
  ['define T: Clarity.TermFinder({"sec|"});', '"sections"', '"denom_only"'],
  ['define T: Clarity.TermFinder({"sections": [|]});', '"FAMILY_HISTORY"', 'true'],
  ['define T: Clarity.ValueExtraction({"denom_only": |});', 'true', 'W'],
  [`${TERMS}define T: Clarity.TermProximityTask({"termset2": [|]});`, 'W', 'T'],
  [
    'documentset D: Clarity.createReportTypeList(["Radiology", |]);',
    '"Nursing/other"',
    '"Radiology"',
  ],
  ['documentset D: Clarity.createDocumentSet({"source": "|"});', '"MIMIC"', '"Radiology"'],
  ['documentset D: Clarity.createDocumentSet({|});', '"report_tags"', 'termset'],
  [`${TEMP}define X: where T.|`, 'unit', 'dimension_X'],
  [`${TEMP}define X: where T.negation == |`, '"Negated"', 'T'],
])('%s completes to %s, and not %s', (marked, offered, withheld) => {
  const texts = complete(...at(marked)).map(({ text }) => text);
  expect(texts).toContain(offered);
  expect(texts).not.toContain(withheld);
});

test('hover explains a task, an argument, a field and a document set', () => {
  expect(hover(...at('define T: Clarity.Fin|der({});'))).toMatchObject({
    title: 'TermFinder',
    detail: 'task',
  });
  expect(
    hover(...at('define T: Clarity.ValueExtraction({"denom|_only": true});'))?.meaning,
  ).toContain('120/80');
  expect(hover(...at(`${TEMP}define X: where T.val|ue2 > 1;`))?.meaning).toBe(
    "A range's second end.",
  );
  expect(
    hover(...at('documentset N|otes: Clarity.createReportTagList(["Nurse"]);'))?.facts,
  ).toEqual([
    { label: 'Takes', value: 'Nursing/other (2 notes)' },
    { label: 'Leaves', value: 'Radiology (1 note)' },
  ]);
});

test.each([
  [
    `${TERMS}define T: Clarity.ValueExtraction({termset: [W], minimum_valu: 1});`,
    'unknown-argument',
    'minimum_valu',
    '"minimum_value": 1',
  ],
  ['termset W: ["fevers?", "q.d."];', 'term-like-pattern', '"fevers?"', ''],
  ['documentset D: Clarity.createReportTagList(["Nurse", "Echo"]);', 'no-such-notes', '"Echo"', ''],
  [
    'documentset D: Clarity.createReportTypeList(["Radiolgy"]);',
    'no-such-notes',
    '"Radiolgy"',
    '["Radiology"]',
  ],
  ['documentset D: Clarity.createDocumentSet({"source": "AACT"});', 'no-such-notes', '"AACT"', ''],
  [
    `${TEMP}define X: where T.valu > 1 AND T.report_type == "a";`,
    'unknown-field',
    'valu',
    'T.value > 1',
  ],
])('%s draws %s', (source, code, marked, fixed) => {
  const found = findings(source, { catalog });
  expect(found.map((finding) => finding.slice(0, 2))).toEqual([[`warning ${code}`, marked]]);
  expect(found[0]![2] ?? '').toContain(fixed);
  expect(findings(source)).toEqual([]);
});

test.each([
  ['debug; ', ['claritynlp-limit']],
  ['limit 5; ', ['claritynlp-limit']],
  [
    'define B: Clarity.ValueExtraction({termset: [W], minimum_value: "-5"}); ',
    ['claritynlp-negative-values'],
  ],
  ['', []],
])('on notes, %j differs in ClarityNLP by %j', (statement, codes) => {
  const differences = portabilityDiagnostics(compile(statement + TEMP, { catalog }));
  expect(differences.map(({ code }) => code)).toEqual(codes);
});
