import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { clauseFrom, evidenceFrom } from '../../src/insight/one-group.test-support.ts';
import { plainWords } from '../../src/insight/plain-words.ts';
import { reasonFor } from '../../src/insight/why.ts';
import { complete, highlightTokens, hover, renameSymbol } from '../../src/language/index.ts';
import { compile } from '../../src/plan/compile.ts';
import { stagesOf } from '../../src/results/stages.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';
import { parseFile } from '../../src/syntax/parse-file.ts';
import { piecesText, printExpression } from '../../src/syntax/print.ts';
import { rewrite } from '../../src/syntax/walk.ts';
import { formatted, shapeOf } from './formatting.ts';
import { atCursor, defining, findings, findingsIn, NAMES, running } from './harness.ts';

function parsed(text: string) {
  const { statements, diagnostics } = parseFile(defining(text));
  expect(diagnostics, text).toEqual([]);
  return (statements[0] as any).expression;
}
const grouped = (text: string) => printExpression(parsed(text), { parentheses: 'full' });

test.each([
  ['T.value > 100 within 2 day of B AND C', '(((T.value > 100) WITHIN 2 DAYS OF B) AND C)'],
  ['A NOT B AFTER C', '(A NOT (B AFTER C))'],
  ['A NOT AFTER B NOT BEFORE C', '((A NOT AFTER B) NOT BEFORE C)'],
  ['A AFTER B ON AT LEAST 2 DAYS', '((A AFTER B) ON AT LEAST 2 DAYS)'],
  ['A WITHIN 1 TO 9 DAYS BEFORE T.x + 1 > 2', '(A WITHIN 1 TO 9 DAYS BEFORE ((T.x + 1) > 2))'],
  ['at least 1 of(T.x>1,2 < T.x) OR C', '((AT LEAST 1 OF ((T.x > 1), (2 < T.x))) OR C)'],
  ['A NOT AFTER', '(A NOT AFTER)'],
  ['A NOT AFTER AND WITHIN', '((A NOT AFTER) AND WITHIN)'],
  ['A NOT BEFORE.x > 1', '(A NOT (BEFORE.x > 1))'],
  ['A NOT AFTER AFTER B', '(A NOT (AFTER AFTER B))'],
  ['A NOT AFTER AFTER AFTER B', '((A NOT AFTER AFTER) AFTER B)'],
  ['A NOT WITHIN WITHIN 1 DAY OF OF', '(A NOT (WITHIN WITHIN 1 DAY OF OF))'],
  ['AT AND LEAST OR ON NOT DAYS', '((AT AND LEAST) OR (ON NOT DAYS))'],
  ['cohort AFTER code ON AT LEAST 1 DAY', '((cohort AFTER code) ON AT LEAST 1 DAY)'],
])('%s is %s', (text, expected) => expect(grouped(text)).toBe(expected));

test('a feature called AFTER still runs before a missing semicolon', () => {
  const source = 'define X: where A NOT AFTER\ndefine Y: where A\ntermset after: ["x"];';
  expect(running(source, { assumeFeatures: true })).toEqual(['X', 'Y']);
});

test.each([
  ['A WITHIN 2 WEEKS OF B', 'error wrong-unit', 'WEEKS', 'A WITHIN 14 DAYS OF B'],
  [
    'A WITHIN 1 TO 2 years AFTER B',
    'error wrong-unit',
    'years',
    'A WITHIN 365 TO 730 DAYS AFTER B',
  ],
  ['A WITHIN 48 HOURS OF B', 'error wrong-unit', 'HOURS'],
  ['A ON AT LEAST 2 WEEKS', 'error wrong-unit', 'WEEKS'],
  ['A WITHIN 2 OF B', 'error wrong-unit', '2', 'A WITHIN 2 DAYS OF B'],
  ['A WITHIN 2days OF B', 'error syntax', '2days', 'A WITHIN 2 days OF B'],
  ['A WITHIN 1-7 DAYS OF B', 'error syntax', '-', 'A WITHIN 1 TO 7 DAYS OF B'],
  ['A WITHIN -1 DAYS OF B', 'error syntax', '-'],
  ['A WITHIN 2 DAYS B', 'error syntax', 'B'],
  ['A AFTER', 'error syntax', ';'],
  [
    'A WITHIN 1.5 DAYS OF B',
    'error invalid-count',
    '1.5',
    'A WITHIN 1 DAYS OF B',
    'A WITHIN 2 DAYS OF B',
  ],
  ['A WITHIN 9 TO 2 DAYS OF B', 'error invalid-count', '9 TO 2', 'A WITHIN 2 TO 9 DAYS OF B'],
  ['AT LEAST 0 OF (A, B)', 'error invalid-count', '0', 'AT LEAST 1 OF (A, B)'],
  ['AT LEAST 2 OF A, B', 'error syntax', 'A'],
  ['AT LEAST 2 OF (A, B', 'error unclosed-parenthesis', '(', 'AT LEAST 2 OF (A, B)'],
  ['A AND NOT AFTER B', 'error and-not', 'AND NOT', 'A NOT AFTER B'],
  ['A AND WITHIN 2 DAYS OF B', 'error syntax', 'WITHIN', 'A WITHIN 2 DAYS OF B'],
  ['A AFTER 2020-1-31', 'error invalid-day', '2020-1-31', 'A AFTER "2020-01-31"'],
  ['A AFTER "2020-02-30"', 'error invalid-day', '"2020-02-30"'],
  ['A AFTER "01/02/2020"', 'error invalid-day', '"01/02/2020"'],
  ['"2020-01-31" BEFORE A', 'error not-a-condition', '"2020-01-31"'],
  ['(A AND B) AFTER C', 'error no-single-day', 'A AND B'],
  ['(A OR AT LEAST 1 OF (B)) ON AT LEAST 2 DAYS', 'error no-single-day', 'A OR AT LEAST 1 OF (B)'],
  ['AT LEAST 3 OF (A, B)', 'warning never-holds', 'AT LEAST 3 OF', 'AT LEAST 2 OF (A, B)'],
  [
    'A NOT WITHIN 365 DAYS AFTER A',
    'warning excludes-itself',
    'NOT WITHIN 365 DAYS AFTER',
    'A NOT WITHIN 1 TO 365 DAYS AFTER A',
  ],
])('%s: %s', (text, ...finding) => expect(findingsIn(text)).toEqual([finding]));

