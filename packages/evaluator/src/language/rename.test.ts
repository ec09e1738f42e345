import { expect, test } from 'vitest';
import { atCursor } from '../../test/language/harness.ts';
import { applyEdits } from '../syntax/diagnostic.ts';
import { renameSymbol } from './rename.ts';

function renamed(marked: string, name: string) {
  const { compilation, offset, source } = atCursor(marked);
  const outcome = renameSymbol(compilation, offset, name);
  return 'refusal' in outcome
    ? outcome
    : { text: applyEdits(source, outcome.edits), note: outcome.note };
}

test.each([
  [
    'define |D: where Pulse; define X: where D OR D.value > 99; // D',
    'define N: where Pulse; define X: where N OR N.value > 99; // D',
  ],
  [
    'define |D: where Pulse; define X: where DANDLesion;',
    'define N: where Pulse; define X: where NANDLesion;',
  ],
  [
    'termset |F: ["F"]; define F: C.T({termset: [F]});',
    'termset N: ["F"]; define F: C.T({termset: [N]});',
  ],
  ['define |N: where Pulse;', 'define N: where Pulse;'],
])('%s', (marked, text) => expect(renamed(marked, 'N')).toEqual({ text }));

test.each([
  ['', 'only letters'],
  ['two words', 'only letters'],
  ['1e3', 'only letters'],
  ['a.b', 'only letters'],
  ['and', 'a word of NLPQL'],
  ['True', 'a word of NLPQL'],
  ['Define', 'a word of NLPQL'],
  ['final', 'a word of NLPQL'],
  ['X', 'already has a define called X'],
  ['W', 'already has a termset called W'],
  ['Temperature', 'The job has results called Temperature'],
  ['PulseORLesion', 'already used'],
])('refuses %j', (name, reason) => {
  const file = 'termset W: []; define |D: where Pulse; define X: where PulseORLesion;';
  expect(renamed(file, name)).toEqual({ refusal: expect.stringContaining(reason) });
});

test.each([
  ['define X: where |Pulse;', "The job's results are stored as Pulse"],
  ['define X: where |Nobody;', 'Nobody is not defined in this file.'],
  ['def|ine X: where Pulse;', 'Put the cursor on the name'],
])('refuses at %s', (marked, reason) => {
  expect(renamed(marked, 'N')).toEqual({ refusal: expect.stringContaining(reason) });
});

test.each([
  [
    'Pulse',
    'Rate',
    'The job keeps its 3 results under the name Pulse. Rate matches nobody until ClarityNLP runs this file again.',
  ],
  ['Puls', 'Pulse', "Pulse now stands for the job's 3 Pulse results."],
  ['Shock', 'Sepsis', 'Results that ClarityNLP has already stored keep the name Shock.'],
])("says what renaming the task %s to %s means for the job's results", (old, name, note) => {
  expect(renamed(`define |${old}: C.T({});`, name)).toEqual({
    text: `define ${name}: C.T({});`,
    note,
  });
});
