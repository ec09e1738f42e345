import { expect, test } from 'vitest';
import { leftOut, results } from './harness.ts';

/** The context of the term in [brackets], without the defaults. */
function context(marked: string): string {
  const start = marked.indexOf('[');
  const term = marked.slice(start + 1, marked.indexOf(']'));
  const text = marked.replace(/[[\]]/g, '');
  const found = results(text, { task: 'TermFinder', terms: [term] }).find(
    ({ note_start }) => note_start === start,
  );
  return [found.negation, found.temporality, found.experiencer]
    .filter((value) => !['Affirmed', 'Recent', 'Patient'].includes(value))
    .join(' ');
}

const CASES: Record<string, string[]> = {
  Negated: [
    'Denies cough, [fever] or chills.',
    'She has not had any [fever].',
    'She doesn’t have [fever].',
    'No cough, severe [headache] or rash.',
    'No findings suggestive of [pneumonia].',
    '[Fever]: no',
    '[Fever]: No.',
    '[Fever]: no Cough: yes',
    '[Fever]? No.',
    '[Fever] - denies',
    '[Fever] (-), cough (+)',
    'Denies:\n- cough\n- [fever]',
    'Denies:\ncough\n[fever]',
    'Denies: cough; [fever]; chills',
    'Denies the following\n- cough\n\n- [fever]',
    'Negative for the following:\n1. Cough\n2. [Fever]',
    '[Fever], chills and cough were denied.',
    '[Pneumonia] was ruled out.',
    'The [rash] has completely resolved.',
    '[Ileus], resolved.',
    'He is [pain]-free.',
    'Walks without [difficulty breathing].',
    'No change in appetite, [fever] or cough.',
    'Denies pain after meals, [fever] or chills.',
    'The patient was seen today in the clinic and on questioning she denies any\n[fever] or chills.',
    'Seen by Dr. Q, who found no rash, e.g. [hives], on the arms.',
  ],
  '': [
    'No cough, but [fever] since Monday.',
    'No cough. [Fever] since Monday.',
    'No cough, reports [fever].',
    'No cough, mild [fever].',
    'No cough, [fever] present.',
    'No cough; [fever] overnight.',
    'No cough\n[Fever]',
    'Fever: no\n[Cough]: yes',
    'Fever: no [Cough]: yes',
    '[Lungs]: no wheezes',
    'Symptoms:\n - [fever]\n - cough',
    'Denies:\n- cough\nReports:\n- [fever]',
    'Denies:\n- cough\n\n[Fever] began today.',
    'No change in the [mass].',
    '[Pain] has not improved.',
    'Gram-negative [sepsis].',
    '[Urinalysis] was negative for blood.',
    'Cough (no blood) and [fever].',
    'Three-day history of [fever].',
    'A 40-year-old with [fever].',
    'History of asthma, presents with [fever].',
    'Mother reports [fever] since Monday.',
    'Brought in by her son for [fever].',
    'His wife has a cold and he has [fever].',
    'FAMILY HISTORY:\nAsthma.\n\nPHYSICAL EXAM:\n[Wheezing].',
    'FH: asthma\n\n[Fever] began today.',
    'ASSESSMENT:\n1. [Hypertension]',
    'Returned with [fever].',
    'No allergies and a [fever].',
    'Told to return if worse, and now has [fever].',
  ],
  Possible: [
    'Cannot rule out [pneumonia].',
    'Possible [pneumonia].',
    'No fever, possible [pneumonia].',
    '[Pneumonia] cannot be excluded.',
    '[Pneumonia] is not ruled out.',
    '?[pneumonia]',
    'Atelectasis vs. [pneumonia].',
  ],
  Historical: [
    'History of asthma and [stroke].',
    'PAST MEDICAL HISTORY:\n1. Asthma\n2. [Stroke]',
    'PMH: asthma, [stroke]',
    'Had [pneumonia] two years ago.',
    's/p [appendectomy]',
    '2. [Hypertension]',
  ],
  Hypothetical: [
    'Return if you develop cough or [fever].',
    'Should she have [fever], she will call.',
    'Ondansetron as needed for [nausea].',
    'Call the office for:\n- cough\n- [fever]',
    'Monitor for [bleeding].',
  ],
  Other: ['Her mother has [asthma].', '[Asthma] in his brother.', '[Melanoma] (father)'],
  'Historical Other': [
    'FAMILY HISTORY\n\nNotable for [asthma].',
    'Family history:\nMOTHER: [asthma]',
    'Lives alone. FAMILY HISTORY: Stroke. [Asthma]. EXAM: Well.',
  ],
  'Negated Historical Other': ['No family history of [asthma].'],
};

test.each(Object.entries(CASES).flatMap(([wanted, texts]) => texts.map((text) => [text, wanted])))(
  '%j is "%s"',
  (text, wanted) => expect(context(text)).toBe(wanted),
);

test('a result has its cues and their places', () => {
  expect(results('Well. 😀 No fever.', { task: 'TermFinder', terms: ['FEVER'] })).toEqual([
    {
      pipeline_type: 'TermFinder',
      sentence: '😀 No fever.',
      section: 'UNKNOWN',
      start: 5,
      end: 10,
      note_start: 11,
      note_end: 16,
      term: 'fever',
      negation: 'Negated',
      temporality: 'Recent',
      experiencer: 'Patient',
      cues: [{ kind: 'negated', text: 'No', note_start: 8, note_end: 10 }],
    },
  ]);
});

test('ProviderAssertion keeps the possible and the past, and says why it leaves the others', () => {
  const spec = { task: 'ProviderAssertion', terms: ['asthma'] } as const;
  const text = 'No asthma. Father has asthma. Call if asthma. Possible asthma. History of asthma.';
  expect(leftOut(text, spec)).toEqual(['negated: No', 'family: Father', 'hypothetical: if']);
  expect(results(text, spec).map(({ sentence }) => sentence)).toEqual([
    'Possible asthma.',
    'History of asthma.',
  ]);
});