test.each([
  'A NOT WITHIN 0 TO 9 DAYS AFTER A',
  'A NOT WITHIN 9 DAYS AFTER B',
  '(A NOT (B AND C)) AFTER (T.x > 1 AND T.x < 5)',
])('%s draws nothing', (text) => expect(findingsIn(text)).toEqual([]));

test('time draws a warning in Document context, and a partner takes the fields away', () => {
  const codes = (source: string) => findings(source, { catalog: NAMES }).map(([code]) => code);
  expect(codes('context Document; define X: where A AFTER B;')).toEqual([
    'warning time-in-document',
  ]);
  expect(codes('define D: where T AFTER B; define X: where D.x > 1;')).toEqual([
    'error field-of-joined-rows',
  ]);
  expect(codes('define D: where T NOT AFTER T; define X: where D.x > 1;')).toEqual([]);
});

test.each([' AFTER B', ' ON AT LEAST 2 DAYS', ' NOT AFTER'])(
  'a chain of%s meets a limit',
  (link) => {
    for (const length of [1500, 50_000]) {
      const { diagnostics } = compile(defining(`A${link.repeat(length)}`), {
        assumeFeatures: true,
      });
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      expect(errors.map(({ code }) => code.slice(0, 5))).toEqual(
        length < 2000 && link === ' NOT AFTER' ? [] : ['limit'],
      );
    }
  },
);

const anyText = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      'A',
      'AFTER',
      'before',
      'WITHIN',
      'ON',
      'AT',
      'OF',
      'DAYS',
      'limit',
      '(-T.x > 1)',
      '(1 < T.x)',
    ),
    fc
      .tuple(
        tie('text'),
        fc.constantFrom(
          'and',
          'OR',
          'NOT',
          'after',
          'NOT BEFORE',
          'NOT AFTER',
          'within 0 days of',
          'NOT WITHIN 1 TO 9 DAYS AFTER',
        ),
        tie('text'),
      )
      .map(([left, operator, right]) => `((${left}) ${operator} (${right}))`),
    tie('text').map((text) => `(${text} AFTER "2020-01-31")`),
    tie('text').map((text) => `(${text} on at least 1 day)`),
    fc
      .array(tie('text'), { minLength: 1, maxLength: 3 })
      .map((list) => `At Least 2 Of (${list.join(',')})`),
  ),
})).text;

test('printing and formatting keep the tree', () => {
  const tree = (node: any) =>
    shapeOf(rewrite(node, (each) => (each.kind === 'paren' ? each.inner : each)));
  const property = fc.property(anyText, (text) => {
    const node = parsed(text);
    const printed = printExpression(node);
    expect(tree(parsed(printed)), printed).toEqual(tree(node));
    const once = formatted(defining(printed));
    expect(tree((parseFile(once).statements[0] as any).expression)).toEqual(tree(node));
    expect(formatted(once)).toBe(once);
  });
  fc.assert(property, fuzz({ numRuns: 400, seed: 14 }));
});

