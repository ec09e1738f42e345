import { expect, test } from 'vitest';
import {
  expandMacro,
  looksLikePattern,
  prepareTasks,
  specProblem,
  suggestTerms,
} from '../src/index.ts';
import { leftOut, results } from './harness.ts';

const task = 'TermFinder';
const found = (text: string, terms: string[], more = {}) =>
  results(text, { task, terms, ...more }).map(({ term }) => term);

test.each([
  ['Fever, FEVER, feverish, antifever, fever2', ['fever'], ['Fever', 'FEVER']],
  ['short \r\n\t of\u00a0breath', ['short of  breath'], ['short \r\n\t of\u00a0breath']],
  ['Ménière, Me\u0301nie\u0300re, Meniere', ['ménière'], ['Ménière', 'Me\u0301nie\u0300re']],
  ['cafe\u0301', ['cafe'], []],
  ['Crohn’s', ["crohn's"], ['Crohn’s']],
  ['axb a.b (c) 2+', ['a.b', '(c)', '2+'], ['a.b', '(c)', '2+']],
  ['chest pain and pain', ['pain', 'chest pain', 'chest'], ['chest pain', 'pain']],
])('%j has %j as %j', (text, terms, wanted) => expect(found(text, terms)).toEqual(wanted));

test('letter case, excluded terms and sections', () => {
  expect(found('all ALL', ['ALL'], { caseSensitive: true })).toEqual(['ALL']);
  const shock = { task, terms: ['shock'], excludedTerms: ['shock wave'] } as const;
  expect(results('Shock after shock wave therapy.', shock).map(({ start }) => start)).toEqual([0]);
  expect(leftOut('Shock after shock wave therapy.', shock)).toEqual(['excluded: shock wave']);

  const note = 'rash\n\nHPI: rash\n\nPhysical Exam\nSkin: rash\n\nWOUND CARE\nrash\n\nA/P: rash';
  const sections = (...wanted: string[]) =>
    results(note, { task, terms: ['rash'], sections: wanted }).map(({ section }) => section);
  expect(sections()).toEqual([
    'UNKNOWN',
    'HISTORY_PRESENT_ILLNESS',
    'PHYSICAL_EXAMINATION',
    'WOUND_CARE',
    'ASSESSMENT_AND_PLAN',
  ]);
  expect(sections('history of present illness', 'Plan')).toEqual([
    'HISTORY_PRESENT_ILLNESS',
    'ASSESSMENT_AND_PLAN',
  ]);
  expect(sections('Skin')).toEqual(['PHYSICAL_EXAMINATION']);
});

test.each([
  'Temp. 98.6 and a rash.',
  'A rash of 1.5 cm. x 2 cm. on the arm.',
  'Dr. Q gave aspirin q.d. for the rash.',
  '2. A rash from C. diff treatment.',
  '- rash',
  'The patient came to the clinic this morning because of an itching red rash on\nboth arms.',
])('%j is one sentence', (sentence) => {
  const text = `PLAN:\n1. Rest.\n${sentence}\n- Fluids`;
  expect(results(text, { task, terms: ['rash'] })[0].sentence).toBe(sentence);
});

test('TermProximityTask counts words, takes phrases and stays in the sentence', () => {
  const pairs = (text: string, wordDistance: number, anyOrder = false) =>
    results(text, {
      task: 'TermProximityTask',
      terms: ['prostate gland'],
      secondTerms: ['cancer'],
      wordDistance,
      anyOrder,
    }).map(({ value, start1, end2 }) => `${value} ${start1} ${end2}`);
  expect(pairs('Prostate gland - cancer.', 1)).toEqual(['prostate gland,cancer 0 23']);
  expect(pairs('Prostate gland w/o cancer', 2)).toEqual([]);
  expect(pairs('Prostate gland. Cancer', 5)).toEqual([]);
  expect(pairs('Cancer of prostate gland', 2)).toEqual([]);
  expect(pairs('Cancer of prostate gland', 2, true)).toEqual(['cancer,prostate gland 0 24']);
});

test.each([
  ['Plurals', 'metastasis', 'metastases'],
  ['Plurals', 'lymph node', 'lymph nodes'],
  ['Plurals', 'embolus', 'emboli'],
  ['Plurals', 'loss of balance', 'losses of balance'],
  ['VerbInflections', 'vomit', 'vomits vomited vomiting'],
  ['VerbInflections', 'bleed', 'bleeds bleeding bled'],
  ['LexicalVariants', 'wheeze', 'wheezes wheezed wheezing wheezings'],
] as const)('%s of %s has %s', (macro, term, forms) => {
  const wanted = term.includes(' ') ? [forms] : forms.split(' ');
  expect(expandMacro(macro, term)).toEqual(expect.arrayContaining([term, ...wanted]));
});

test('tells patterns from clinical punctuation', () => {
  const patterns = ['fevers?', 'a|b', '\\bsob', 'tachy.*', 'an[ae]mia', 'cardio*'];
  expect([...patterns, 'q.d.', '2+', 'CO(LVOT)', 'n/v', '?PE'].filter(looksLikePattern)).toEqual(
    patterns,
  );
});

test('refuses what is past the limits', () => {
  const terms = Array.from({ length: 10_001 }, (_, index) => `t${index}`);
  expect(specProblem({ task, terms })).toBe('It has 10,001 terms, and a task may have 10,000.');
  expect(() => prepareTasks([{ task, terms: ['a'.repeat(201)] }])).toThrow('201 characters');
  expect(() => prepareTasks([]).read('a'.repeat(1_000_001))).toThrow('1,000,001 characters');
});

test('suggests what the notes have and the termset lacks', () => {
  const notes = [
    'Shortness of breath (SOB). Exertional dyspnea.',
    'SOB, dyspneic, dypsnea, no dyspnea.',
  ].map((report_text, subject) => ({
    subject: `${subject}`,
    report_id: '',
    report_date: '',
    report_type: '',
    source: '',
    report_text,
  }));
  const suggested = suggestTerms({ terms: ['dyspnea', 'shortness of breath'] }, notes);
  expect(
    suggested.map(({ kind, term, mentions, patients }) => [kind, term, mentions, patients]),
  ).toEqual([
    ['abbreviation', 'SOB', 2, 2],
    ['inflection', 'dyspneic', 1, 1],
    ['misspelling', 'dypsnea', 1, 1],
    ['phrase', 'exertional dyspnea', 1, 1],
  ]);
});
