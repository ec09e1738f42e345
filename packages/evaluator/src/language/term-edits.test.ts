import { expect, test } from 'vitest';
import { compile } from '../plan/compile.ts';
import { applyEdits } from '../syntax/diagnostic.ts';
import { documentSetTypes } from './document-set-types.ts';
import { addTerm, excludePhrase } from './term-edits.ts';

const reportTypes = [
  { name: 'Nursing', notes: 5 },
  { name: 'Radiology', notes: 2 },
];
const catalog = {
  features: [],
  notes: { count: 7, patients: 3, reportTypes, sources: [], stored: [] },
};
const task = (rest = '', name = 'A') =>
  `define ${name}: Clarity.TermFinder({ termset: [T]${rest} });`;

function edited(source: string, edit: (compilation) => { edits } | undefined) {
  const text = applyEdits(source, edit(compile(source, { catalog }))!.edits);
  const { tasks } = compile(text, { catalog });
  return { text, specOf: (name: string) => tasks.get(name).parts.at(-1).spec };
}

test.each([
  ['["a", "b"]', '["a", "b", "new"]'],
  ['[\n  "a",\n  "b"\n]', '[\n  "a",\n  "b",\n  "new"\n]'],
  ['[\n  "a" // why\n]', '[\n  "a", // why\n  "new"\n]'],
  ['[\n  "a", // why\n]', '[\n  "a", // why\n  "new"\n]'],
  ['[Clarity.Plurals("a")]', '[Clarity.Plurals("a"), "new"]'],
])('a term joins the termset %j', (before, after) => {
  const { text, specOf } = edited(`termset T: ${before};\n${task()}`, (file) =>
    addTerm(file, 'A', 'new', 'a'),
  );
  expect(text).toBe(`termset T: ${after};\n${task()}`);
  expect(specOf('A').terms).toContain('new');
});

test.each([
  ['termset1: "a, b", termset2: [T]', 'a', { terms: ['a', 'b', 'say "x"'], secondTerms: ['c'] }],
  ['termset1: "a, b", termset2: [T]', 'c', { terms: ['a', 'b'], secondTerms: ['c', 'say "x"'] }],
  ['termset1: ["a"], termset2: [T]', 'a', { terms: ['a', 'say "x"'] }],
])('in %s, a term joins the side of %s', (sides, beside, spec) => {
  const source = `termset T: ["c"];\ndefine A: Clarity.TermProximityTask({ ${sides}, word_distance: 2 });`;
  expect(edited(source, (file) => addTerm(file, 'A', 'say "x"', beside)).specOf('A')).toMatchObject(
    spec,
  );
});

test('the first excluded phrase gets a termset above the comment, and the second joins it', () => {
  const source =
    'termset T: ["shock"];\n// Why.\ndefine A: Clarity.TermFinder({\n  termset: [T]\n});';
  const once = edited(source, (file) => excludePhrase(file, 'A', 'shock wave')).text;
  expect(edited(once, (file) => excludePhrase(file, 'A', 'in shock')).text).toBe(
    'termset T: ["shock"];\ntermset AExcluded: [\n  "shock wave",\n  "in shock"\n];\n// Why.\n' +
      'define A: Clarity.TermFinder({\n  termset: [T],\n  excluded_termset: [AExcluded]\n});',
  );
});

test('an excluded termset that another task shares is left alone', () => {
  const shared = ', excluded_termset: [AExcluded]';
  const source = `termset T: ["a"]; termset AExcluded: ["a b"];\n${task(shared)}\n${task(shared, 'B')}`;
  const { specOf } = edited(source, (file) => excludePhrase(file, 'A', 'a c'));
  expect(specOf('A').excludedTerms).toEqual(['a b', 'a c']);
  expect(specOf('B').excludedTerms).toEqual(['a b']);
});

test("a document set sorts the job's report types, or says why it cannot", () => {
  const source = `documentset D: Clarity.createReportTagList(["Nurse", "Dental"]);
    documentset E: Clarity.createDocumentSet({ source: "MIMIC" });
    documentset F: Clarity.createDocumentSet({ ward: "ICU" });`;
  expect(documentSetTypes(compile(source, { catalog }))).toMatchObject([
    {
      name: 'D',
      taken: [reportTypes[0]],
      left: [reportTypes[1]],
      unmatched: ['Dental'],
      narrowed: false,
    },
    { name: 'E', taken: reportTypes, left: [], narrowed: true },
    { name: 'F', problem: expect.stringContaining('ward') },
  ]);
  expect(documentSetTypes(compile(source))).toEqual([]);
});
