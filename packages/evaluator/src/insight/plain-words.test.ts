import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZ, logicOver } from '../../test/language/arbitraries.ts';
import { catalogOf, defining } from '../../test/language/harness.ts';
import type { Catalog } from '../analysis/catalog.ts';
import { compile } from '../plan/compile.ts';
import { formulaOf, holds } from '../plan/formula.ts';
import { featureFactsOf } from './feature-facts.ts';
import { plainWords } from './plain-words.ts';
import type { Phrase } from './phrases.ts';

const lastDefine = (source: string) => compile(source, { assumeFeatures: true }).defines.at(-1)!;
const words = (source: string, open = false) =>
  plainWords(lastDefine(source), { context: 'patient', open });

test.each([
  [
    'Temperature.value >= 100.4 AND (hasDyspnea OR hasTachycardia)',
    'a Temperature value of at least 100.4 and, at any time, at least one of: hasDyspnea, hasTachycardia',
  ],
  ['A AND B AND C', 'A, B and C at any time'],
  ['(A OR B) AND C', '(at least one of: A, B) and, at any time, C'],
  ['A OR B AND C', 'at least one of: A, (B and C at any time)'],
  ['A NOT B', 'A, but no B'],
  ['A NOT B NOT (C OR D)', 'A, but none of: B, C, D'],
  ['A NOT (B AND C)', 'A, but not both B and C'],
  ['A NOT (B AND C AND D)', 'A, but not all of: B, C, D'],
  ['A NOT (B AND C OR D)', 'A, but no D, and not both B and C'],
  ['A NOT (B NOT C)', 'A, but not (B, but no C)'],
  ['A AND B NOT C', 'A and, at any time, B, but no C'],
  ['A AND (B OR C) NOT D', 'A and, at any time, (at least one of: B, C), but no D'],
  ['A NOT B AND C', '(A, but no B) and, at any time, C'],
  ['(A AND B) NOT C', '(A and B at any time), but no C'],
  ['A NOT Temp.value >= 100.4', 'A, but no Temp value of at least 100.4'],
  ['2 > Ecog.value', 'an Ecog value below 2'],
  ['LVEF.value <= 20 * 2', 'an LVEF value of at most 40'],
  ['Race.value != "white"', 'a Race value other than "white"'],
  ['Lesion.x * Lesion.y > 100', 'a Lesion result in which x * y is above 100'],
  [
    'A AND (Lesion.x > 15 AND Lesion.x < 30)',
    'A and, at any time, (a Lesion result in which x is above 15 and x is below 30)',
  ],
  [
    'A AND Lesion.x > 15 AND Lesion.x < 30',
    'A and, at any time, a Lesion x above 15 and, at any time, a Lesion x below 30 (the same result or another)',
  ],
  [
    'Lesion.x > 1 AND (Lesion.y > 2 OR Lesion.z == 3)',
    'a Lesion result in which x is above 1 and (y is above 2 or z is exactly 3)',
  ],
  [
    'Lesion.x > 1 NOT Lesion.y > 2',
    'a Lesion result in which x is above 1 and it is not true that y is above 2',
  ],
  [
    'A NOT (Lesion.x > 1 AND Lesion.y > 2)',
    'A, but not (a Lesion result in which x is above 1 and y is above 2)',
  ],
])('%s', (expression, expected) => {
  expect(words(defining(expression))?.sentence).toBe(`Patients with ${expected}`);
});

test('speaks of documents, of any clause, and not of a define that cannot run', () => {
  const { clause } = lastDefine(defining('A AND (B OR C)'));
  const inner = clause && 'operands' in clause ? clause.operands[1] : undefined;
  expect(plainWords(inner!, { context: 'document' }).sentence).toBe(
    'Documents with at least one of: B, C',
  );
  expect(words(defining('A AND'))).toBeUndefined();
});

test.each([
  [
    'fever AND (A OR fever)',
    'fever (meaning a Temp value above 100) and, at any time, at least one of: A, fever',
  ],
  ['fever.value < 104', 'a fever value below 104 (where fever means a Temp value above 100)'],
])('opens a define at its first mention: %s', (expression, expected) => {
  const source = `define fever: where Temp.value > 100; ${defining(expression)}`;
  expect(words(source, true)?.sentence).toBe(`Patients with ${expected}`);
  expect(words(source)?.sentence).not.toContain('Temp');
});

