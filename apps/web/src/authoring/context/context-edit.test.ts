import { applyEdits, compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { contextEdit } from './context-edit.ts';

const X = 'define X: where A;';

test.each([
  ['changes the statement', `context Patient;\n${X}`, `context Document;\n${X}`],
  [
    'changes the last',
    `context Patient;\n${X}\ncontext patient;`,
    `context Patient;\n${X}\ncontext Document;`,
  ],
  ['mends a mistyped one', `context Patent;\n${X}`, `context Document;\n${X}`],
  ['adds one to an empty file', '', 'context Document;\n'],
  ['adds one above the first define', `limit 5;\n\n${X}`, `limit 5;\n\ncontext Document;\n\n${X}`],
  [
    'keeps a comment with its define',
    `// Title\n\n// a\n// b\n${X}`,
    `// Title\n\ncontext Document;\n\n// a\n// b\n${X}`,
  ],
  [
    'leaves a trailing comment alone',
    `limit 5; // few\n${X}`,
    `limit 5; // few\ncontext Document;\n\n${X}`,
  ],
  ['does not write into a last comment', '// nothing', '// nothing\ncontext Document;\n'],
  [
    'ignores one in a comment',
    `/* context Patient; */\n\n${X}`,
    `/* context Patient; */\n\ncontext Document;\n\n${X}`,
  ],
])('%s', (_title, before, after) => {
  expect(applyEdits(before, [contextEdit(compile(before), 'document')])).toBe(after);
});

test.each([
  'context ;\n' + X,
  '/* never closed',
  `limit 5\n${X}`,
  `termset T: ["a",\n${X}`,
  `${X} context`,
  'description "open',
])('switches a half-typed file: %j', (source) => {
  expect(compile(applyEdits(source, [contextEdit(compile(source), 'document')])).context).toBe(
    'document',
  );
});
