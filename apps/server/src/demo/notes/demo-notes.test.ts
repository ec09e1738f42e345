import { prepareTasks, type TaskSpec } from '@nlpql/tasks';
import { NOTES_PHENOTYPE } from '@nlpql/tasks/example';
import { expect, test } from 'vitest';
import { demoNotes } from './index.ts';

const notes = [...demoNotes()];

function termset(name: string): string[] {
  return JSON.parse(new RegExp(`termset ${name}: (\\[[^\\]]*\\])`).exec(NOTES_PHENOTYPE)![1]!);
}

/** For each patient, the counts of fevers, dyspneas and tachycardias. */
function findings(...moreDyspnea: string[]) {
  const specs: TaskSpec[] = [
    {
      task: 'ValueExtraction',
      terms: termset('TemperatureTerms'),
      minimumValue: 100.4,
      maximumValue: 106,
    },
    { task: 'ProviderAssertion', terms: [...termset('DyspneaTerms'), ...moreDyspnea] },
    { task: 'ProviderAssertion', terms: termset('TachycardiaTerms') },
  ];
  const runner = prepareTasks(specs);
  const counts = new Map<string, number[]>();
  for (const { subject, report_text } of notes) {
    const before = counts.get(subject);
    counts.set(
      subject,
      runner.read(report_text).map(({ length }, task) => length + (before?.[task] ?? 0)),
    );
  }
  return counts;
}

const cohort = (counts: Map<string, number[]>) =>
  [...counts.values()].filter(([fever, dyspnea, tachycardia]) => fever && (dyspnea || tachycardia))
    .length;

test('has 1,200 patients with whole, distinct notes, in order of time', () => {
  expect(new Set(notes.map(({ subject }) => subject)).size).toBe(1200);
  expect(new Set(notes.map(({ report_id }) => report_id)).size).toBe(notes.length);
  const mean = notes.reduce((sum, note) => sum + note.report_text.length, 0) / notes.length;
  expect(mean).toBeGreaterThan(2700);
  expect(mean).toBeLessThan(3300);
  expect(notes.filter(({ report_text }) => /<[a-z]+>|[{}]|undefined/i.test(report_text))).toEqual(
    [],
  );
  const early = notes.filter(
    (note, index) =>
      note.subject === notes[index - 1]?.subject &&
      note.report_date < notes[index - 1]!.report_date,
  );
  expect(early).toEqual([]);
});

test('a seed fixes the notes, and more patients only add to them', () => {
  const few = [...demoNotes({ patients: 20 })];
  expect(few).toEqual(notes.slice(0, few.length));
  expect([...demoNotes({ patients: 20, seed: 2 })]).not.toEqual(few);
});

test('patient 19054 has the reference’s findings, and "SOB" gains other patients', () => {
  const before = findings();
  const after = findings('SOB');
  expect(before.get('19054')).toEqual([3, 5, 6]);
  expect(after.get('19054')).toEqual([3, 5, 6]);
  expect(cohort(after) - cohort(before)).toBeGreaterThan(20);
});
