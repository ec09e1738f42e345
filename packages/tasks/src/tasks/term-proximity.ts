import { checkPairs } from '../limits.ts';
import type { Mention, Result } from '../mention.ts';
import type { TermProximitySpec } from '../spec.ts';
import type { Match } from '../terms/longest.ts';
import { countWords } from '../text/characters.ts';
import type { Reading } from '../text/reading.ts';
import { firstIndex } from '../text/search.ts';
import { COMMON_ARGUMENTS, COMMON_FIELDS } from './common-arguments.ts';
import { leftOutMention, restrictionOf, termLists } from './restrictions.ts';
import { resultAt } from './result.ts';
import type { Task, TaskField } from './task.ts';

const wordFields = (which: 1 | 2, ordinal: string): TaskField[] => [
  {
    name: `word${which}`,
    holds: 'text',
    summary: `The ${ordinal} term in the text, in lower case.`,
  },
  {
    name: `start${which}`,
    holds: 'number',
    summary: `Where the ${ordinal} term starts in the sentence.`,
  },
  {
    name: `end${which}`,
    holds: 'number',
    summary: `Where the ${ordinal} term ends in the sentence.`,
  },
];

export const termProximity: Task<TermProximitySpec> = {
  aliases: [],
  pipelineType: 'TermProximityTask',
  summary: 'Pairs of terms within some words of each other, in one sentence.',
  arguments: [
    {
      name: 'termset1',
      takes: 'termsets',
      required: true,
      summary: 'The first terms: termsets, or a text with commas.',
    },
    {
      name: 'termset2',
      takes: 'termsets',
      required: true,
      summary: 'The second terms: termsets, or a text with commas.',
    },
    {
      name: 'word_distance',
      takes: 'number',
      required: true,
      summary: 'The most words apart. Neighbours are 1 apart.',
    },
    {
      name: 'any_order',
      takes: 'boolean',
      summary: 'The second term may come first. Default false.',
    },
    ...COMMON_ARGUMENTS,
  ],
  fields: [
    { name: 'value', holds: 'text', summary: 'Both terms, joined by a comma.' },
    ...wordFields(1, 'earlier'),
    ...wordFields(2, 'later'),
    ...COMMON_FIELDS,
  ],

  prepare(spec, explain) {
    const restriction = restrictionOf(spec);
    return {
      lists: [...termLists(spec), { terms: spec.secondTerms, caseSensitive: spec.caseSensitive }],
      read(reading, [allFirsts = [], excluded = [], allSeconds = []]) {
        if (allFirsts.length === 0 || allSeconds.length === 0) return [];
        const allowed = (match: Match): boolean => !restriction(reading, match, excluded);
        const firsts = allFirsts.filter(allowed);
        const seconds = allSeconds.filter(allowed);
        const pairs = pairsIn(reading, firsts, seconds, spec.wordDistance);
        if (spec.anyOrder) {
          // A term of both termsets would give its pairs twice.
          const keyOf = ([a, b]: Pair): string => `${a.start} ${a.end} ${b.start} ${b.end}`;
          const seen = new Set(pairs.map(keyOf));
          for (const pair of pairsIn(reading, seconds, firsts, spec.wordDistance)) {
            if (!seen.has(keyOf(pair))) pairs.push(pair);
          }
        }
        const mentions: Mention[] = pairs.map((pair) => pairResult(reading, pair));
        for (const match of explain ? allFirsts : []) {
          const leftOut = restriction(reading, match, excluded);
          const near =
            leftOut && pairsIn(reading, [match], allSeconds, spec.wordDistance).length > 0;
          if (near) mentions.push(leftOutMention(reading, match, leftOut));
        }
        return mentions.sort((a, b) => a.start - b.start || a.end - b.end);
      },
    };
  },
};

type Pair = readonly [Match, Match];

function pairsIn(
  reading: Reading,
  earlier: readonly Match[],
  later: readonly Match[],
  distance: number,
): Pair[] {
  const pairs: Pair[] = [];
  for (const first of earlier) {
    const { end } = reading.sentences.around(first);
    let words = 0;
    let counted = first.end;
    for (
      let index = firstIndex(later, ({ start }) => start >= first.end);
      index < later.length;
      index++
    ) {
      const second = later[index] as Match;
      if (second.start >= end) break;
      words += countWords(reading.text, counted, second.start);
      counted = second.start;
      if (words >= distance) break;
      checkPairs(pairs.push([first, second]));
    }
  }
  return pairs;
}

function pairResult(reading: Reading, [first, second]: Pair): Result {
  const span = { start: first.start, end: second.end };
  const terms = first.term === second.term ? [first.term] : [first.term, second.term];
  const result = resultAt(reading, span, terms, termProximity.pipelineType);
  const { fields } = result;
  const offset = reading.characters(result.sentence.start);
  const word = (match: Match): string => reading.slice(match).toLowerCase().replace(/\s+/g, ' ');
  fields.word1 = word(first);
  fields.start1 = fields.start;
  fields.end1 = reading.characters(first.end) - offset;
  fields.word2 = word(second);
  fields.start2 = reading.characters(second.start) - offset;
  fields.end2 = fields.end;
  fields.value = `${word(first)},${word(second)}`;
  return result;
}