test('format writes the words in capitals, and gives a long list a line for each operand', () => {
  expect(formatted('define X: where after  within 2 days after days;')).toBe(
    'define X:\n    where after WITHIN 2 DAYS AFTER days;\n',
  );
  expect(formatted('define X: where at least 2 of (A,\nB,-T.x>1);')).toBe(
    'define X:\n    where AT LEAST 2 OF (\n              A,\n              B,\n              -T.x > 1);\n',
  );
});

test.each([
  ['A |', 'WITHIN n DAYS OF'],
  ['T.x > 1 |', 'ON AT LEAST n DAYS'],
  ['A NOT |', 'AFTER'],
  ['A WITHIN 2 |', 'DAYS'],
  ['A WITHIN 2 DAYS |', 'BEFORE'],
  ['T.x > 1 WITHIN 2 DAYS OF |', 'B'],
  ['A NOT AFTER |', 'B'],
  ['A ON AT LEAST 2 DAYS |', 'AND'],
  ['AT LEAST 2 OF (T.x > 1, |', 'B'],
  ['|', 'AT LEAST n OF'],
])('completion at %s offers %s', (text, label) => {
  const { compilation, offset } = atCursor(defining(text), { catalog: NAMES });
  expect(complete(compilation, offset).map((each) => each.label)).toContain(label);
});

test('hover, colours, rename and the stages tell the words from names', () => {
  const { source, compilation, offset } = atCursor(
    'define days: where A; define X: where days WITH|IN 2 DAYS OF T.x > 1;',
    { catalog: NAMES },
  );
  expect(hover(compilation, offset)).toMatchObject({
    title: 'WITHIN 2 DAYS OF',
    meaning: expect.stringContaining('The same day counts'),
  });
  const logic = highlightTokens(compilation).filter((each) => each.class === 'logic');
  expect(logic.map(({ start, end }) => source.slice(start, end))).toEqual(['WITHIN', 'DAYS', 'OF']);
  expect(applyEdits(source, (renameSymbol(compilation, 8, 'D') as any).edits)).toBe(
    'define D: where A; define X: where D WITHIN 2 DAYS OF T.x > 1;',
  );
  const stages = stagesOf(compilation.file, compilation.defines[1]!.analyses[0]!, {
    job: '1',
    context: 'patient',
  });
  expect([stages.type, piecesText(stages.subexpressions[1]!.postfix)]).toEqual([
    'mixed',
    'days m0 WITHIN_2_DAYS_OF',
  ]);
});

test.each([
  ['A AND B', 'A and B at any time'],
  [
    'T.value > 1 WITHIN 2 DAYS OF (A OR B)',
    'a T value above 1 within 2 days of (at least one of: A, B)',
  ],
  ['A NOT WITHIN 1 TO 365 DAYS AFTER A', 'A that is not 1 to 365 days after A'],
  ['A WITHIN 7 DAYS BEFORE "2020-01-31"', 'A up to 7 days before 31 January 2020'],
  ['A ON AT LEAST 2 DAYS', 'A on at least 2 different days'],
  ['AT LEAST 2 OF (A, B, C)', 'at least 2 of: A, B, C'],
])('%s in plain words', (text, words) => {
  expect(plainWords(clauseFrom(text), { context: 'patient' }).sentence).toBe(
    `Patients with ${words}`,
  );
});

const RESULTS = [
  ['fever', '2020-01-01'],
  ['fever', '2020-01-01'],
  ['dyspnea', '2020-02-11'],
  ['dyspnea', '2019-01-01'],
  ['rash', 'unknown'],
].map(([nlpql_feature, report_date], i) => ({ _id: `r${i}`, nlpql_feature, report_date }));

test.each([
  ['fever WITHIN 2 DAYS OF dyspnea', 'the closest dyspnea is 41 days after the fever'],
  ['fever WITHIN 300 TO 360 DAYS OF dyspnea', 'the closest dyspnea is 365 days before the fever'],
  ['fever AFTER fever', 'the closest other fever is on the same day as the fever'],
  ['fever AFTER "2020-01-03"', 'the closest fever is 2 days before 3 January 2020'],
  ['fever WITHIN 41 DAYS BEFORE dyspnea', '2 results of fever were up to 41 days before dyspnea'],
  ['fever NOT AFTER dyspnea', 'every dated result of fever was after dyspnea'],
  ['rash AFTER fever', 'no result of rash has a date'],
  ['fever AFTER cough', 'no result for cough'],
  ['fever ON AT LEAST 2 DAYS', 'fever was found on 1 day, not the 2 needed'],
  [
    'AT LEAST 2 OF (fever, cough)',
    '1 of 2 conditions met, with 2 needed; fever was found twice; no result for cough',
  ],
])('the reason for %s', (text, reason) => {
  const clause = clauseFrom(text);
  expect(reasonFor(clause, evidenceFrom(RESULTS, [clause]))).toBe(reason);
});
