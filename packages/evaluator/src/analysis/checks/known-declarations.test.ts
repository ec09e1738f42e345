import { expect, test } from 'vitest';
import { findings } from '../../../test/language/harness.ts';

const file = (task: string) => `termset Terms: ["a"]; define A: Clarity.Task({${task}});`;

test.each([
  ['termset: [Term]', [['warning unknown-declaration', 'Term', file('termset: [Terms]')]]],
  ['cohort: Adults', [['warning unknown-declaration', 'Adults']]],
  ['termset: [Terms, "text"], other: Unknown, cohort: A', []],
])('%s', (task, expected) => expect(findings(file(task))).toEqual(expected));

test('says nothing when a statement that could not be read may declare the name', () => {
  const codes = findings(`termst More: ["b"];\n${file('termset: [More]')}`).map(([code]) => code);
  expect(codes).toEqual(['error unknown-statement']);
});
