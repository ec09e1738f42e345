import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  changedTerms,
  noteSignature,
  prepareTasks,
  signatureTest,
  type TaskSpec,
} from '../src/index.ts';
import { Matcher } from '../src/terms/matcher.ts';
import { fuzzing } from './harness.ts';

const PIECES = [
  ...'a b ab A T temp mass no if mother denies history of or x cm to 1 98.6 2 é e\u0301 😀 HPI'.split(
    ' ',
  ),
  ...' | | | |  |\n|\r\n|\n\n|. |, |:|-|/|(|)|?|•|\u00ad'.split('|'),
];
const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
const notes = textOf(PIECES, 80);
const termLists = fc.array(textOf(PIECES, 2), { minLength: 1, maxLength: 6 });

const specsOf = (terms: string[]): TaskSpec[] => [
  { task: 'TermFinder', terms, excludedTerms: ['a b'] },
  { task: 'ProviderAssertion', terms },
  { task: 'ValueExtraction', terms },
  { task: 'ValueExtraction', terms, enumList: ['2', 'b'] },
  { task: 'MeasurementFinder', terms },
  { task: 'MeasurementFinder', terms: [] },
  { task: 'TermProximityTask', terms, secondTerms: ['b', 'mass'], wordDistance: 3, anyOrder: true },
];

test('the matcher finds what a search at every place finds', () => {
  const pieces = ['a', 'b', 'A', ' ', ' ', '\n', '-', '1'];
  const terms = fc.array(textOf(pieces, 4), { maxLength: 4 });

  // An accent anywhere in a note takes the other path through the automaton.
  const property = fc.property(
    textOf(pieces, 40),
    terms,
    fc.constantFrom('', ' é'),

    (text, list, end) => {
      const wanted = new Set<string>();
      for (const term of list.map((each) => each.trim()).filter(Boolean)) {
        const [before, after] = [
          /^\w/.test(term) ? '(?<!\\w)' : '',
          /\w$/.test(term) ? '(?!\\w)' : '',
        ];
        const pattern = new RegExp(`(?=${before}(${term.replace(/\s+/g, '\\s+')})${after})`, 'gi');
        for (const match of text.matchAll(pattern))
          wanted.add(`${match.index} ${match.index + match[1]!.length}`);
      }
      const [found] = new Matcher([{ terms: list, overlapping: true }]).find(text + end);
      expect(new Set(found!.map((match) => `${match.start} ${match.end}`))).toEqual(wanted);
    },
  );
  fc.assert(property, { ...fuzzing, numRuns: fuzzing.numRuns * 5 });
});

test('results are in order, cut from the note, and the same alone or with other tasks', () => {
  const property = fc.property(notes, termLists, (text, terms) => {
    const specs = specsOf(terms);
    const points = Array.from(text);
    prepareTasks(specs, { leftOut: true })
      .read(text)
      .forEach((mentions, task) => {
        const kept = mentions.filter(({ fields }) => fields);
        expect(prepareTasks([specs[task]!]).read(text)[0]).toEqual(kept);
        expect(mentions).toEqual(mentions.toSorted((a, b) => a.start - b.start));
        for (const { start, end, sentence, fields } of kept) {
          const match = text.slice(start, end);
          expect(fields!.sentence).toBe(text.slice(sentence.start, sentence.end));
          expect(Array.from(fields!.sentence).slice(fields!.start, fields!.end).join('')).toBe(
            match,
          );
          expect(points.slice(fields!.note_start, fields!.note_end).join('')).toBe(match);
        }
      });
  });
  fc.assert(property, fuzzing);
});

test('a note whose signature lacks the changed terms keeps its mentions', () => {
  const property = fc.property(textOf(PIECES, 25), termLists, termLists, (text, kept, added) => {
    const after = specsOf([...added, ...kept]);
    specsOf(kept).forEach((before, task) => {
      if (signatureTest(changedTerms(before, after[task]!)!)(noteSignature(text))) return;
      const [old, current] = prepareTasks([before, after[task]!], { leftOut: true }).read(text);
      expect(current).toEqual(old);
    });
  });
  fc.assert(property, fuzzing);
});

test('work grows in step with the note, whatever it repeats', () => {
  const runner = prepareTasks(specsOf(['a', 'a a', 'a a a b', 'T', 'mass']), { leftOut: true });
  const charCodeAt = Object.getOwnPropertyDescriptor(String.prototype, 'charCodeAt')!;
  const charactersRead = (text: string) => {
    let reads = 0;
    String.prototype.charCodeAt = function (this: string, index: number) {
      reads++;
      return charCodeAt.value.call(this, index);
    };
    try {
      runner.read(text);
    } finally {
      Object.defineProperty(String.prototype, 'charCodeAt', charCodeAt);
    }
    return reads;
  };
  const property = fc.property(textOf(PIECES, 5), (pieces) => {
    const repeated = (length: number) => ''.padEnd(length, `${pieces} a`);
    expect(charactersRead(repeated(12_000))).toBeLessThan(6 * charactersRead(repeated(3000)));
  });
  fc.assert(property, { ...fuzzing, numRuns: Math.ceil(fuzzing.numRuns / 20) });
});
