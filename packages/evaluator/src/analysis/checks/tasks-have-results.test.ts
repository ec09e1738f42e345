import { expect, test } from 'vitest';
import { findings, JOB, running } from '../../../test/language/harness.ts';

const source = 'define Pulse: C.T({}); define Shock: C.T({}); define X: where Pulse NOT Shock;';

test('a task that the job lacks is a warning, and its users run', () => {
  expect(findings(source, { catalog: JOB })).toEqual([['warning no-results', 'Shock']]);
  expect(running(source, { catalog: JOB })).toEqual(['Pulse', 'Shock', 'X']);
});

test('with no job there is nothing to say', () => expect(findings(source)).toEqual([]));