test('gives a nested list', () => {
  const lines = ({ text, parts }: Phrase): string[] => [
    text,
    ...parts.flatMap(lines).map((line) => `  ${line}`),
  ];
  const source = 'define gi: where A OR B; define X: where gi NOT (Lesion.x > 1 AND Lesion.y > 2);';
  expect(lines(words(source, true)!.phrase)).toEqual([
    'all of',
    '  gi, meaning',
    '    at least one of',
    '      A',
    '      B',
    '  no Lesion result in which all of these are true',
    '    x is above 1',
    '    y is above 2',
  ]);
});

/** Reads the nested list as a person would: each heading says how many of its lines must be so. */
function readList({ text, parts }: Phrase, has: string): boolean {
  const met = parts.filter((part) => readList(part, has)).length;
  if (text.startsWith('all of')) return met === parts.length;
  if (text === 'at least one of') return met > 0;
  if (text === 'none of') return met === 0;
  if (text === 'not both') return (expect(parts).toHaveLength(2), met < 2);
  if (text === 'not all of') return met < parts.length;
  expect(text).toMatch(/^(no )?[A-D]$/);
  return has.includes(text.at(-1)!) !== text.startsWith('no ');
}

/** Reads the sentence, innermost parentheses first, with `1` and `0` for what is known. */
function readSentence(sentence: string, has: string): boolean {
  const bit = (value: boolean) => String(Number(value));
  const rules: [RegExp, (found: string) => boolean][] = [
    [/at least one of: [01](, [01])+/, (found) => found.includes('1')],
    [/none of: [01](, [01])+/, (found) => !found.includes('1')],
    [/not all of: [01](, [01])+/, (found) => found.includes('0')],
    [/not both [01] and [01]/, (found) => found.includes('0')],
    [/not? [01]/, (found) => found.includes('0')],
    [/^[01]((, and |, but |, | and )[01])*$/, (found) => !found.includes('0')],
  ];
  const flat = (text: string) =>
    rules.reduce(
      (rest, [form, read]) => rest.replace(new RegExp(form, 'g'), (found) => bit(read(found))),
      text,
    );
  let text = sentence
    .replace('Patients with ', '')
    .replaceAll(' and, at any time, ', ', and ')
    .replaceAll(' at any time', '')
    .replace(/[A-D]/g, (name) => bit(has.includes(name)));
  while (text.includes('(')) text = text.replace(/\(([^()]*)\)/, (_, inner) => flat(inner));
  expect(flat(text), sentence).toMatch(/^[01]$/);
  return flat(text) === '1';
}

test('the sentence and the list read back to the truth table of the condition', () => {
  const sets = Array.from({ length: 16 }, (_, bits) =>
    ['A', 'B', 'C', 'D'].filter((_, i) => (bits >> i) & 1).join(''),
  );
  const property = fc.property(logicOver(fc.constantFrom('A', 'B', 'C', 'D'), 3), (expression) => {
    const clause = lastDefine(defining(expression)).clause!;
    const kept = sets.filter((set) => holds(formulaOf(clause), ({ key }) => set.includes(key)));
    const { sentence, phrase } = plainWords(clause, { context: 'patient' });
    expect(
      sets.filter((set) => readSentence(sentence, set)),
      sentence,
    ).toEqual(kept);
    expect(sets.filter((set) => readList(phrase, set))).toEqual(kept);
  });
  fc.assert(property, FUZZ);
});

test('gives a threshold its unit, and marks a task that has no results', () => {
  const source =
    'define HIV: Clarity.CQLExecutionTask({}); define X: where L.dimension_X >= 30 NOT HIV;';
  const compilation = compile(source, {
    catalog: catalogOf({ L: [{ dimension_X: 30, units: 'MILLIMETERS' }] }),
  });
  expect(
    plainWords(compilation.defines[1]!, { context: 'patient', facts: featureFactsOf(compilation) })
      ?.sentence,
  ).toBe('Patients with an L dimension_X of at least 30 mm, but no HIV [no results in this job]');
});

test('a task that is run on notes is not marked, whatever it finds', () => {
  const source = 'termset W: ["hiv"]; define HIV: Clarity.TermFinder({termset: [W]});';
  const notes = { count: 1, patients: 1, reportTypes: [], sources: [], stored: [] };
  const lacks = (catalog: Catalog) => featureFactsOf(compile(source, { catalog })).lacks('HIV');
  expect([lacks({ features: [] }), lacks({ features: [], notes })]).toEqual([true, false]);
});
