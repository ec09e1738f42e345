import { expect, test } from 'vitest';
import { atCursor, catalogOf, JOB, RESULTS } from '../../test/language/harness.ts';
import { hover } from './hover.ts';

function at(...call: Parameters<typeof atCursor>) {
  const { compilation, offset, source } = atCursor(...call);
  const found = hover(compilation, offset);
  const facts = Object.fromEntries(found?.facts.map(({ label, value }) => [label, value]) ?? []);
  return found && { ...found, facts, marked: source.slice(found.start, found.end) };
}

test('a task shows its counts, its definition and a sentence', () => {
  const catalog = {
    features: [
      { name: 'A', results: 1843, patients: 214, documents: 900, sentence: '<b>Fever</b>' },
    ],
  };
  expect(at('define final A: C.T({}); define X: where |A;', { catalog })).toMatchObject({
    kind: 'feature',
    marked: 'A',
    detail: 'final task',
    facts: { Results: '1,843', Patients: '214', Documents: '900' },
    code: 'define final A: C.T({});',
    sentence: '<b>Fever</b>',
  });
});

test('an expression define shows its meaning, and not the stored results that it hides', () => {
  const found = at('define Pulse: where Temperature.value > 99; define X: where Pu|lse;');
  expect(found?.meaning).toBe('Patients with a Temperature value above 99.');
  expect(found?.facts).toEqual({});
});

test('a define that cannot run names the one at fault', () => {
  expect(at('define D: where ; define |X: where D;')?.meaning).toBe(
    'It cannot run until the error in D is mended.',
  );
});

test('a field shows its range, its median and what is not a number', () => {
  expect(at('define X: where Temperature.va|lue > 99;')).toMatchObject({
    marked: 'value',
    title: 'Temperature.value',
    detail: 'number, 75% filled',
    facts: {
      Range: '97 to 104',
      Median: '100.4',
      Missing: '1 of 4 results',
      'Not numbers': '0 results',
    },
  });
  expect(at('define X: where Lesion.|y > 1;')?.facts).toMatchObject({
    'Not numbers': '1 result',
    Commonest: '"n/a" (1)',
  });
});

test.each([
  [
    'define X: where Pulse.|value > 99;',
    catalogOf(RESULTS, false),
    'From a sample of the results.',
  ],
  ['define X: where Pulse.|value > 99;', undefined, 'Choose a job to see what this field holds.'],
  [
    'define D: where Pulse; define X: where D.|value > 99;',
    JOB,
    'These figures are for all the stored results that D draws on.',
  ],
])('a field says where its figures come from: %s', (marked, catalog, meaning) => {
  expect(at(marked, { catalog })?.meaning).toBe(meaning);
});

test.each([
  ['Pulse |AND Lesion.x > 9', 'Keeps patients who have both sides.'],
  [
    'Pulse AND (Lesion.x > 9 |and Lesion.x < 20)',
    'One and the same Lesion result must satisfy both sides.',
  ],
  ['Pulse |OR Lesion; context Document', 'Keeps documents that have either side'],
  ['Pulse |NOT Lesion.x > 9', 'those with no such results at all included'],
  ['Lesion.x > 9 |NOT Lesion.y > 1', "The patient's other results play no part."],
  ['Pulse AND Lesion.x |>= 9', 'Tests one Lesion result at a time.'],
  ['Lesion.x |% 2 == 0', 'the sign of the left side'],
])('%s', (expression, meaning) => {
  expect(at(`define X: where ${expression};`)?.meaning).toContain(meaning);
});

test('a long termset is cut short', () => {
  const found = at(`termset W: [${'"term", '.repeat(500)}]; define A: C.T({termset: [|W]});`);
  expect(found).toMatchObject({ kind: 'declaration', detail: 'termset' });
  expect(found?.code).toMatch(/^termset W: .{700,800} \.\.\.$/);
});

test.each(['|', 'def|ine X: where Pulse;', 'define X: where No|body;', '// Pu|lse'])(
  '%j has none',
  (marked) => {
    expect(at(marked)).toBeUndefined();
  },
);
