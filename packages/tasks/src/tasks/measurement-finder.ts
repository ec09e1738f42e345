import { contextOf } from '../context/context.ts';
import type { Mention, Result } from '../mention.ts';
import type { Span } from '../note.ts';
import { type Owner, Owners } from '../sizes/owner.ts';
import { type Size, sizesIn } from '../sizes/sizes.ts';
import { EARLIER_AFTER, EARLIER_BEFORE, LOCATION } from '../sizes/words.ts';
import type { MeasurementFinderSpec } from '../spec.ts';
import type { Match } from '../terms/longest.ts';
import type { Reading } from '../text/reading.ts';
import { matchAt } from '../values/quantity.ts';
import { COMMON_ARGUMENTS, TERMSET, VOCABULARY_ARGUMENTS } from './common-arguments.ts';
import { SIZE_FIELDS, UNITS } from './measurement-finder-description.ts';
import { leftOutMention, restrictionOf, termLists } from './restrictions.ts';
import { addContext, resultAt } from './result.ts';
import type { Task } from './task.ts';

/** Every size has one of these, so only their sentences are read. */
const SIGN_OF_SIZE =
  /(?:[\d¼½¾][\s-]{0,4}(?:in\b|sq|cu)|(?<![a-z])(?:[mc]m|cc|inch|(?:mill|cent)imet))/gi;

export const measurementFinder: Task<MeasurementFinderSpec> = {
  aliases: ['MeasurementExtractor', 'MeasurementExtraction'],
  pipelineType: 'MeasurementFinder',
  summary: 'The sizes of a term, such as a 2 x 3 cm mass, in millimetres.',
  arguments: [
    {
      ...TERMSET,
      required: false,
      summary: 'What is measured. Without it, every size is a result.',
    },
    ...COMMON_ARGUMENTS,
    ...VOCABULARY_ARGUMENTS,
  ],
  fields: SIZE_FIELDS,

  prepare(spec, explain) {
    const restriction = restrictionOf(spec);
    const everySize = spec.terms.length === 0;
    return {
      lists: termLists(spec),
      read(reading, [matches = [], excluded = []]) {
        const mentions: Mention[] = [];
        for (const [sentence, terms] of everySize
          ? sentencesWithSizes(reading)
          : bySentence(reading, matches)) {
          const sizes = matchAt(SIGN_OF_SIZE, reading.slice(sentence), 0)
            ? sizesIn(reading.text, sentence)
            : [];
          const owners =
            sizes.length > 0 ? new Owners(reading.text, sentence, terms, sizes) : undefined;
          const measured = new Set<number>();
          for (const size of sizes) {
            const owner = owners?.of(size) ?? { terms: [], thing: undefined };
            const kept = owner.terms.filter((term) => !restriction(reading, term, excluded));
            if (everySize ? restriction(reading, owner.thing ?? size, excluded) : kept.length === 0)
              continue;
            for (const { start } of kept) measured.add(start);
            mentions.push(sizeResult(reading, sentence, size, { ...owner, terms: kept }));
          }
          for (const term of explain ? terms : []) {
            if (measured.has(term.start)) continue;
            const leftOut = restriction(reading, term, excluded) ?? { reason: 'no-value' };
            mentions.push(leftOutMention(reading, term, leftOut));
          }
        }
        return explain ? mentions.sort((a, b) => a.start - b.start) : mentions;
      },
    };
  },
};

function bySentence(reading: Reading, matches: readonly Match[]): [Span, Match[]][] {
  const groups: [Span, Match[]][] = [];
  for (const match of matches) {
    const sentence = reading.sentences.at(match.start);
    const last = groups.at(-1);
    if (last?.[0] === sentence) last[1].push(match);
    else groups.push([sentence, [match]]);
  }
  return groups;
}

function sentencesWithSizes({ text, sentences }: Reading): [Span, Match[]][] {
  const groups: [Span, Match[]][] = [];
  for (let sign = matchAt(SIGN_OF_SIZE, text, 0); sign;) {
    const sentence = sentences.at(sign.index);
    groups.push([sentence, []]);
    sign = matchAt(SIGN_OF_SIZE, text, Math.max(sentence.end, sign.index + 1));
  }
  return groups;
}

/** The place named nearest after the thing, else before it. */
function locationOf(text: string, sentence: Span, from: number): string[] | null {
  const places = [...text.slice(sentence.start, sentence.end).matchAll(LOCATION)];
  const place = places.find(({ index }) => sentence.start + index >= from) ?? places.at(-1);
  return place?.[1] ? [place[1].replace(/\s+/g, ' ')] : null;
}

function sizeResult(reading: Reading, sentence: Span, size: Size, { terms, thing }: Owner): Result {
  const { text } = reading;
  const names = [...new Set(terms.map(({ term }) => term))];
  const result = resultAt(reading, size, names, measurementFinder.pipelineType);
  const { fields } = result;
  const [x = null, y = null, z = null] = size.form === 'list' ? [] : size.numbers;
  const earlier =
    matchAt(EARLIER_BEFORE, text, size.start) ?? matchAt(EARLIER_AFTER, text, size.end);
  fields.text = reading.slice(size);
  fields.term = names.join(', ');
  fields.meas_object = thing ? reading.slice(thing) : '';
  fields.dimension_X = x;
  fields.dimension_Y = y;
  fields.dimension_Z = z;
  fields.value = x;
  fields.value1 = size.form === 'list' ? size.numbers : null;
  fields.value2 = '';
  fields.min_value = Math.min(...size.numbers);
  fields.max_value = Math.max(...size.numbers);
  fields.units = UNITS[size.power - 1];
  fields.unit = size.unit;
  fields.condition = size.form === 'range' ? 'RANGE' : 'EQUAL';
  fields.temporality = earlier ? 'PREVIOUS' : 'CURRENT';
  fields.location = locationOf(text, sentence, Math.min(size.start, thing?.start ?? Infinity));
  addContext(reading, fields, contextOf(reading, terms[0] ?? thing ?? size), false);
  return result;
}
