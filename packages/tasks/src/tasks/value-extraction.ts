import { contextOf } from '../context/context.ts';
import type { LeftOut, Mention } from '../mention.ts';
import type { Span } from '../note.ts';
import type { ValueExtractionSpec } from '../spec.ts';
import type { Match } from '../terms/longest.ts';
import type { Reading } from '../text/reading.ts';
import { type Condition, TARGET_BEFORE } from '../values/comparisons.ts';
import { listedValue, nextRival } from '../values/listed-value.ts';
import { measureNamed } from '../values/measures.ts';
import { type Amount, matchAt } from '../values/quantity.ts';
import { valueAfter } from '../values/value-after.ts';
import { leftOutMention, restrictionOf, termLists } from './restrictions.ts';
import { addContext, resultAt } from './result.ts';
import type { Task } from './task.ts';
import { VALUE_ARGUMENTS, VALUE_FIELDS } from './value-extraction-description.ts';

interface Extracted extends Span {
  readonly value: number | string;
  readonly value2: number | null;
  readonly condition: Condition;
  readonly unit: string | null;
  readonly target?: Span | undefined;
}

export const valueExtraction: Task<ValueExtractionSpec> = {
  aliases: ['ValueExtractor'],
  pipelineType: 'ValueExtractor',
  summary: 'The number that follows a term, such as a temperature, or one of a list of words.',
  arguments: VALUE_ARGUMENTS,
  fields: VALUE_FIELDS,

  prepare(spec, explain) {
    const { enumList = [], caseSensitive, denominatorOnly } = spec;
    const before = enumList.length > 0 && spec.valuesBeforeTerms === true;
    const restriction = restrictionOf(spec);
    const measures = new Map(spec.terms.map((term) => [term, measureNamed(term)]));
    const part = ({ value, denominator }: Amount): number =>
      denominatorOnly ? (denominator ?? value) : value;

    function extract(
      text: string,
      term: Match,
      bounds: Span,
      listed: readonly Match[],
    ): Extracted | undefined {
      if (enumList.length > 0) {
        const found = listedValue(text, term, bounds, listed, before);
        if (!found) return undefined;
        const { start, end } = found;
        return { start, end, value: found.term, value2: null, condition: 'EQUAL', unit: null };
      }
      const found = valueAfter(text, term, bounds.end, measures.get(term.term));
      if (!found) return undefined;
      const { start, end, condition, target, quantity } = found;
      const value2 = quantity.second ? part(quantity.second) : null;
      return {
        start,
        end,
        value: part(quantity.first),
        value2,
        condition,
        unit: quantity.unit ?? null,
        target,
      };
    }

    return {
      lists: [...termLists(spec, true), { terms: enumList, caseSensitive, startsAtDigit: true }],
      read(reading, [matches = [], excluded = [], listed = []]) {
        const mentions: Mention[] = [];
        matches.forEach((term, index) => {
          const sentence = reading.sentences.around(term);
          // Of two terms before one value, the nearer has it.
          const rival = (step: number): Match | undefined =>
            enumList.length > 0
              ? nextRival(reading.text, matches, index, step)
              : matches[index + step];
          const start = Math.max(sentence.start, rival(-1)?.end ?? 0);
          const end = Math.min(sentence.end, rival(1)?.start ?? Infinity);
          let outcome: Mention | LeftOut | undefined = restriction(reading, term, excluded);
          if (!outcome) {
            const found = extract(reading.text, term, { start, end }, listed);
            outcome = found ? judge(reading, spec, term, found) : { reason: 'no-value' };
          }
          if (!('reason' in outcome)) mentions.push(outcome);
          else if (explain) mentions.push(leftOutMention(reading, term, outcome));
        });
        return mentions;
      },
    };
  },
};

/** `> 106` is out of a maximum of 106. */
function inBounds({ value, value2, condition }: Extracted, spec: ValueExtractionSpec): boolean {
  if (typeof value === 'string') return true;
  const { minimumValue = 0, maximumValue = 10_000 } = spec;
  if (condition === 'GREATER_THAN' && value === maximumValue) return false;
  if (condition === 'LESS_THAN' && value === minimumValue) return false;
  const other = value2 ?? value;
  return Math.min(value, other) >= minimumValue && Math.max(value, other) <= maximumValue;
}

function targetBefore(text: string, term: Span, { condition }: Extracted): Span | undefined {
  const words = matchAt(TARGET_BEFORE, text, term.start)?.[1];
  // "When HR was 150" tells what happened; "when HR > 120" gives an order.
  if (!words || (/^(?:when|until|once)/i.test(words) && !/THAN/.test(condition))) return undefined;
  const start = text.lastIndexOf(words, term.start - words.length);
  return { start, end: start + words.length };
}

function judge(
  reading: Reading,
  spec: ValueExtractionSpec,
  term: Match,
  found: Extracted,
): Mention | LeftOut {
  const span = { start: Math.min(term.start, found.start), end: Math.max(term.end, found.end) };
  const context = contextOf(reading, span, false);
  const condition =
    found.target ??
    context.cues.find(({ kind }) => kind === 'hypothetical') ??
    targetBefore(reading.text, term, found);
  if (condition)
    return { reason: 'hypothetical', cue: { start: condition.start, end: condition.end } };
  if (!inBounds(found, spec))
    return { reason: 'out-of-bounds', cue: { start: found.start, end: found.end } };

  const { value, value2 } = found;
  const result = resultAt(reading, span, [term.term], valueExtraction.pipelineType);
  const { fields } = result;
  fields.term = term.term;
  fields.text = reading.slice(span);
  fields.value = value;
  fields.value1 = value;
  fields.value2 = value2;
  fields.min_value = typeof value === 'string' ? null : Math.min(value, value2 ?? value);
  fields.max_value = typeof value === 'string' ? null : Math.max(value, value2 ?? value);
  fields.condition = found.condition;
  fields.unit = found.unit;
  fields.values_before_terms = spec.valuesBeforeTerms ?? false;
  addContext(reading, fields, context, false);
  return result;
}
