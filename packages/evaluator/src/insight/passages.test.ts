import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { passagesOf } from './passages.ts';

const marked = (result) =>
  passagesOf(result).map(({ before, match, after }) => `${before}${match && `[${match}]`}${after}`);
const sentence = 'No fever today; Fever of 101 before.';

// prettier-ignore
test.each([
  ['right offsets', { sentence, start: 16, end: 21, term: 'fever' }, ['No fever today; [Fever] of 101 before.']],
  ['offsets round the words', { sentence, start: 16, end: 28, text: 'Fever', term: '' }, ['No fever today; [Fever of 101] before.']],
  ['offsets alone, as text', { sentence, start: '3', end: '8' }, ['No [fever] today; Fever of 101 before.']],
  ['lists of one', { sentence: [sentence], start: [3], end: [8], text: ['fever'] }, ['No [fever] today; Fever of 101 before.']],
  ['no offsets', { sentence, start: null, term: 'TODAY' }, ['No fever [today]; Fever of 101 before.']],
  ['shifted offsets', { sentence, start: 18, end: 23, term: 'fever' }, ['No fever today; [Fever] of 101 before.']],
  ['offsets of another word', { sentence, start: 0, end: 2, term: 'today' }, ['No fever [today]; Fever of 101 before.']],
  ['offsets in the whole note', { sentence, start: 900, end: 903, text: '101' }, ['No fever today; Fever of [101] before.']],
  ['offsets inside words', { sentence, start: 5, end: 11, term: 'pyrexia' }, [sentence]],
  ['reversed offsets', { sentence, start: 8, end: 3 }, [sentence]],
  ['a whole word first', { sentence: 'Sober, has SOB.', term: 'sob' }, ['Sober, has [SOB].']],
  ['a size, not its term', { sentence: 'Nodule (3.1\ncm)', term: 'nodule', text: '(3.1 cm)' }, ['Nodule [(3.1\ncm)]']],
  ['code points', { sentence: '🤒🤒 fever now', start: 3, end: 8 }, ['🤒🤒 [fever] now']],
  ['a stored logic row', { sentence: ['a b', 'c d'], start: [0, 2], end: [1, 3] }, ['[a] b', 'c [d]']],
  ['lists that do not line up', { sentence: ['a b', 'c d'], start: [0], end: [1] }, ['a b', 'c d']],
  ['no sentence', { sentence: null, start: 0, end: 3 }, []],
])('%s', (_, result, expected) => {
  expect(marked(result)).toEqual(expected);
});

test('the pieces always make up the sentence', () => {
  const text = fc.string({ unit: 'binary', maxLength: 12 });
  const offset = fc.oneof(fc.integer({ min: -2, max: 14 }), fc.jsonValue());
  const results = fc.record({
    sentence: text.map((each) => `x${each}`),
    term: fc.oneof(text, fc.string(), fc.jsonValue()),
    start: offset,
    end: offset,
  });
  const property = fc.property(results, (result) => {
    const [{ before, match, after }] = passagesOf(result);
    expect(before + match + after).toBe(result.sentence);
  });
  fc.assert(property, fuzz({ seed: 4, numRuns: 500 }));
});
