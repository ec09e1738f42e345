import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { compile } from '../../src/plan/compile.ts';
import { makePortable } from '../../src/portability/index.ts';
import { CATALOG, compileWithTasks, TASKS } from './jobs.ts';

const codes = (diagnostics: readonly { code: string }[]) =>
  diagnostics.map(({ code }) => code.replace('claritynlp-', ''));

test.for([
  {
    name: 'one fix leads to the next',
    text: 'define r: where A Not M.text != 05;',
    fixed:
      'define MTextOtherThan5: where M.text < 5 OR (M.text > 5 AND M.text < 1000000000000);\n' +
      'define r: where A NOT MTextOtherThan5;',
    applied: ['letter-case', 'leading-zero', 'math-after-not', 'not-equal', 'text-value'],
  },
  {
    name: 'a new define goes above the comments, laid out like its user',
    text: '\n// Not febrile.\ndefine final r:\n    where A NOT T.value > // F\n 100;',
    fixed:
      '\ndefine TOver100:\n    where T.value > 100;\n\n' +
      '// Not febrile.\ndefine final r:\n    where A NOT TOver100 // F\n;',
    applied: ['math-after-not'],
  },
  {
    name: 'one condition gets one define',
    text: 'define d: where A NOT T.value > 5;\ndefine e: where B NOT T.value > 5;',
    fixed:
      'define TOver5: where T.value > 5;\n' +
      'define d: where A NOT TOver5;\ndefine e: where B NOT TOver5;',
    applied: ['math-after-not', 'math-after-not'],
  },
  {
    name: 'a name in use is not given out',
    text: 'define TOver5: where B;\ndefine d: where A NOT T.value > 5;',
    fixed:
      'define TOver5: where B;\ndefine TOver5_v2: where T.value > 5;\n' +
      'define d: where A NOT TOver5_v2;',
    applied: ['math-after-not'],
  },
  {
    name: 'the fix for != does not leave an OR that loses its parentheses',
    text: 'define r: where A OR T.value != 101 AND T.value > 100;',
    fixed:
      'define TOtherThan101AndOver100: where (T.value < 101 OR T.value > 101) AND T.value > 100;\ndefine r: where A OR TOtherThan101AndOver100;',
    applied: ['not-equal'],
  },
  {
    name: 'curly quotes are straightened',
    text: 'termset Words: [“fever”];',
    fixed: 'termset Words: ["fever"];',
    applied: ['curly-quote'],
  },
  {
    name: '!= 0 on values that are all above 0',
    text: 'define r: where W.value != 0;',
    fixed: 'define r: where W.value < 0 OR W.value > 0;',
    applied: ['not-equal'],
  },
  {
    name: 'a statement with an error stays, and follows a rename',
    text: 'define code: where A;\ndefine d: where code AND;',
    fixed: 'define hasCode: where A;\ndefine d: where hasCode AND;',
    applied: ['reserved-name'],
  },
  {
    name: 'two comparisons are not regrouped',
    text: 'define r: where A AND L.x > 5 AND L.x < 9;',
  },
  {
    name: 'tasks and final defines keep their names',
    text: 'define notes: Clarity.Task({});\ndefine final code: where notes;',
    remaining: ['unreadable-name', 'reserved-name'],
  },
])('$name', ({ text, fixed = text, applied = [], remaining = [] }) => {
  const portable = makePortable(compileWithTasks(text));
  expect(portable.source).toBe(TASKS + fixed);
  expect(codes(portable.applied)).toEqual(applied);
  expect(codes(portable.remaining)).toEqual(remaining);
});

test('line ends stay as they are', () => {
  const source = `${TASKS}define r:\n  where A NOT T.value > 5;\n`.replaceAll('\n', '\r\n');
  const fixed = makePortable(compile(source)).source;
  expect(fixed).toContain('define TOver5:\r\n  where');
  expect(fixed).not.toMatch(/(?<!\r)\n/);
});

test('assumed features are still assumed', () => {
  const portable = makePortable(compile('define r: where (X Not Y);', { assumeFeatures: true }));
  expect(portable.source).toBe('define r: where X NOT Y;');
  expect(codes(portable.remaining)).toEqual(['undefined-feature', 'undefined-feature']);
});

test('a fix that would pass a limit is left out, and the others are applied', () => {
  const deep = `T.value${' * 1'.repeat(LIMITS.mathDepth - 1)} != 5`;
  const portable = makePortable(
    compileWithTasks(`define d: where ${deep}; define e: where T.value != 5;`),
  );
  expect(compile(portable.source, { catalog: CATALOG }).diagnostics).toEqual([]);
  expect(codes(portable.applied)).toEqual(['not-equal']);
  expect(codes(portable.remaining)).toEqual(['not-equal']);
});

test('a long chain written from the top down is put in order', () => {
  const chain = Array.from({ length: 200 }, (_, i) => `define d${i}: where d${i + 1};\n`);
  const portable = makePortable(compileWithTasks(`${chain.join('')}define d200: where A;\n`));
  expect(portable.source).toBe(`${TASKS}define d200: where A;\n${chain.toReversed().join('')}`);
});
